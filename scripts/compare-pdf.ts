/** Compares Galley's PDF of each .docx in a folder with LibreOffice's. Needs `soffice` and Poppler. */
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openWordPackage } from '../src/engine/formats/docx/package/open.ts';
import type { Part } from '../src/engine/formats/docx/package/package.ts';
import { splice, withContent } from '../src/engine/formats/docx/package/xml.ts';
import { EFFECT_REMEDY } from '../src/engine/formats/pdf/layout/effects.ts';
import type { PdfWarning } from '../src/engine/formats/pdf/warnings.ts';
import { writePdf } from '../src/engine/formats/pdf/write-pdf.ts';

interface Reading {
  pages: number;
  text: string;
}

interface Comparison {
  pages: [ours: number, theirs: number];
  lost: string[];
  /** Those that can stand for lost words. */
  warnings: PdfWarning[];
}

const LEAST_SAME = 0.9;
const DELETION = /<w:(del|moveFrom) [^>]*(?<!\/)>.*?<\/w:\1>/gs;
/** Of a number format: what is in quotes or brackets, or escaped. */
const LITERAL = /"[^"]*"|\[[^\]]*\]|\\./g;
const FALSE_LEAP_DAY = 60;
const WORD = /[\p{L}\p{N}]+/gu;

function run(program: string, ...args: string[]): string {
  return execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' });
}

function read(path: string): Reading {
  const text = run('pdftotext', '-raw', path, '-');
  return { pages: text.split('\f').length - 1, text: text.normalize('NFKC').toLowerCase() };
}

/** Their words that we have less often. Spaces don't count, because the two break lines in different places. */
function lostWords(ours: Reading, theirs: Reading): string[] {
  const letters = (ours.text.match(WORD) ?? []).join('');
  const counts = new Map<string, number>();
  for (const word of theirs.text.match(WORD) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  // With another number of pages, headers and footers come another number of times.
  const wanted = (count: number): number => (ours.pages === theirs.pages ? count : 1);
  return [...counts]
    .filter(([word, count]) => letters.split(word).length - 1 < wanted(count))
    .map(([word]) => word);
}

/** In Word and in the standard, day 1 is 1 January 1900. LibreOffice is a day behind until March of that year. */
function withLibreOfficeDays({ root, text }: Part): string {
  if (['1', 'true'].includes(root.child('c:date1904')?.attribute('val') ?? '')) return text;
  const edits = root
    .all('c:numCache')
    .filter((cache) => /d|yy/i.test(cache.child('c:formatCode')?.text.replace(LITERAL, '') ?? ''))
    .flatMap((cache) => cache.all('c:v'))
    .filter((value) => Number(value.text) >= 1 && Number(value.text) < FALSE_LEAP_DAY)
    .map((value) => withContent(value, String(Number(value.text) + 1)));
  return splice(text, edits);
}

/** So that LibreOffice prints what the document says. It would also print tracked deletions, struck through. */
function textForLibreOffice(part: Part): string {
  return part.includes(':numCache') ? withLibreOfficeDays(part) : part.text.replace(DELETION, '');
}

async function copyForLibreOffice(path: string, copyPath: string): Promise<string> {
  const bytes = readFileSync(path);
  const container = await openWordPackage({ name: path, bytes }).catch(() => undefined);
  const parts = container?.parts.filter((part) => part.path.endsWith('.xml')) ?? [];
  const texts = parts.map((part) => [part, textForLibreOffice(part)] as const);
  const changes = new Map(texts.filter(([part, text]) => text !== part.text));
  writeFileSync(
    copyPath,
    container && changes.size > 0 ? container.with(changes).toBytes() : bytes,
  );
  return copyPath;
}

function canStandForWords({ code, message }: PdfWarning): boolean {
  return code === 'missing-glyph' || (code === 'not-drawn' && !message.includes(EFFECT_REMEDY));
}

async function compare(
  path: string,
  ourPath: string,
  theirPath: string,
): Promise<Comparison | undefined> {
  const container = await openWordPackage({ name: path, bytes: readFileSync(path) });
  const { bytes, warnings } = await writePdf(container);
  writeFileSync(ourPath, bytes);
  if (!existsSync(theirPath)) return undefined;
  const [ours, theirs] = [read(ourPath), read(theirPath)];
  return {
    pages: [ours.pages, theirs.pages],
    lost: lostWords(ours, theirs),
    warnings: warnings.filter(canStandForWords),
  };
}

function describe({ pages: [ours, theirs], lost, warnings }: Comparison): string {
  const words = `${lost.length} words lost ${warnings.length > 0 ? 'with' : 'WITHOUT'} a warning: ${lost.slice(0, 8).join(' ')}`;
  return [ours !== theirs && `${ours} pages, LibreOffice ${theirs}`, lost.length > 0 && words]
    .filter(Boolean)
    .join('; ');
}

const [folder, kept] = process.argv.slice(2);
if (folder === undefined) {
  console.error(
    'Name a folder of .docx files, and if you like one for the PDFs: npm run compare-pdf -- FOLDER [OUT]',
  );
  process.exit(2);
}
const out = resolve(kept ?? mkdtempSync(join(tmpdir(), 'galley-pdf-')));
const pdfOf = (maker: string, file: string): string => join(out, maker, `${parse(file).name}.pdf`);
const files = readdirSync(folder)
  .filter((name) => /\.docx$/i.test(name))
  .sort();
for (const name of ['galley', 'input']) mkdirSync(join(out, name), { recursive: true });

const unconverted = files.filter((file) => !existsSync(pdfOf('libreoffice', file)));
if (unconverted.length > 0) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(out, 'profile')).href}`;
  const paths: string[] = [];
  for (const file of unconverted)
    paths.push(await copyForLibreOffice(join(folder, file), join(out, 'input', file)));
  run(
    'soffice',
    profile,
    '--headless',
    '--convert-to',
    'pdf',
    '--outdir',
    join(out, 'libreoffice'),
    ...paths,
  );
}

const results: Comparison[] = [];
let crashes = 0;
for (const file of files) {
  try {
    const result = await compare(
      join(folder, file),
      pdfOf('galley', file),
      pdfOf('libreoffice', file),
    );
    if (result) results.push(result);
    const remark = result ? describe(result) : "LibreOffice can't convert it";
    if (remark) console.log(`${file}: ${remark}`);
  } catch (error) {
    crashes++;
    console.log(`${file}: FAILED: ${String(error)}`);
  }
}

const same = results.filter(({ pages: [ours, theirs] }) => ours === theirs).length;
const losing = results.filter(({ lost }) => lost.length > 0);
const silent = losing.filter(({ warnings }) => warnings.length === 0).length;
console.log(`
${files.length} documents, ${crashes} failed, ${results.length} compared
same page count: ${same} (${((100 * same) / Math.max(1, results.length)).toFixed(1)} %)
words lost: in ${losing.length - silent} with a warning, in ${silent} without
The PDFs are in ${out}`);
process.exitCode = crashes > 0 || silent > 0 || same < LEAST_SAME * results.length ? 1 : 0;
