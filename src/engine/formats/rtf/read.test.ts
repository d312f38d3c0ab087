import { describe, expect, it } from 'vitest';
import { renderRtf, row, rtf, rtfFile } from '../../../../test/rtf.ts';
import { readTemplate } from '../index.ts';

const textOf = async (body) => (await readTemplate(rtfFile(body))).text;

describe('the text view', () => {
  it('shows paragraphs, rows and marks, and each other story under a label', async () => {
    const body = rtf`{\header\pard Top {\field{\*\fldinst PAGE}{\fldrslt 7}}\par}{\headerf\pard\par}
\pard One\line two\tab three{\super\chftn{\footnote\pard{\chftn} Note}}{\deleted gone}\par
{\listtext 1.\tab}{\*\shppict{\pict\pngblip 00}}{\nonshppict{\pict\wmetafile8 00}}\page\par
${row('a', 'b\\par c')}
{\field{\*\fldinst{HYPERLINK "https://example.com/%7bid%7d" \\o "tip"}}{\fldrslt{link}}}
{\shp{\*\shpinst{\shptxt\pard Boxed\par}}{\shprslt Boxed}}{\*\unknown hidden}\par`;
    expect((await textOf(body)).split('\n')).toEqual([
      'One↵two\tthree⟦footnote 1⟧',
      '⟦picture⟧⟦page break⟧',
      '| a | b',
      'c |',
      'link⟦text box 1⟧',
      ...['── Header ──', 'Top ⟦PAGE⟧'],
      ...['── Footnote 1 ──', '⟦number⟧ Note'],
      ...['── Link address 1 ──', 'https://example.com/{id}'],
      ...['── Text box 1 ──', 'Boxed'],
    ]);
  });

  it.each([
    ['the code page', rtf`{\rtf1\ansi\ansicpg1251 \'c4\'e0}`, 'Да'],
    ['Western by default', rtf`{\rtf1\ansi \'80\'93${'\xE9'}}`, '€“é'],
    ['a Mac', rtf`{\rtf1\mac \'8e}`, 'é'],
    ['DOS', rtf`{\rtf1\pc \'9b}`, '¢'],
    ['UTF-8', rtf`{\rtf1\ansi\ansicpg65001 ${'\xE2\x82\xAC'}}`, '€'],
    [
      "each font's character set",
      rtf`{\rtf1\ansi{\fonttbl\f0\fcharset238 A;\f1\fcharset134 B;}\f0\'c8{\f1\'d6\'d0}\'c8}`,
      'Č中Č',
    ],
    [
      'second bytes that look like ASCII',
      rtf`{\rtf1\ansi\ansicpg932 \'83A\'95\\\'83\{x}`,
      'ア表ボx',
    ],
    [
      'Unicode and its stand-ins',
      rtf`{\rtf1 \u252?a{\uc2\u20013\'d6\'d0b}{\uc0\u233 c}\u-10179?\u-8704?}`,
      'üa中béc😀',
    ],
    ["TextEdit's line ends", '{\\rtf1 a\\\nb\\uc0\\u8232 c}', 'a\nb↵c'],
    ['binary data', rtf`{\rtf1 {\pict\bin3 }{}}a}`, '⟦picture⟧a'],
  ])('honours %s', async (_name, source, text) => {
    expect(await textOf(source)).toBe(text);
  });

  it('warns of a code page that it lacks', async () => {
    expect((await renderRtf(rtf`{\rtf1\ansi\ansicpg720 \'a1}`)).codes).toEqual([
      'assumed-encoding',
    ]);
  });
});

it.each([
  ['', 'is an empty file'],
  ['Dear {name}', "doesn't start with {\\rtf"],
  ['PK\x03\x04', 'give it the ending .docx'],
  ['\xFF\xFE{\0\\\0', 'saved as UTF-16'],
  [rtf`{\rtf1 {\b cut`, '2 closing braces are missing'],
  [rtf`{\rtf1 a}\par b}`, 'a closing brace too many, so it ends at byte 9'],
  [rtf`{\rtf1 \'zz}`, 'at byte 8 is not followed by two hexadecimal digits'],
  [rtf`{\rtf1 \bin99 a}`, 'ends too early'],
  [`{\\rtf1 ${'{'.repeat(500)}`, 'nested more than 400 deep'],
])('refuses a damaged file with the cause (%#)', async (source, cause) => {
  const bytes = new Uint8Array(Buffer.from(source, 'latin1'));
  await expect(readTemplate({ name: 'a.rtf', bytes })).rejects.toMatchObject({
    code: 'damaged-file',
    message: expect.stringContaining(cause),
  });
});
