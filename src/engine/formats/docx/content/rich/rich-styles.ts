import type { Role } from '../../../../content/rich/model.ts';
import type { DocumentState } from '../../compile/document-state.ts';
import type { StyleType } from '../../finish/added-styles.ts';
import type { Additions } from '../../finish/additions.ts';
import type { XmlElement } from '../../package/xml.ts';
import { measureOf } from '../room.ts';
import { border, emptyElement, indentation, shading, sideName } from './properties.ts';

export const QUOTE_INDENT = 18;
/** Of the body text's size, by level. */
const HEADING_SCALES = [1.7, 1.35, 1.1, 1, 1, 1];
const MUTED = '<w:color w:val="555E69"/>';
const CODE_FONT = '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/>';
const CODE_BACKGROUND = 'F4F5F7';

/** The styles that rich text uses: the template's own, or else ours, added under Word's names for them. */
export class RichStyles {
  /** Of body text, in points. */
  readonly bodySize: number;
  /** Absent where body text has the theme's font. */
  readonly bodyFont: string | undefined;
  private readonly additions: Additions;
  private readonly own: XmlElement[];
  private readonly ids = new Map<string, string>();

  constructor({ additions, source }: DocumentState) {
    const root = source.container.related(source.main.path, 'styles')[0]?.root;
    this.additions = additions;
    this.own = root?.children.filter(({ name }) => name === 'w:style') ?? [];
    const normal = this.own.find(
      (style) => style.attribute('w:type') === 'paragraph' && style.attribute('w:default'),
    );
    const ofBody = (name: string): XmlElement | undefined =>
      normal?.all(name)[0] ?? root?.child('w:docDefaults')?.all(name)[0];
    this.bodySize = Number(ofBody('w:sz')?.attribute('w:val')) / 2 || 10;
    const fonts = ofBody('w:rFonts');
    this.bodyFont = fonts?.attribute('w:asciiTheme') ? undefined : fonts?.attribute('w:ascii');
  }

  /** One of the template's styles, by its name, id or alias, in any case. */
  find(name: string, ...types: string[]): XmlElement | undefined {
    const wanted = name.trim().toLowerCase();
    return this.own.find((style) => {
      if (!types.includes(style.attribute('w:type') ?? 'paragraph')) return false;
      const aliases = style.value('w:aliases')?.split(',') ?? [];
      const names = [style.value('w:name'), style.attribute('w:styleId'), ...aliases];
      return names.some((other) => other?.trim().toLowerCase() === wanted);
    });
  }

  ofRole(role: Role): string {
    switch (role.name) {
      case 'heading':
        return this.heading(role.level);
      case 'code':
        return this.paragraph(
          'HTML Preformatted',
          `${shading(CODE_BACKGROUND)}<w:spacing w:line="240" w:lineRule="auto"/>`,
          CODE_FONT + this.size(0.9),
        );
      case 'caption':
        return this.paragraph('caption', '<w:spacing w:after="80"/>', `<w:i/><w:iCs/>${MUTED}`);
    }
  }

  isFromTemplate(role: Role): boolean {
    const id = this.ofRole(role);
    return this.own.some((style) => style.attribute('w:styleId') === id);
  }

  /** The style's id, and the indent that it gives. */
  quote(): { id: string; indent: number } {
    const bar = border('left', { line: 'solid', width: 2.25, colour: 'B8C2CE' }, 10);
    const indent = indentation(QUOTE_INDENT, undefined, this.additions.isStrict);
    const own = this.find('Quote', 'paragraph');
    return {
      id: this.paragraph('Quote', `<w:pBdr>${bar}</w:pBdr>${indent}`, MUTED),
      indent: own
        ? (measureOf(own.child('w:pPr')?.child('w:ind'), 'w:left', 'w:start') ?? 0)
        : QUOTE_INDENT,
    };
  }

  listParagraph(): string {
    const indent = indentation(36, undefined, this.additions.isStrict);
    return this.paragraph('List Paragraph', `${indent}<w:contextualSpacing/>`, '');
  }

  code(): string {
    const look = `<w:rPr>${CODE_FONT}${shading(CODE_BACKGROUND)}</w:rPr>`;
    return this.ensure('character', 'HTML Code', () => look);
  }

  ruledTable(): string {
    const { isStrict } = this.additions;
    return this.ensure('table', 'Table Grid', () => {
      const sides = ['top', sideName('left', isStrict), 'bottom', sideName('right', isStrict)];
      const lines = [...sides, 'insideH', 'insideV'].map((side) =>
        border(side, { line: 'solid', width: 0.5, colour: 'A9B1BA' }),
      );
      return `<w:tblPr><w:tblBorders>${lines.join('')}</w:tblBorders></w:tblPr>`;
    });
  }

  /** A template may have hundreds of styles, and a loop thousands of paragraphs. */
  private ensure(type: StyleType, name: string, inside: () => string): string {
    const id = this.ids.get(name) ?? this.additions.styles.ensure(type, name, inside);
    this.ids.set(name, id);
    return id;
  }

  private heading(level: number): string {
    const spacing = emptyElement('w:spacing', {
      before: Math.max(160, 360 - level * 40),
      after: 100,
    });
    return this.paragraph(
      `heading ${level}`,
      `<w:keepNext/><w:keepLines/>${spacing}<w:outlineLvl w:val="${level - 1}"/>`,
      `<w:b/><w:bCs/>${level > 4 ? MUTED : ''}${this.size(HEADING_SCALES[level - 1] ?? 1)}`,
    );
  }

  private size(scale: number): string {
    const halfPoints = Math.round(this.bodySize * scale * 2);
    return `<w:sz w:val="${halfPoints}"/><w:szCs w:val="${halfPoints}"/>`;
  }

  private paragraph(name: string, paragraph: string, run: string): string {
    const { styles } = this.additions;
    return this.ensure('paragraph', name, () => {
      const base = styles.basedOnDefault();
      const next = name.startsWith('heading') ? base.replace('w:basedOn', 'w:next') : '';
      return `${base}${next}<w:qFormat/><w:pPr>${paragraph}</w:pPr><w:rPr>${run}</w:rPr>`;
    });
  }
}
