import { pointsOf } from '../../../../content/rich/column-widths.ts';
import { PLACEHOLDER } from '../../../../content/rich/images.ts';
import { decoded, isAbsoluteLink } from '../../../../content/rich/links.ts';
import type { Block, Image, Inline, RichStyle } from '../../../../content/rich/model.ts';
import { inlinesIn } from '../../../../content/rich/walk.ts';
import { ContentError } from '../../../../content/resources.ts';
import { Output, type ContentWriter } from '../../../../evaluate/program.ts';
import { runWriter } from '../../compile/run-writer.ts';
import { namespaceOf } from '../../package/namespaces.ts';
import { parseXml, type XmlElement } from '../../package/xml.ts';
import { hyperlink, linkStyle, styleChanges } from '../formatting.ts';
import { pictureRun } from '../picture.ts';
import type { Host } from './host.ts';
import { property, shading, type Properties } from './properties.ts';
import { RichStyles } from './rich-styles.ts';

/** How the text of one paragraph is set. */
export interface Setting {
  /** It takes the formatting of the tag's run. */
  isBody: boolean;
  /** Its paragraph's style gives it a font for code. */
  isCode?: boolean;
  /** Its style is one of ours, which has no font, so it takes the tag's. */
  takesFont?: boolean;
  isBold?: boolean;
  isJustified?: boolean;
  width: number;
}

function paragraphWith(properties: string): XmlElement {
  return parseXml(`<w:p xmlns:w="${namespaceOf('w', false)}"><w:pPr>${properties}</w:pPr></w:p>`);
}

/** Models for `runWriter`, which looks up formatting in them. */
const UNFORMATTED = paragraphWith('');
const JUSTIFIED = paragraphWith('<w:jc w:val="both"/>');

/** Writes the inlines of one piece of rich text as runs. */
export class RunsWriter {
  private readonly host: Host;
  private readonly styles: RichStyles;
  private readonly writers = new Map<string, ContentWriter<Output>>();
  /** By the anchor's name. Each use of a value gets bookmarks of its own. */
  private readonly bookmarks = new Map<string, string>();

  constructor(host: Host, blocks: Block[]) {
    this.host = host;
    this.styles = host.out.document.feature(RichStyles);
    for (const inline of inlinesIn(blocks)) {
      if (inline.kind === 'anchor')
        this.bookmarks.set(inline.name, host.out.document.freshId('_Anchor'));
    }
  }

  write(inlines: Inline[], setting: Setting): string {
    const groups: { address?: string; xml: string }[] = [];
    for (const inline of inlines) {
      const address = this.addressOf(this.linkOf(inline));
      const xml = this.inline(inline, setting, address !== undefined);
      const last = groups.at(-1);
      if (last && last.address === address) last.xml += xml;
      else groups.push({ address, xml });
    }
    return groups
      .map(({ address, xml }) => (address && xml ? hyperlink(this.host.out, address, xml) : xml))
      .join('');
  }

  /** An empty paragraph is as high as its mark, so that takes the size that its text would have. */
  markChanges(inlines: Inline[]): Properties {
    const [first] = inlines;
    const isEmpty = inlines.length === 1 && first?.kind === 'text' && first.text === '';
    return isEmpty ? styleChanges({ size: this.sizeOf(first.style) }) : {};
  }

  private sizeOf({ size, scale }: RichStyle): number | undefined {
    return size ?? (scale && scale * this.bodySize());
  }

  private linkOf(inline: Inline): string | undefined {
    if (inline.kind === 'slot') return this.host.slots?.isPicture(inline) ? inline.link : undefined;
    return inline.kind === 'anchor' ? undefined : inline.link;
  }

  private addressOf(link: string | undefined): string | undefined {
    if (!link?.startsWith('#')) return link && isAbsoluteLink(link) ? link : undefined;
    const bookmark = this.bookmarks.get(decoded(link.slice(1)));
    return bookmark && `#${bookmark}`;
  }

  private inline(inline: Inline, setting: Setting, isLink: boolean): string {
    if (inline.kind === 'text') return this.text(inline.text, inline.style, setting, isLink);
    if (inline.kind === 'image') return this.image(inline, setting, isLink);
    if (inline.kind === 'slot') return this.host.slots?.write(inline, setting.width) ?? '';
    const id = this.host.out.document.freshId();
    const name = this.bookmarks.get(inline.name) ?? '';
    return `<w:bookmarkStart w:id="${id}" w:name="${name}"/><w:bookmarkEnd w:id="${id}"/>`;
  }

  private text(text: string, style: RichStyle, setting: Setting, isLink: boolean): string {
    const { out, tag, run, origin } = this.host;
    const key = JSON.stringify([style, { ...setting, width: 0 }, isLink]);
    let write = this.writers.get(key);
    if (!write) {
      const model = setting.isBody ? tag : undefined;
      write = runWriter(
        model?.run ?? UNFORMATTED,
        setting.isJustified ? JUSTIFIED : (model?.paragraph ?? UNFORMATTED),
        out.document.source.styles,
        this.changes(style, setting, isLink),
      );
      this.writers.set(key, write);
    }
    const runs = new Output();
    write(runs, { kind: 'text', text, origin }, run);
    return runs.finish();
  }

  private changes(style: RichStyle, setting: Setting, isLink: boolean): Properties {
    const { script, capitals, background } = style;
    const font = setting.takesFont && this.host.tag?.run.child('w:rPr')?.child('w:rFonts');
    const changes: Properties = font ? { 'w:rFonts': font.xml } : {};
    // An empty text takes away what the tag's run has, so that the character style shows.
    if (style.isCode && !setting.isCode)
      Object.assign(changes, property('w:rStyle', this.styles.code()), { 'w:rFonts': '' });
    if (isLink) Object.assign(changes, linkStyle(this.host.out), { 'w:color': '' });
    if (script) Object.assign(changes, property('w:vertAlign', `${script}script`));
    if (capitals)
      Object.assign(changes, property(capitals === 'all' ? 'w:caps' : 'w:smallCaps', 1));
    if (background) changes['w:shd'] = shading(background);
    const size = this.sizeOf(style);
    const bold = style.bold ?? (setting.isBold || undefined);
    return { ...changes, ...styleChanges({ ...style, size, bold }) };
  }

  private bodySize(): number {
    const { tag, out } = this.host;
    const size = tag && out.document.source.styles.runProperty(tag.run, tag.paragraph, 'w:sz');
    return Number(size?.attribute('w:val')) / 2 || this.styles.bodySize;
  }

  /** A bad picture leaves its description. One that only waits for consent keeps its place. */
  private image(image: Image, setting: Setting, isLink: boolean): string {
    const { out, images, room, run } = this.host;
    const { description, height } = image;
    let file = images.get(image.source) ?? PLACEHOLDER;
    if (file instanceof ContentError) {
      if (file.code !== 'remote-file' && !run.preview)
        return this.text(description, {}, setting, isLink);
      file = PLACEHOLDER;
    }
    const width = pointsOf(image.width, setting.width);
    const maxWidth = pointsOf(image.maxWidth, setting.width);
    return pictureRun(
      out,
      { kind: 'picture', file, width, height, maxWidth, description },
      { width: setting.width, height: room.height },
    );
  }
}
