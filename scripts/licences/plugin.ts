/** Lists the licences of what Vite really bundles. Vite's own list leaves out workers, WebAssembly and fonts. */
import MarkdownIt from 'markdown-it';
import type { Plugin, Rolldown } from 'vite';
import { enclosed, readyMade } from './enclosed.ts';
import { noticePage, noticesOf } from './notices.ts';
import { dependenciesOf, findPackage, packageOf, readManifest } from './packages.ts';

/** The service worker is built afterwards, since it lists all other files. */
const IN_SERVICE_WORKER = ['workbox-precaching', 'workbox-routing'];

function sourceFiles(bundle: Rolldown.OutputBundle): string[] {
  return Object.values(bundle).flatMap((output) =>
    output.type === 'chunk' ? output.moduleIds : output.originalFileNames,
  );
}

/** Nothing but a person can tell what was compiled into WebAssembly. */
function checkDescribed(file: string): void {
  const folder = packageOf(file);
  if (folder && file.endsWith('.wasm') && !enclosed[readManifest(folder).name])
    throw new Error(`Say in scripts/licences/enclosed.ts what is compiled into ${file}.`);
}

function shippedPackages(files: string[]): string[] {
  const bundled = [...new Set(files.flatMap((file) => packageOf(file) ?? []))];
  const whole = [
    ...bundled.filter((folder) => readyMade.includes(readManifest(folder).name)),
    ...IN_SERVICE_WORKER.map((name) => findPackage(name, '.')),
  ];
  const all = new Set([
    ...bundled,
    ...whole,
    ...whole.flatMap((folder) => [...dependenciesOf(folder)]),
  ]);
  const byRelease = new Map(
    [...all].map((folder) => {
      const { name, version } = readManifest(folder);
      return [`${name} ${version}`, folder];
    }),
  );
  return [...byRelease].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, folder]) => folder);
}

function asHtml(markdown: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Licences - Galley</title>
<link rel="icon" href="icon.svg">
<style>
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h2 { margin-top: 2.5rem; font-size: 1.1rem }
pre { font-size: 0.8rem; white-space: pre-wrap }
</style>
<main>
${new MarkdownIt().render(markdown)}</main>
</html>
`;
}

/** `collect` goes into the build of each worker; `write` into the main build, which ends last. */
export function licencePlugins(): { collect: () => Plugin; write: Plugin } {
  const files: string[] = [];
  return {
    collect: () => ({
      name: 'collect-licences',
      generateBundle: (_options, bundle) => void files.push(...sourceFiles(bundle)),
    }),
    write: {
      name: 'write-licences',
      generateBundle(_options, bundle) {
        files.push(...sourceFiles(bundle));
        files.forEach(checkDescribed);
        const page = noticePage(shippedPackages(files).flatMap(noticesOf));
        this.emitFile({ type: 'asset', fileName: 'licenses.md', source: page });
        this.emitFile({ type: 'asset', fileName: 'licenses.html', source: asHtml(page) });
      },
    },
  };
}
