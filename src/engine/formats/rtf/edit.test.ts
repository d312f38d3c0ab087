import { expect, it } from 'vitest';
import { readBack, row, rtf, rtfFile } from '../../../../test/rtf.ts';
import { readTemplate } from '../index.ts';

const LINK = rtf`{\field{\*\fldinst HYPERLINK "https://example.com"}{\fldrslt{\i link}}}`;
const BODY = rtf`{\header Top}\pard\qc{\b Bold}\i0\'e9t\u233?\par{\pard\qr Right ${LINK}\par}${row('a', 'b')}${row('c', 'd')}{\pict 00}\line Last`;
const open = (body = BODY) => readTemplate(rtfFile(body));

/** Replaces what stands between the first and the last `¦` of a piece of the text. */
function change(document, place, text) {
  const found = document.text.indexOf(place.replaceAll('¦', ''));
  const start = found + place.indexOf('¦');
  const end = Math.max(start, found + place.lastIndexOf('¦') - 1);
  return document.edit({ start, end, text });
}

it('changes only the bytes of what is typed, and a snapshot gives back the very file', async () => {
  const document = await open();
  const edited = change(document, 'Bo¦ld', '{é}');
  const { source } = readBack(document.save());
  expect(readBack(edited.save()).source).toBe(source.replace('Bold', rtf`Bo«\u233\'3f»ld`));
  expect(document.snapshot()().save()).toEqual(rtfFile(BODY).bytes);
});

it.each([
  ['Bold¦', 'er', ['qc: *Bolder*été', 'qr: Right _link_']],
  ['Bold¦é¦', '5', ['qc: *Bold*5té', 'qr: Right _link_']],
  ['Bo¦ld', '\n', ['qc: *Bo*', 'qc: *ld*été']],
  ['té¦\n¦', '', ['qc: *Bold*étéRight _link_', 'a']],
  ['¦Boldété\n¦', '', ['qr: Right _link_', 'a']],
  ['link¦', '!', ['qc: *Bold*été', 'qr: Right _link_!']],
])('keeps the formatting at %j with %j', async (place, text, looks) => {
  expect(readBack(change(await open(), place, text).save()).looks.slice(0, 2)).toEqual(looks);
});

it('removes rows, moves paragraphs and inserts a table', async () => {
  const document = await open();
  expect(change(document, '¦| a | b |\n¦', '').text).toContain('link\n| c | d |\n');
  const moved = readBack(document.moveLines({ start: 0, end: 0 }, 1).save());
  expect(moved.looks.slice(0, 3)).toEqual(['qr: Right _link_', 'qc: *Bold*été', 'a']);
  expect(
    document.insertTable(0, [
      ['H', 'I'],
      ['{#a}', '{/a}'],
    ]).text,
  ).toMatch(/^Boldété\n\| H \| I \|\n\| \{#a\} \| \{\/a\} \|\nRight/);
});

it.each([
  ['¦⟦picture⟧¦', '', '⟦picture⟧ is protected'],
  ['⟦pic¦ture', 'x', '⟦picture⟧ is protected'],
  ['¦a | b¦', '', "across a cell's border"],
  ['Head¦er', 'x', 'Labels'],
  ['Last¦', '⟦picture⟧', "can't be pasted"],
])('refuses %j', async (place, text, reason) => {
  const document = await open();
  expect(() => change(document, place, text)).toThrow(reason);
});

it('removes a row with a link, and names the note that keeps a row', async () => {
  const document = await open(rtf`${row(LINK)}${row(rtf`\chftn{\footnote n}`)}\par`);
  expect(change(document, '¦| link |\n¦', '').text).toBe('| ⟦footnote 1⟧ |\n\n── Footnote 1 ──\nn');
  expect(() => change(document, '¦| ⟦footnote 1⟧ |\n¦', '')).toThrow('⟦footnote 1⟧ is protected');
});

it('types before a note at the start of a paragraph, and not after its number', async () => {
  const document = await open(rtf`{\super\chftn}{\footnote n}\par`);
  const { source, text } = readBack(change(document, '¦⟦foot', 'a').save());
  expect(text).toMatch(/^a⟦footnote 1⟧\n/);
  expect(source).toContain(rtf`{\super{\nosupersub a}\chftn}`);
});
