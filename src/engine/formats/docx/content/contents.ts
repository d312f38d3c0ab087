import type { Contents } from '../../../content/content.ts';
import { ContentError } from '../../../content/resources.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { BlockMarks } from '../finish/blocks.ts';
import { emptyContents } from '../finish/contents/entries.ts';
import { NewContents } from '../finish/contents/rebuild.ts';
import type { WordSite } from './site.ts';

/** The entries come last, when all headings are there. `width` is in points. */
export function writeContents(
  out: PartOutput,
  contents: Contents,
  site: WordSite,
  width = site.room.width,
): void {
  const { document } = out;
  if (site.paragraph.story.part !== site.source.main)
    throw new ContentError(
      "can't be a table of contents in a header, footer or note. Move the tag to the body.",
      { code: 'misplaced-tag' },
    );
  document.feature(NewContents).count++;
  out.write(document.feature(BlockMarks).xml(emptyContents(document.additions, contents, width)));
}
