import type { Chart } from '../../../../content/charts/model.ts';
import type { ShapedContent } from '../../../../content/content.ts';
import type { Picture } from '../../../../content/pictures/picture.ts';
import { pointsOf } from '../../../../content/rich/column-widths.ts';
import type { Block, Inline, Slot } from '../../../../content/rich/model.ts';
import type { TagContext } from '../../../../evaluate/tag-context.ts';
import { chartRun } from '../../charts/chart-run.ts';
import type { PartOutput } from '../../compile/part-output.ts';
import { namespaceOf } from '../../package/namespaces.ts';
import { parseXml } from '../../package/xml.ts';
import { writeContents } from '../contents.ts';
import { writeForm } from '../form.ts';
import { writeShaped } from '../index.ts';
import { pictureRun } from '../picture.ts';
import { WordSite, type Room } from '../site.ts';

/** What a tag of an HTML or Markdown template has yielded. */
export interface SlotContent {
  content: ShapedContent;
  context: TagContext;
}

type SlotPlace = Omit<Slot, 'kind'>;

/** A size from the style sheet goes before the tag's, as in a browser. */
function resized(picture: Picture, slot: SlotPlace, room: number): Picture {
  const [width, height] = [pointsOf(slot.width, room), slot.height];
  const maxWidth = pointsOf(slot.maxWidth, room) ?? picture.maxWidth;
  return { ...picture, maxWidth, ...((width ?? height) ? { width, height } : {}) };
}

function resizedChart(chart: Chart, slot: SlotPlace, room: number): Chart {
  const proportion = chart.width / chart.height;
  const width = pointsOf(slot.width, room) || (slot.height || chart.height) * proportion;
  return { ...chart, width, height: slot.height || width / proportion };
}

/** Writes what slots stand for as if their tags stood in the empty paragraph of a blank document. */
export class SlotWriter {
  private readonly out: PartOutput;
  private readonly room: Room;
  private readonly contents: SlotContent[];
  private readonly site: WordSite;

  constructor(out: PartOutput, room: Room, contents: SlotContent[]) {
    const { source } = out.document;
    const [paragraph] = source.view.paragraphs;
    if (!paragraph) throw new Error('A blank document has a paragraph.');
    this.out = out;
    this.room = room;
    this.contents = contents;
    const run = parseXml(`<w:r xmlns:w="${namespaceOf('w', false)}"/>`);
    this.site = new WordSite(source, paragraph, run, []);
  }

  isPicture({ number }: Slot): boolean {
    return this.contents[number]?.content.kind === 'picture';
  }

  /** `width` is that of the slot's paragraph, in points. */
  write(slot: SlotPlace, width: number): string {
    const { out, room } = this;
    const { content, context } = this.contents[slot.number] ?? {};
    if (!content || !context) return '';
    if (content.kind === 'picture')
      return pictureRun(out, resized(content, slot, width), { ...room, width });
    if (content.kind === 'chart') {
      const most = Math.min(width, pointsOf(slot.maxWidth, width) || width);
      return chartRun(out, resizedChart(content, slot, width), { ...room, width: most }, '');
    }
    const start = out.position;
    if (content.kind === 'contents') writeContents(out, content, this.site, width);
    else if (content.kind === 'form') writeForm(out, content, this.site, context, width);
    else writeShaped(out, content, this.site, context);
    return out.clear(start, out.position);
  }

  /** A watermark takes up no line, so a paragraph that has nothing else gives way to its mark. */
  takeWatermarks(blocks: Block[]): { watermarks: string; rest: Block[] } {
    const isWatermark = (inline: Inline): inline is Slot =>
      inline.kind === 'slot' && this.contents[inline.number]?.content.kind === 'watermark';
    let watermarks = '';
    const rest = blocks.filter((block) => {
      if (block.kind !== 'paragraph' || block.inlines.length === 0) return true;
      if (!block.inlines.every(isWatermark)) return true;
      for (const slot of block.inlines) watermarks += this.write(slot, this.room.width);
      return false;
    });
    return { watermarks, rest };
  }
}
