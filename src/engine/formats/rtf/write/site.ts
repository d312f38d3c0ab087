import { HIGHLIGHT_COLOURS } from '../../../content/highlights.ts';
import type { Size } from '../../../content/pictures/picture.ts';
import type { RichStyle } from '../../../content/rich/model.ts';
import { traced } from '../../../content/trace.ts';
import { tableDepth } from '../read/block-builder.ts';
import { cellDefinitions } from '../read/cells.ts';
import { choiceOf, isOn, valueOf, type Formatting, type Properties } from '../read/formatting.ts';
import { characterOf } from '../read/header.ts';
import type { RtfFile } from '../read/model.ts';
import { pageOf, TWIPS_PER_POINT } from '../read/page.ts';
import type { Line } from '../view.ts';
import type { Palette } from './palette.ts';
import { directedText } from './text.ts';

export const LINK_STYLE: RichStyle = { colour: '0563C1', underline: true };
const CODE_FONT = 'Courier New';
const USUAL_HALF_POINTS = 24;
/** In twips. */
const LEAST_ROOM = 240;
const USUAL_CELL_MARGIN = 108;

function toggle(name: string, isSet: boolean | undefined): string {
  return isSet === undefined ? '' : `\\${name}${isSet ? '' : 0}`;
}

/** Where a tag stands: the formatting that its output starts from, and the room that it has. */
export class Site {
  readonly line: Line;
  readonly formatting: Formatting;
  private readonly file: RtfFile;

  constructor(file: RtfFile, line: Line, formatting: Formatting) {
    this.file = file;
    this.line = line;
    this.formatting = formatting;
  }

  get paragraph(): Properties {
    return this.line.paragraph.mark.formatting.paragraph;
  }

  get character(): Properties {
    return characterOf(this.formatting, this.file.header);
  }

  get tableDepth(): number {
    return Math.max(this.line.cells.length, tableDepth(this.paragraph));
  }

  /** In points. */
  get fontSize(): number {
    return (valueOf(this.character, 'fs') ?? USUAL_HALF_POINTS) / 2;
  }

  /** In points: that of the page's column, or of the cell. */
  get room(): Size {
    const { section } = this.line.paragraph;
    const page = pageOf(this.file, section);
    const columns = Math.max(1, valueOf(section.properties, 'cols') ?? 1);
    const gaps = (columns - 1) * (valueOf(section.properties, 'colsx') ?? 720);
    const place = this.line.cells.at(-1);
    const cell = place && cellDefinitions(place.row)[place.column];
    const width = cell
      ? cell.right - cell.left - 2 * USUAL_CELL_MARGIN
      : (page.width - page.left - page.right - gaps) / columns;
    return {
      width: Math.max(LEAST_ROOM, width) / TWIPS_PER_POINT,
      height: Math.max(LEAST_ROOM, page.height - page.top - page.bottom) / TWIPS_PER_POINT,
    };
  }

  /** Text in the tag's formatting. In a preview, `origin` is where the tag starts. */
  text(text: string, origin?: number): string {
    // Word stretches a justified line that ends in a break, unless a tab takes up the slack.
    const isStretched = /[\r\n]/.test(text) && choiceOf(this.paragraph, /^q[lrcjd]$/) === 'qj';
    const shown = isStretched ? text.replace(/\r\n?|\n/g, '\t$&') : text;
    return directedText(traced(shown, origin), this.formatting.fallbacks, () =>
      this.complexLook({}),
    );
  }

  /** Text in the tag's formatting, as far as `style` doesn't change it. */
  styled(text: string, style: RichStyle, palette: Palette, origin?: number): string {
    const words = this.styleWords(style, palette);
    const rtf = directedText(traced(text, origin), this.formatting.fallbacks, () =>
      this.complexLook(style, palette),
    );
    return words && rtf ? `{${words} ${rtf}}` : rtf;
  }

  styleWords(style: RichStyle, palette: Palette): string {
    const { colour, background, script, capitals } = style;
    const font = style.font ?? (style.isCode ? CODE_FONT : undefined);
    const size = this.halfPoints(style);
    const highlight = HIGHLIGHT_COLOURS[style.highlight ?? ''];
    return [
      font ? `\\f${palette.font(font)}` : '',
      size ? `\\fs${size}` : '',
      colour ? `\\cf${palette.colour(colour)}` : '',
      toggle('b', style.bold),
      toggle('i', style.italic),
      toggle('ul', style.underline),
      toggle('strike', style.strikethrough),
      highlight ? `\\highlight${palette.colour(highlight)}` : '',
      background ? `\\chcbpat${palette.colour(background)}` : '',
      script ? `\\${script}` : '',
      capitals ? { all: '\\caps', small: '\\scaps' }[capitals] : '',
    ].join('');
  }

  private halfPoints({ size, scale }: RichStyle): number | undefined {
    const points = size ?? (scale && scale * this.fontSize);
    return points && Math.max(2, Math.min(3276, Math.round(points * 2)));
  }

  private complexLook(style: RichStyle, palette?: Palette): string {
    const { character } = this;
    const own = valueOf(character, 'f') ?? this.file.header.defaultFont;
    return [
      `\\af${style.font && palette ? palette.font(style.font) : own}`,
      `\\afs${this.halfPoints(style) ?? this.fontSize * 2}`,
      toggle('ab', style.bold ?? isOn(character, 'b')),
      toggle('ai', style.italic ?? isOn(character, 'i')),
    ].join('');
  }
}
