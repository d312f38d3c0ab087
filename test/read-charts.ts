/** Reads a Word file's charts and their workbooks for assertions, with none of the engine's code. */
import { posix } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import JSZip from 'jszip';
import { expect } from 'vitest';

const parse = (xml) => parseDocument(xml, { xmlMode: true });
const local = (node) => node.name?.split(':').at(-1);
const all = (node, name) => DomUtils.findAll((inner) => local(inner) === name, node.children);
const child = (node, name) => node.children.find((inner) => local(inner) === name);
const textOf = (node) =>
  DomUtils.textContent(node).replace(/_x([\dA-F]{4})_/g, (_, code) =>
    String.fromCharCode(parseInt(code, 16)),
  );

/** The paths that a part's relationships lead to, by id. */
async function targetsOf(zip, path) {
  const xml = await zip.file(path.replace(/[^/]*$/, '_rels/$&.rels'))?.async('string');
  const inside = all(parse(xml ?? ''), 'Relationship').filter(({ attribs }) => !attribs.TargetMode);
  return Object.fromEntries(
    inside.map(({ attribs: { Id, Target } }) => [
      Id,
      posix.resolve('/', posix.dirname(path), Target).slice(1),
    ]),
  );
}

async function cellsOf(bytes) {
  const zip = await JSZip.loadAsync(bytes, { checkCRC32: true });
  const sheet = parse(await zip.file('xl/worksheets/sheet1.xml').async('string'));
  const valueOf = (cell) => (cell.attribs.t ? textOf(cell) : Number(textOf(cell)));
  return Object.fromEntries(all(sheet, 'c').map((cell) => [cell.attribs.r, valueOf(cell)]));
}

/** The cached values of a reference, which have to be those of the cells that its formula names. */
function valuesOf(holder, cells) {
  const isNumeric = child(holder, 'numRef') !== undefined;
  const values = Array(Number(all(holder, 'ptCount')[0].attribs.val)).fill(null);
  for (const point of all(holder, 'pt'))
    values[point.attribs.idx] = isNumeric ? Number(textOf(point)) : textOf(point) || null;
  const [, column, first, last = first] = /^Sheet1!\$(\w+)\$(\d+)(?::\$\1\$(\d+))?$/.exec(
    textOf(all(holder, 'f')[0]),
  );
  const rows = Array.from({ length: last - first + 1 }, (_, index) => Number(first) + index);
  expect(rows.map((row) => cells[column + row] ?? null)).toEqual(values);
  return values;
}

async function readChart(zip, path) {
  const xml = await zip.file(path).async('string');
  const root = parse(xml);
  const targets = await targetsOf(zip, path);
  for (const target of Object.values(targets)) expect(Object.keys(zip.files)).toContain(target);
  const workbookPath = targets[all(root, 'externalData')[0].attribs['r:id']];
  const workbook = await zip.file(workbookPath).async('uint8array');
  const cells = await cellsOf(workbook);
  const read = (series, ...names) => {
    const holder = names.map((name) => child(series, name)).find(Boolean);
    return holder && valuesOf(holder, cells);
  };
  const lines = (title) => all(title, 'p').flatMap((line) => textOf(line) || []);
  return {
    xml,
    workbook,
    /** Its own path, and those of the parts it leads to. */
    paths: [path, ...Object.values(targets)],
    plots: all(root, 'plotArea')[0]
      .children.map(local)
      .filter((name) => name?.endsWith('Chart')),
    titles: all(root, 'title').map((title) => lines(title).join('\n')),
    series: all(root, 'ser').map((series) => ({
      name: read(series, 'tx')[0],
      x: read(series, 'cat', 'xVal'),
      y: read(series, 'val', 'yVal'),
      size: read(series, 'bubbleSize'),
    })),
    /** The `val` of every element of a name; with `within`, of those inside elements of that name. */
    values: (name, within) =>
      (within ? all(root, within) : [root])
        .flatMap((node) => all(node, name))
        .map(({ attribs }) => attribs.val),
  };
}

/** The charts of all parts, those of the body first. No two may share a part, and none may lie unused. */
export async function readCharts(bytes) {
  const zip = await JSZip.loadAsync(bytes);
  const hosts = Object.keys(zip.files).filter((path) => /^word\/[^/]+\.xml$/.test(path));
  const charts = [];
  for (const host of hosts.sort()) {
    const targets = await targetsOf(zip, host);
    for (const { attribs } of all(parse(await zip.file(host).async('string')), 'chart'))
      charts.push({ host, ...(await readChart(zip, targets[attribs['r:id']])) });
  }
  const stored = Object.keys(zip.files).filter((path) =>
    /\/(charts|embeddings)\/[^/]+$/.test(path),
  );
  expect(charts.flatMap(({ paths }) => paths).sort()).toEqual(stored.sort());
  return charts;
}
