import { encodeUrl, isSafeLink } from '../../../content/url.ts';
import { dropUnwritable } from '../../../evaluate/print.ts';
import { runContent, wrap } from '../../docx/markup.ts';
import { escapeXmlAttribute } from '../../docx/package/xml.ts';
import { bookmark } from '../../docx/preview/bookmark.ts';
import { unicodeFor } from '../../docx/preview/symbols.ts';
import { isOn, toRtf, type Field, type Properties } from '../read/formatting.ts';
import { characterOf } from '../read/header.ts';
import type { Block, Inline, Item, Paragraph, RtfFile, Story } from '../read/model.ts';
import { TWIPS_PER_POINT } from '../read/page.ts';
import { readPicture, type RtfPicture } from '../read/picture.ts';
import { findGroup, nameOf, type Group } from '../read/tree.ts';
import { frameOf, pictureXml, textBoxXml, type Frame } from './drawings.ts';
import type { Labels } from '../read/labels.ts';
import type { WordParts } from './parts.ts';
import { fontOf, paragraphProperties, runProperties } from './properties.ts';
import { tableXml } from './tables.ts';

/** What the writers of all stories of a file share. */
export interface Conversion {
  file: RtfFile;
  parts: WordParts;
  labels: Labels;
  isPreview: boolean;
  notes: Record<'footnote' | 'endnote', string[]>;
  /** The kinds of things that the Word file lacks. */
  leftOut: Set<string>;
  /** By their source, so that the copies of a loop share one file. */
  pictures: Map<string, RtfPicture>;
  earlierPictures: ReadonlyMap<string, RtfPicture>;
}

const BREAKS = {
  line: '<w:br/>',
  page: '<w:br w:type="page"/>',
  column: '<w:br w:type="column"/>',
};
const SYMBOL = /[\uF020-\uF0FF]/g;

/** Writes the blocks of one story as WordprocessingML. `part` is the name of the part that they go into. */
export class StoryWriter {
  private readonly conversion: Conversion;
  private readonly story: Story;
  private readonly part: string;
  private readonly looks = new Map<string, string>();

  constructor(conversion: Conversion, story: Story, part: string) {
    this.conversion = conversion;
    this.story = story;
    this.part = part;
  }

  /** They end with a paragraph. `sectionAfter` gives the `w:sectPr` of a paragraph that ends a section. */
  blocks(blocks = this.story.blocks, sectionAfter?: (paragraph: Paragraph) => string): string {
    const { header } = this.conversion.file;
    const xml = blocks.map((block: Block) =>
      block.kind === 'table'
        ? tableXml(block, header, (cell) => this.blocks(cell))
        : this.paragraph(block, block.mark.name === 'sect' ? (sectionAfter?.(block) ?? '') : ''),
    );
    return xml.join('') + (blocks.at(-1)?.kind === 'paragraph' ? '' : '<w:p/>');
  }

  private paragraph(paragraph: Paragraph, section: string): string {
    const { file, labels } = this.conversion;
    const { formatting } = paragraph.mark;
    const inlines = paragraph.inlines.filter((inline) => !isOn(inline.formatting.character, 'v'));
    const look = this.look(characterOf(formatting, file.header));
    const properties = paragraphProperties(formatting.paragraph, file.header) + look + section;
    const label = labels.next(paragraph);
    const plain = characterOf(inlines[0]?.formatting ?? formatting, file.header).filter(
      ({ name }) => /^(f|fs|cf)$/.test(name),
    );
    let xml = label && this.textRun(label, plain);

    // Text that follows on with the same formatting is one run, and the runs of one link are one element.
    const stretches: { field: Field | undefined; inlines: Inline[] }[] = [];
    for (const inline of inlines) {
      const { field, character } = inline.formatting;
      if (!stretches.length || stretches.at(-1)?.field !== field)
        stretches.push({ field, inlines: [] });
      const own = stretches.at(-1)?.inlines ?? [];
      const last = own.at(-1);
      if (
        inline.kind === 'text' &&
        last?.kind === 'text' &&
        last.formatting.character === character
      )
        own[own.length - 1] = { ...last, text: last.text + inline.text };
      else own.push(inline);
    }
    for (const stretch of stretches)
      xml += this.linked(
        stretch.inlines.map((inline) => this.inline(inline)).join(''),
        stretch.field,
      );
    return `<w:p>${wrap('w:pPr', properties)}${xml}</w:p>`;
  }

