import { applyEdits } from '../../../syntax/edits.ts';
import type { TextEdit } from '../../../types.ts';
import { WESTERN } from '../read/code-pages.ts';
import type { Header } from '../read/header.ts';
import { escapeText } from './text.ts';

/** The numbers of one document's fonts and colours. Those that the template lacks join the ends of its tables. */
export class Palette {
  private readonly header: Header;
  private readonly colours: (string | undefined)[];
  private readonly addedFonts = new Map<string, number>();

  constructor(header: Header) {
    this.header = header;
    // Readers take the first colour for the automatic one.
    this.colours = header.colours.length > 0 ? [...header.colours] : [undefined];
  }

  colour(hex: string): number {
    const wanted = hex.toUpperCase();
    const known = this.colours.indexOf(wanted, 1);
    return known > 0 ? known : this.colours.push(wanted) - 1;
  }

  /** A font that is not Western is found only by its own code page, as its bytes mean other letters. */
  font(name: string, codePage?: number): number {
    const { fonts, defaultFont } = this.header;
    for (const [number, font] of fonts) {
      if (font.name === name && font.codePage === (codePage ?? font.codePage)) return number;
    }
    const cpg = codePage === undefined || codePage === WESTERN ? '\\fcharset0' : `\\cpg${codePage}`;
    const entry = `\\fnil${cpg} ${escapeText(name.replaceAll(';', ''), 1)};`;
    let number = this.addedFonts.get(entry);
    if (number === undefined) {
      const taken = new Set([defaultFont, ...fonts.keys(), ...this.addedFonts.values()]);
      for (number = 0; taken.has(number);) number++;
      this.addedFonts.set(entry, number);
    }
    return number;
  }

  /** `rtf` is the template's source up to the end of its tables. */
  addTo(rtf: string): string {
    const {
      fontTable,
      colourTable,
      wordsEnd,
      colours: own,
      fonts: ownFonts,
      defaultFont,
    } = this.header;
    const edits: TextEdit[] = [];
    const insert = (at: number, text: string): void =>
      void edits.push({ start: at, end: at, text });

    if (this.addedFonts.size > 0) {
      // Without an entry of its own, the default font would be the first that is added.
      const usual = ownFonts.size > 0 ? '' : `{\\f${defaultFont}\\froman Times New Roman;}`;
      const added = Array.from(this.addedFonts, ([entry, number]) => `{\\f${number}\\uc1${entry}}`);
      const fonts = usual + added.join('');
      if (fontTable) insert(fontTable.end - 1, fonts);
      else insert(wordsEnd, `{\\fonttbl${fonts}}`);
    }
    if (this.colours.length > Math.max(1, own.length)) {
      const colours = this.colours.slice(own.length).map(colourEntry).join('');
      if (colourTable) insert(colourTable.end - 1, colours);
      else insert(fontTable?.end ?? wordsEnd, `{\\colortbl${colours}}`);
    }
    return applyEdits(rtf, edits);
  }
}

function colourEntry(hex: string | undefined): string {
  if (hex === undefined) return ';';
  const part = (start: number): number => parseInt(hex.slice(start, start + 2), 16);
  return `\\red${part(0)}\\green${part(2)}\\blue${part(4)};`;
}
