import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import PizZip from 'pizzip';
import { columns, paragraph } from '../scripts/examples/markup.ts';
import { wordFile } from '../scripts/examples/word-file.ts';
import { galley } from './library.ts';
import { milliseconds, timeOf } from './statistics.ts';

const ROWS = 1_000;
const HEAVY = /bwip|zxing|resvg|utif|heif|jsquash|parse5|linkify|cfb|jpeg|markdown-it/;

const template = wordFile({
  accent: '000000',
  body: [
    columns([4680, 4680], [[paragraph('{#rows}{address}'), paragraph('{|address}{/rows}')]]),
    paragraph(''),
  ],
});

/** The packages that the built command loads to render the example letter. */
function packagesOfLetter(): string[] {
  const hook = `export function resolve(specifier, context, next) { if (/^[\\w@]/.test(specifier)) console.error(specifier); return next(specifier, context); }`;
  const register = `import { register } from 'node:module'; register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});`;
  const folder = mkdtempSync(join(tmpdir(), 'galley-'));
  const command = [
    'dist/cli/main.js',
    'render',
    'public/examples/letter.docx',
    'public/examples/letter.json',
    '-o',
    join(folder, 'letter.docx'),
  ];
  const { stderr, status } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${encodeURIComponent(register)}`, ...command],
    { encoding: 'utf8' },
  );
  rmSync(folder, { recursive: true });
  assert.equal(status, 0);
  return [...new Set(stderr.split('\n').filter((line) => line !== '' && !line.includes(':')))];
}

/** One cold run, loading the barcode library included. */
export async function benchmarkCodes(): Promise<void> {
  const rows = Array.from({ length: ROWS }, (_row, index) => ({
    address: `https://example.com/parcel/${100_000 + index * 37}`,
  }));
  let bytes: Uint8Array = new Uint8Array();
  const time = await timeOf(async () => {
    const compiled = await galley.compile({ name: 'codes.docx', bytes: template });
    ({ bytes } = await compiled.render({ rows, address_type: 'qrcode' }));
  });
  assert.equal(new PizZip(bytes).file(/media/).length, ROWS);
  console.log(`A Word table of ${ROWS} rows, each with its own QR code`);
  console.log(`  Galley  ${milliseconds(time)}, ${Math.round(bytes.length / 1024)} kB (aim: 5 s)`);

  const packages = packagesOfLetter();
  assert.ok(
    packages.includes('saxes') && !packages.some((name) => HEAVY.test(name)),
    packages.join(),
  );
  console.log('  The example letter loads no library for pictures, barcodes or rich text');
}
