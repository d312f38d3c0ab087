import { deflateRawSync } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import type { Data, Row } from './data.ts';

const REPEATED_ROW = /(<w:tr>(?:(?!<w:tr>).)*\{#rows\}.*?<\/w:tr>)/;

/** `pieces` alternate between XML and the name of a field. */
function fill(pieces: string[], values: Data | Row): string {
  let xml = '';
  for (const [index, piece] of pieces.entries()) {
    if (index % 2 === 0) xml += piece;
    else xml += (values[piece] as string | number).toString().replaceAll('&', '&amp;');
  }
  return xml;
}

/** No engine: the body's XML is cut up beforehand, then joined and deflated by Node. It makes no archive. */
export function floor(template: Uint8Array): Promise<() => (data: Data) => Uint8Array> {
  const body = strFromU8(unzipSync(template)['word/document.xml'] ?? new Uint8Array());
  const [above = [], row = [], below = []] = body
    .split(REPEATED_ROW)
    .map((xml) => xml.replace(/\{[#/]rows\}/g, '').split(/\{(\w+)\}/));
  return Promise.resolve(() => (data) => {
    const rows = data.rows.map((values) => fill(row, values)).join('');
    return deflateRawSync(fill(above, data) + rows + fill(below, data));
  });
}
