import { openTreeSession } from '@docx-editor.dev/core/binding';
import { paragraphTextOf } from '@docx-editor.dev/core/store';
import { expect, it } from 'vitest';
import { BOLD, field, link, p, picture, r, table, textBox, wordFile } from '../../../test/word.ts';
import { Visit } from '../../engine/formats/docx/resave/visit.ts';
import { Offsets } from './offsets.ts';
import { findParagraphsIn } from './word-processor/paragraphs.ts';

it('finds every tag on the pages, and the way back, past all that the two views count differently', async () => {
  const deleted = '<w:del w:id="1" w:author="A"><w:r><w:delText>{a}</w:delText></w:r></w:del>';
  const file = await wordFile(
    [
      p(deleted, picture(), field('PAGE', '12'), '\t{a} {', r('b', BOLD), '}'),
      p(textBox('{c}'), '{d}'),
      table(['{e}', p(link('site', '{f}'))]),
      '',
    ],
    { parts: { header1: p('{g}') }, links: { site: 'https://example.com/{address}' } },
  );
  const { session } = openTreeSession(file.bytes);
  const { original, losses } = await Visit.begin(file, session.save());
  const offsets = new Offsets(original.mapParagraphs(), findParagraphsIn(session.currentPackage()));
  const parts = [...session.currentPackage().parts.values()];
  const textOf = ({ paragraph, start, end }) =>
    parts.map((part) => paragraphTextOf(part, paragraph)?.slice(start, end) ?? '').join('');
  const spanOf = (tag) => {
    const start = original.text.lastIndexOf(tag);
    return { start, end: start + tag.length };
  };

  expect(losses).toEqual([]);
  for (const tag of ['{a}', '{b}', '{c}', '{d}', '{e}', '{f}', '{g}']) {
    expect(offsets.stretchesOf(spanOf(tag)).map(textOf)).toEqual([tag]);
    expect(offsets.spanOf(offsets.rangeOf(spanOf(tag)))).toEqual(spanOf(tag));
  }
  expect(offsets.rangeOf(spanOf('{address}'))).toBeUndefined();
});
