import { loadImages, sourcesIn } from '../../../content/rich/images.ts';
import type { RichText } from '../../../content/rich/model.ts';
import { isPlainParagraph } from '../../../content/rich/walk.ts';
import type { ContentError } from '../../../content/resources.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { BlockMarks } from '../finish/blocks.ts';
import { BlocksWriter } from './rich/blocks.ts';
import type { Host } from './rich/host.ts';
import { RunsWriter } from './rich/runs.ts';
import type { WordSite } from './site.ts';

export function writeRich(
  out: PartOutput,
  { blocks, options = {} }: RichText,
  site: WordSite,
  context: TagContext,
): void {
  const { story, element: paragraph } = site.paragraph;
  const report = (error: ContentError): void => context.report(error);
  const host: Host = {
    out,
    report,
    run: context.run,
    origin: context.origin,
    room: site.room,
    tag: { run: site.run, paragraph },
    // The style for body text would be out of place in a header or a note.
    options: { ...options, usesTagStyle: options.usesTagStyle ?? story.part !== site.source.main },
    images: loadImages(sourcesIn(blocks), context.resources, report),
  };
  const runs = new RunsWriter(host, blocks);

  // A note's first paragraph stays beside its number.
  const [first] = blocks;
  const isInline = isPlainParagraph(first) && (blocks.length === 1 || story.noteKind !== undefined);
  if (isInline) out.write(runs.write(first.inlines, { isBody: true, width: site.room.width }));
  const rest = isInline ? blocks.slice(1) : blocks;
  if (rest.length === 0) return;

  const xml = new BlocksWriter(host, runs).write(rest);
  out.write(out.document.feature(BlockMarks).xml(xml));
  // The limits on the size of a preview and of a document count what the mark stands for.
  out.length += xml.length;
}
