/** The page's script asks for these, and the first preview waits for them. Named in the page, they come sooner. */
import type { Plugin, Rollup } from 'vite';

const FIRST_MODULES = ['/src/worker/main.ts', '/docx-preview/dist/docx-preview.mjs'];

function firstFiles(bundle: Rollup.OutputBundle): string[] {
  return Object.values(bundle).flatMap((chunk) => {
    if (chunk.type !== 'chunk') return [];
    const isFirst = chunk.moduleIds.some((id) => FIRST_MODULES.some((end) => id.endsWith(end)));
    return isFirst ? [chunk.fileName, ...chunk.imports] : [];
  });
}

/** `collect` goes into the build of each worker; `write` into the main build, which ends last. */
export function prefetchPlugins(): { collect: () => Plugin; write: Plugin } {
  const ofWorkers: string[] = [];
  return {
    collect: () => ({
      name: 'collect-first-files',
      generateBundle: (_options, bundle) => void ofWorkers.push(...firstFiles(bundle)),
    }),
    write: {
      name: 'prefetch-first-files',
      apply: 'build',
      transformIndexHtml: (html, { bundle = {} }) =>
        [...new Set([...ofWorkers, ...firstFiles(bundle)])]
          .filter((file) => !html.includes(file))
          .map((file) => ({
            tag: 'link',
            attrs: { rel: 'prefetch', href: `./${file}` },
            injectTo: 'head',
          })),
    },
  };
}
