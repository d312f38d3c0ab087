import type { HtmlNode } from '../../../content/rich/html-node.ts';
import { loadImages, sourcesIn } from '../../../content/rich/images.ts';
import type { RichText } from '../../../content/rich/model.ts';
import { isPlainParagraph } from '../../../content/rich/walk.ts';
import type { ContentError } from '../../../content/resources.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { BlockMarks, NO_BLOCKS } from '../finish/blocks.ts';
import { BlocksWriter } from './rich/blocks.ts';
import type { Host } from './rich/host.ts';
import { RunsWriter } from './rich/runs.ts';
import type { WordSite } from './site.ts';

/** Where in each part the last paragraph ends that was written within its tag's line. */
class ParagraphEnds {
  readonly byPart = new Map<PartOutput, number>();
}

function hasParagraph(nodes: HtmlNode[]): boolean {
  return nodes.some(
    (node) =>
      typeof node !== 'string' && (/^(p|div)$/.test(node.name) || hasParagraph(node.children)),
  );
}

/** Two paragraphs with nothing between them, as a loop gives, must not run together. */
function writeWithinLine(out: PartOutput, runs: string, html: HtmlNode[] | undefined): void {
  const isParagraph = !html || hasParagraph(html);
  const { byPart } = out.document.feature(ParagraphEnds);
  if (isParagraph && byPart.get(out) === out.length)
    out.write(out.document.feature(BlockMarks).xml(NO_BLOCKS));
  out.write(runs);
  if (isParagraph) byPart.set(out, out.length);
}

export function writeRich(
  out: PartOutput,
  { blocks, html, options = {} }: RichText,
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
  if (isInline)
    writeWithinLine(out, runs.write(first.inlines, { isBody: true, width: site.room.width }), html);
  const rest = isInline ? blocks.slice(1) : blocks;
  if (rest.length === 0) return;

  const xml = new BlocksWriter(host, runs).write(rest);
  out.write(out.document.feature(BlockMarks).xml(xml));
  // The limits on the size of a preview and of a document count what the mark stands for.
  out.length += xml.length;
}