  private linked(runs: string, field: Field | undefined): string {
    const address = /^HYPERLINK\s+"?([^"\s]+)/i.exec(field?.instruction ?? '')?.[1] ?? '';
    if (!isSafeLink(address)) return runs;
    const id = this.conversion.parts.relate(this.part, 'hyperlink', encodeUrl(address));
    return `<w:hyperlink r:id="${id}">${runs}</w:hyperlink>`;
  }

  private look(character: Properties): string {
    const key = toRtf(character);
    let xml = this.looks.get(key);
    if (xml === undefined)
      this.looks.set(key, (xml = runProperties(character, this.conversion.file.header)));
    return xml;
  }

  private run(content: string, character: Properties): string {
    return `<w:r>${this.look(character)}${content}</w:r>`;
  }

  private textRun(text: string, character: Properties): string {
    const { header } = this.conversion.file;
    const font = fontOf(character, header) ?? '';
    const shown = text.replace(
      SYMBOL,
      (symbol) => unicodeFor(font, symbol.charCodeAt(0)) ?? symbol,
    );
    const content = runContent(dropUnwritable(shown));
    if (shown === text) return this.run(content, character);
    return `<w:r>${runProperties(character, header, 'Arial')}${content}</w:r>`;
  }

  private inline(inline: Inline): string {
    const character = characterOf(inline.formatting, this.conversion.file.header);
    switch (inline.kind) {
      case 'text':
        return this.textRun(inline.text, character);
      case 'line':
      case 'page':
      case 'column':
        return this.run(BREAKS[inline.kind], character);
      case 'number':
        return this.story.kind.endsWith('note')
          ? this.run(`<w:${this.story.kind}Ref/>`, character)
          : '';
      case 'field':
        return this.field(inline, character);
      case 'note':
        return this.note(inline, character);
      default:
        return this.drawing(inline);
    }
  }

  private field({ instruction = '', result }: Item, character: Properties): string {
    if (instruction.startsWith('FORMCHECKBOX')) return this.textRun('☐', character);
    const shown = this.textRun(result || (/PAGE/.test(instruction) ? '1' : ''), character);
    return `<w:fldSimple w:instr="${escapeXmlAttribute(instruction)}">${shown}</w:fldSimple>`;
  }

  private note({ stories: [story] = [] }: Item, character: Properties): string {
    if (!story || this.story.kind !== 'body') return '';
    const kind = story.kind === 'endnote' ? 'endnote' : 'footnote';
    const notes = this.conversion.notes[kind];
    const id = notes.length + 1;
    const blocks = new StoryWriter(this.conversion, story, `${kind}s`).blocks();
    notes.push(`<w:${kind} w:id="${id}">${blocks}</w:${kind}>`);
    return this.run(`<w:${kind}Reference w:id="${id}"/>`, [...character, { name: 'super' }]);
  }

  private drawing({ kind, group, stories = [] }: Item): string {
    const { file, parts } = this.conversion;
    if (!group) return '';
    const frame = frameOf(group, file.source);
    if (stories.length > 0) {
      const blocks = stories.map((story) =>
        new StoryWriter(this.conversion, story, this.part).blocks(),
      );
      const box = frame ?? { width: 4320, height: 1440 };
      return wrap('w:r', textBoxXml(blocks.join(''), box, parts.freshId()));
    }
    const picture = kind === 'shape' ? undefined : this.pictureIn(group);
    if (!picture?.file) return this.leaveOut(kind, frame ?? picture);
    const relationship = parts.addPicture(this.part, picture.file);
    return wrap('w:r', pictureXml(picture, frame ?? picture, parts.freshId(), relationship));
  }

  private pictureIn(holder: Group): RtfPicture | undefined {
    const { file, pictures } = this.conversion;
    const group = nameOf(holder) === 'pict' ? holder : findGroup(holder, 'pict');
    if (!group) return undefined;
    const rtf = file.source.slice(group.start, group.end);
    const picture =
      pictures.get(rtf) ??
      this.conversion.earlierPictures.get(rtf) ??
      readPicture(group, file.source);
    pictures.set(rtf, picture);
    return picture;
  }

  /** The preview has a box in its place. */
  private leaveOut(label: string, frame: Frame | undefined): string {
    this.conversion.leftOut.add(label);
    const [width = 0, height = 0] = [frame?.width, frame?.height].map(
      (twips = 0) => twips / TWIPS_PER_POINT,
    );
    return this.conversion.isPreview ? bookmark({ kind: 'box', label, width, height }) : '';
  }
}
