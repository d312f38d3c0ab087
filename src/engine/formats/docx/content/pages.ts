import { extrasOf, isForPdf } from '../../../content/pages/extras.ts';
import { describePages, type IncludedPages } from '../../../content/pages/model.ts';
import { loadBlank } from '../../../content/pictures/load.ts';
import { ContentError } from '../../../content/resources.ts';
import { notice } from '../../../content/rich/made-tables.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { writeBlocks } from './document.ts';
import { pictureRun } from './picture.ts';
import { writeRich } from './rich.ts';
import type { WordSite } from './site.ts';

/** For a PDF, each file leaves a paragraph with a blank picture, in whose place room is made for its pages. */
export function writePages(
  out: PartOutput,
  { files }: IncludedPages,
  site: WordSite,
  context: TagContext,
): void {
  const { run, resources } = context;
  const { part, anchor } = site.paragraph.story;
  if (part !== site.source.main || anchor !== undefined)
    throw new ContentError(
      "can't give pages to a header, footer, note or text box. Move the tag to the body.",
      { code: 'misplaced-tag' },
    );
  if (!isForPdf(run)) {
    const blocks = files.map((file) => notice(describePages(file)));
    writeRich(out, { kind: 'rich', blocks, options: { usesTagStyle: false } }, site, context);
    return;
  }
  const blank = { kind: 'picture', file: loadBlank(resources) } as const;
  const paragraphs = files.map((file) => {
    const description = extrasOf(run).add({ file });
    return `<w:p>${pictureRun(out, { ...blank, description }, site.room)}</w:p>`;
  });
  writeBlocks(out, paragraphs.join(''));
}
