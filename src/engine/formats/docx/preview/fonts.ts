import { lookUp } from '../../../look-up.ts';
import type { TextEdit } from '../../../types.ts';
import type { Part } from '../package/package.ts';
import { replacement, type XmlElement } from '../package/xml.ts';

const FAMILIES: Record<string, string> = { swiss: 'sans-serif', roman: 'serif', script: 'cursive' };
const SANS_SERIF = /sans|arial|helvetica|tahoma|verdana|trebuchet|segoe|calibri|aptos|gothic/i;

/** Gives each font a generic family to fall back on. Without one, a browser takes Times. */
export class FontFallbacks {
  private readonly described: Map<string | undefined, XmlElement>;

  constructor(fontTable: Part | undefined) {
    this.described = new Map(fontsOf(fontTable).map((font) => [font.attribute('w:name'), font]));
  }

  /** docx-preview copies a name that starts with a quote into its CSS as it is, so it can be a list. */
  edits(element: XmlElement, attribute: string): TextEdit[] {
    const name = element.attribute(attribute);
    if (!name || /["\\\r\n]/.test(name)) return [];
    const list = `"${name}", ${this.genericFamily(name)}`;
    return [replacement(element, element.startTagWith({ [attribute]: list }) + element.endTag)];
  }

  /** The name comes first, because Word calls any font that it doesn't have "roman". */
  private genericFamily(name: string): string {
    const font = this.described.get(name);
    if (/\bmono\b|courier|consolas/i.test(name) || font?.value('w:pitch') === 'fixed')
      return 'monospace';
    if (SANS_SERIF.test(name)) return 'sans-serif';
    const isSerif = /serif|times|roman|georgia|garamond|cambria|palatino|antiqua/i.test(name);
    return lookUp(FAMILIES, font?.value('w:family') ?? '') ?? (isSerif ? 'serif' : 'sans-serif');
  }
}

function fontsOf(fontTable: Part | undefined): XmlElement[] {
  return (fontTable && readableRoot(fontTable))?.children ?? [];
}

/** For a part that only the preview reads: damage there is no reason to show nothing. */
export function readableRoot(part: Part): XmlElement | undefined {
  try {
    return part.root;
  } catch {
    return undefined;
  }
}
