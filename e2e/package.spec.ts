/** What `npm pack` makes, used as someone else's dependency. */
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import sirv from 'sirv';
import { expect, test } from './designer.ts';

let folder;
let installed;
const run = (command) => execSync(command, { cwd: folder, encoding: 'utf8' });

/** Only the declared dependencies are linked in, so one that is missing from the manifest shows. */
test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'galley-'));
  installed = join(folder, 'node_modules', 'galley-designer');
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`);
  const { version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  run(`tar -xzf galley-designer-${version}.tgz`);
  mkdirSync(join(folder, 'node_modules'));
  renameSync(join(folder, 'package'), installed);
  for (const name of Object.keys(dependencies)) {
    mkdirSync(join(folder, 'node_modules', name, '..'), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
});
test.afterAll(() => rmSync(folder, { recursive: true }));

test('the library is typed and renders every format', () => {
  writeFileSync(
    join(folder, 'use.mts'),
    `import { compile, type Diagnostic } from 'galley-designer';
    for (const name of ['a.md', 'a.html', 'a.csv']) {
      const template = await compile({ name, bytes: new TextEncoder().encode('{a}{b}') });
      const { bytes } = await template.render({ a: 1 });
      const diagnostics: Diagnostic[] = await template.lint({ data: { a: 1 } });
      console.log(new TextDecoder().decode(bytes), diagnostics[0]?.code);
    }`,
  );
  run(
    `node "${resolve('node_modules/typescript/bin/tsc')}" use.mts --strict --module nodenext --target es2022`,
  );
  expect(run('node use.mjs')).toBe('1 unknown-field\n'.repeat(3));
});

test('the command lints a Word file and serves the designer', async ({ designer }) => {
  const command = join(installed, 'dist/cli/main.js');
  expect(run(`node "${command}" lint "${resolve('public/examples/letter.docx')}"`)).toBe(
    'No problems found.\n',
  );
  const server = spawn(process.execPath, [command, '--port', '0']);
  try {
    const [output] = await once(server.stdout, 'data');
    await designer.visit(/http\S+/.exec(String(output))[0]);
    await expect(designer.preview).toContainText('Dear Imogen,');
  } finally {
    server.kill();
  }
});

test('the build works from a static host under a sub-path', async ({ designer, page }) => {
  const misses = [];
  const files = sirv(join(folder, 'node_modules'), {
    onNoMatch: (request, response) => response.end(misses.push(request.url) && ''),
  });
  const server = createServer(files);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await designer.visit(`http://127.0.0.1:${server.address().port}/galley-designer/dist/app/`);
  await designer.goToEndOfLine(1);
  await designer.type('!');
  await expect(designer.preview).toContainText('February 8, 2027!');
  const [licences] = await Promise.all([
    page.context().waitForEvent('page'),
    designer.chooseProject('Licences'),
  ]);
  await expect(licences.getByRole('heading', { name: /^libheif-js/ })).toBeVisible();
  server.close();
  expect(misses).toEqual([]);
});
