import { shorten, type Code } from '../../diagnostics/finding.ts';

export interface PdfWarning {
  code: Code;
  message: string;
  /** Text of the document that it is about, to look for in the template. */
  quote?: string;
}

const MOST_CHARACTERS_NAMED = 12;

function describeCharacter(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return /\p{C}/u.test(character) ? `U+${code}` : `${character} (U+${code})`;
}

/** Where a PDF differs from its document. Each thing is said once. */
export class Warnings {
  private readonly byMessage = new Map<string, PdfWarning>();
  private readonly missing = new Set<string>();
  private hasOverflow = false;

  add(warning: PdfWarning): void {
    this.byMessage.set(warning.message, warning);
  }

  replacedFont(family: string, standIn: string): void {
    const message = `The PDF has ${standIn} in place of the font ${shorten(family)}, so lines may break elsewhere. Add the font's .ttf or .otf file to the project.`;
    this.add({ code: 'replaced-font', message, quote: family });
  }

  /** `what` goes on from "The PDF lacks", and `why` gives cause and remedy in whole sentences. */
  notDrawn(what: string, why: string, quote?: string): void {
    this.add({ code: 'not-drawn', message: `The PDF lacks ${what}. ${why}`, quote });
  }

  /** Only the first is named, since a table that is too wide has hundreds. */
  offThePage(word: string): void {
    if (this.hasOverflow) return;
    this.hasOverflow = true;
    const remedy = 'Make its table or box smaller, or turn the page to landscape.';
    this.notDrawn(`text that runs off the page, first at "${shorten(word)}"`, remedy, word);
  }

  noGlyph(character: string): void {
    this.missing.add(character);
  }

  /** For the next document of a merged PDF. */
  clear(): void {
    this.byMessage.clear();
    this.missing.clear();
  }

  list(): PdfWarning[] {
    const warnings = [...this.byMessage.values()];
    if (this.missing.size === 0) return warnings;
    const characters = [...this.missing];
    const named = characters.slice(0, MOST_CHARACTERS_NAMED).map(describeCharacter).join(', ');
    const more = characters.length - MOST_CHARACTERS_NAMED;
    const them = characters.length === 1 ? 'it' : 'them';
    const message = `No font has ${named}${more > 0 ? ` or ${more} more characters` : ''}, so the PDF shows boxes. Add a .ttf or .otf file that has ${them} to the project.`;
    return [...warnings, { code: 'missing-glyph', message, quote: characters[0] }];
  }
}
