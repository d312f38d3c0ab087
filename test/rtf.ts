import { compile } from '../src/engine/index.ts';
import { choiceOf, isOn, valueOf } from '../src/engine/formats/rtf/read/formatting.ts';
import { paragraphsOf } from '../src/engine/formats/rtf/read/model.ts';
import { readRtf } from '../src/engine/formats/rtf/read/read-rtf.ts';
import { buildView } from '../src/engine/formats/rtf/build-view.ts';

/** For RTF in a test: backslashes stand as typed, and `«` and `»` are the escaped braces of a tag. */
export const rtf = (strings, ...values) =>
  String.raw({ raw: strings.raw.map(unescapeUnicode) }, ...values)
    .replaceAll('«', '\\{')
    .replaceAll('»', '\\}');

/** Compilers may escape the guillemets in a raw text. */
const unescapeUnicode = (text) => text.replace(/\\(u00|x)AB/gi, '«').replace(/\\(u00|x)BB/gi, '»');

export const HEAD = rtf`{\rtf1\ansi\ansicpg1252\deff0{\fonttbl{\f0\fswiss\fcharset0 Arial;}}{\colortbl;\red200\green0\blue0;}`;

export function rtfFile(body, name = 'letter.rtf') {
  const source = body.startsWith('{\\rtf') ? body : `${HEAD}\n${body}}`;
  return { name, bytes: new Uint8Array(Buffer.from(source, 'latin1')) };
}

export function row(...cells) {
  const edges = cells.map((_cell, index) => `\\cellx${(index + 1) * 3000}`).join('');
  return `\\trowd${edges}${cells.map((cell) => `\\pard\\intbl ${cell}\\cell`).join('')}\\row\\pard\n`;
}

/** `looks` has each paragraph of the body with its alignment, and its bold and italic text marked as in Markdown. */
export function readBack(bytes) {
  const source = Buffer.from(bytes).toString('latin1');
  const file = readRtf(source);
  const looks = paragraphsOf(file.body.blocks).map(({ inlines, mark }) => {
    const text = inlines.map(({ text = '', formatting: { character } }) => {
      const italic = isOn(character, 'i') ? `_${text}_` : text;
      return isOn(character, 'b') ? `*${italic}*` : italic;
    });
    const { paragraph } = mark.formatting;
    const format = choiceOf(paragraph, /^q[rcj]$/) ?? (valueOf(paragraph, 'ls') && 'item');
    return (format ? `${format}: ` : '') + text.join('').replaceAll('**', '').replaceAll('__', '');
  });
  return { source, file, looks, text: buildView(file).text };
}

export async function renderRtf(body, data = {}, options = {}) {
  const template = await compile(rtfFile(body), options);
  const { bytes, diagnostics } = await template.render(data, options);
  return { ...readBack(bytes), bytes, diagnostics, codes: diagnostics.map(({ code }) => code) };
}
