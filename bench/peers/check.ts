import assert from 'node:assert/strict';
import { inflateRawSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';

/** Throws if the XML is not well formed. */
function paragraphsOf(xml: Uint8Array): string[] {
  const paragraphs: string[] = [];
  let text = '';
  let lastPiece = '';
  const parser = new SaxesParser();
  parser.on('text', (piece) => (lastPiece = piece));
  parser.on('opentag', ({ name }) => {
    lastPiece = '';
    if (name === 'w:p') text = '';
  });
  parser.on('closetag', ({ name }) => {
    if (name === 'w:t') text += lastPiece;
    if (name === 'w:p') paragraphs.push(text);
  });
  parser.write(new TextDecoder().decode(xml)).close();
  return paragraphs;
}

/** An output counts if it is compressed, and its body has just the expected paragraphs. */
export function checkOutput(engine: string, output: Uint8Array, expected: string[]): void {
  const body = engine === 'floor' ? inflateRawSync(output) : unzipSync(output)['word/document.xml'];
  assert.ok(body, `${engine} wrote no body`);
  assert.ok(output.length < body.length, `${engine} did not compress its output`);
  const found = paragraphsOf(body);
  const wrong = expected.findIndex((text, index) => found[index] !== text);
  assert.equal(found[wrong], expected[wrong], `${engine} got paragraph ${wrong + 1} wrong`);
  assert.equal(found.length, expected.length, `${engine} wrote too many paragraphs`);
}
