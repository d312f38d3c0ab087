import { describe, expect, it } from 'vitest';
import { align } from './align.ts';

/** Shows in `text` what was paired with the part of `source` that stands in brackets. */
function partnersOf(text, source, repeated = []) {
  const [start, end] = [source.indexOf('['), source.indexOf(']') - 1];
  const partners = align(text, source.replace(/[[\]]/g, ''), repeated);
  return [...text]
    .map((letter, at) => (partners[at] >= start && partners[at] < end ? `[${letter}]` : letter))
    .join('')
    .replaceAll('][', '');
}

describe('aligning the PDF with the live preview', () => {
  it.each([
    ['a whole text of one letter', '[7]', '[7]'],
    ['one of several equal values', 'Ada,Ada,[Ada],Ada', 'Ada,Ada,[Ada],Ada'],
    ['a value after a list marker', '1.First2.Secondis[5]', 'FirstSecondis[5]'],
    ['a value that a page break cuts', 'To[Alexan]Page1of2[driaMoss]!', 'To[AlexandriaMoss]!'],
    ['a text box that is written last', 'Hellothere.Call[0123]', 'Call[0123]Hellothere.'],
    ['nothing for text that the PDF lacks', 'Dear,welcome', 'Dear[Firstname],welcome'],
  ])('finds %s', (_name, expected, source) => {
    expect(partnersOf(expected.replace(/[[\]]/g, ''), source)).toBe(expected);
  });

  it('counts equal rows across pages, and finds a header on each page', () => {
    const rows = (count) => 'Widget1pc9.99'.repeat(count);
    const header = [{ start: 0, end: 8 }];
    const text = `No.A-123${rows(9)}No.A-123${rows(9)}`;
    expect(partnersOf(text, `No.A-123${rows(11)}Widget[1]pc9.99${rows(6)}`, header)).toBe(
      `No.A-123${rows(9)}No.A-123${rows(2)}Widget[1]pc9.99${rows(6)}`,
    );
    expect(partnersOf(text, `No.[A-123]${rows(18)}`, header)).toBe(
      text.replaceAll('A-123', '[A-123]'),
    );
  });
});
