import type { DocumentContent } from '../../../content/documents/content.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { BlockMarks } from '../finish/blocks.ts';
import { includedGuest, readGuest } from '../import/guest.ts';
import { Importer } from '../import/importer.ts';
import { attachmentRun } from './attachment.ts';
import type { WordSite } from './site.ts';

/** The blocks count towards the limits on the output, though only a mark is written for now. */
export function writeBlocks(out: PartOutput, blocks: string): void {
  out.write(out.document.feature(BlockMarks).xml(blocks));
  out.length += blocks.length;
}

export function writeDocument(
  out: PartOutput,
  content: DocumentContent,
  site: WordSite,
  context: TagContext,
): void {
  const { resources } = context;
  if (content.form === 'attached') {
    out.write(attachmentRun(out, content, site, context));
    return;
  }
  const guest =
    content.form === 'included'
      ? includedGuest(content)
      : resources.get('embedded document', content.source, () =>
          readGuest(content.source, resources),
        );
  writeBlocks(out, new Importer(guest, out, site, context).blocks());
}
