import type { Paragraph, ParagraphFormat } from '../../../../content/rich/model.ts';
import { textOfInlines } from '../../../../content/rich/walk.ts';
import { runProperties } from '../../markup.ts';
import type { XmlElement } from '../../package/xml.ts';
import type { Frame, Host } from './host.ts';
import type { Level } from './numbering.ts';
import {
  formatProperties,
  indentation,
  paragraphProperties,
  property,
  type Properties,
  type Spacing,
} from './properties.ts';
import { RichStyles } from './rich-styles.ts';
import type { RunsWriter } from './runs.ts';

/** The number or bullet before a list's item. */
export interface Label {
  listId: number;
  depth: number;
  level: Level;
}

/** What a paragraph's neighbours ask of it. */
export interface Position {
  label?: Label;
  startsPage?: boolean;
  keepsWithNext?: boolean;
  /** Spacing that its own goes before. */
  format?: ParagraphFormat;
}

const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]/u;
const LEAST_WIDTH = 24;

/** Writes the paragraphs of one piece of rich text. */
export class ParagraphWriter {
  private readonly host: Host;
  private readonly runs: RunsWriter;
  private readonly styles: RichStyles;
  /** The tag's paragraph properties, where body text takes them. */
  private readonly model: XmlElement | undefined;

  constructor(host: Host, runs: RunsWriter) {
    this.host = host;
    this.runs = runs;
    this.styles = host.out.document.feature(RichStyles);
    this.model = host.options.usesTagStyle ? host.tag?.paragraph.child('w:pPr') : undefined;
  }

  write(paragraph: Paragraph, frame: Frame, position: Position): string {
    const { role, inlines } = paragraph;
    const format = { ...position.format, ...paragraph.format };
    if (STARTS_RIGHT_TO_LEFT.test(textOfInlines(inlines))) format.isRightToLeft ??= true;
    if (frame.cell?.isHeader) format.align ??= 'center';
    const indent = frame.indent + (format.indent ?? 0);

    const model = role ? undefined : this.model;
    const { isStrict } = this.host.out.document.additions;
    const properties = {
      ...this.baseProperties(paragraph, frame, model),
      ...formatProperties(format, spacingOf(model), isStrict),
      ...this.placement(format, frame, position),
    };
    const runs = this.runs.write(inlines, {
      isBody: !role,
      isCode: role?.name === 'code',
      takesFont: role && role.name !== 'code' && !this.styles.isFromTemplate(role),
      isBold: frame.cell?.isHeader,
      isJustified: format.align === 'justify',
      width: Math.max(LEAST_WIDTH, frame.width - indent),
    });
    return `<w:p>${paragraphProperties(properties)}${runs}</w:p>`;
  }

  private baseProperties(
    { role, inlines }: Paragraph,
    frame: Frame,
    model?: XmlElement,
  ): Properties {
    const { tag } = this.host;
    if (role) return property('w:pStyle', this.styles.ofRole(role));
    const isNested = frame.cell !== undefined || frame.depth > 0;
    const isKept = ({ name }: XmlElement): boolean =>
      name !== 'w:pageBreakBefore' && !(isNested && /^w:(numPr|ind|framePr)$/.test(name));
    const copied = model?.children.filter(isKept).map(({ name, xml }) => [name, xml] as const);
    return {
      ...Object.fromEntries(copied ?? []),
      ...(frame.style && property('w:pStyle', frame.style.id)),
      // A label takes its font from the paragraph's mark.
      'w:rPr': runProperties(tag?.run.child('w:rPr'), this.runs.markChanges(inlines)),
    };
  }

  private placement(format: ParagraphFormat, frame: Frame, position: Position): Properties {
    const { label, startsPage, keepsWithNext } = position;
    const { isStrict } = this.host.out.document.additions;
    const properties: Properties = {};
    if (startsPage) properties['w:pageBreakBefore'] = '<w:pageBreakBefore/>';
    if (keepsWithNext) properties['w:keepNext'] = '<w:keepNext/>';
    // The style of an item may bring a number, which only its first paragraph is to have.
    if (label ?? frame.depth > 0) {
      const level = `<w:ilvl w:val="${label?.depth ?? 0}"/><w:numId w:val="${label?.listId ?? 0}"/>`;
      properties['w:numPr'] = `<w:numPr>${level}</w:numPr>`;
    }

    const indent = Math.min(frame.indent + (format.indent ?? 0), frame.width - LEAST_WIDTH);
    const given = label?.level.indent ?? (frame.style ? frame.style.indent : 0);
    const firstLine = label ? -label.level.hanging : format.firstLine;
    const isAsGiven = Math.max(0, indent) === given && (label !== undefined || !firstLine);
    if (!isAsGiven) {
      const first = firstLine ?? (frame.depth > 0 ? 0 : undefined);
      properties['w:ind'] = indentation(Math.max(0, indent), first, isStrict);
    }
    return properties;
  }
}

function spacingOf(properties: XmlElement | undefined): Spacing {
  const spacing = properties?.child('w:spacing');
  const names = ['before', 'after', 'line', 'lineRule'];
  return Object.fromEntries(names.map((name) => [name, spacing?.attribute(`w:${name}`)]));
}
