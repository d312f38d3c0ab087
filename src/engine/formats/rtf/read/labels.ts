import type { Marker } from '../../../content/rich/model.ts';
import { lookUp } from '../../../look-up.ts';
import { unicodeFor } from '../../docx/preview/symbols.ts';
import { numberLabel } from '../number-label.ts';
import { textOf } from './characters.ts';
import { WESTERN } from './code-pages.ts';
import { valueOf, type Properties } from './formatting.ts';
import type { Paragraph, RtfFile } from './model.ts';
import { groupsIn, wordsIn, type Group } from './tree.ts';

const MARKER_OF_NUMBER: Record<number, Marker | undefined> = {
  1: 'upper-roman',
  2: 'lower-roman',
  3: 'upper-latin',
  4: 'lower-latin',
  22: 'decimal-leading-zero',
};
const MARKER_OF_WORD: Record<string, Marker | undefined> = {
  pnucrm: 'upper-roman',
  pnlcrm: 'lower-roman',
  pnucltr: 'upper-latin',
  pnlcltr: 'lower-latin',
};
export const BULLET_FORMAT = 23;

/** Works out the numbers and bullets of lists. Those that are written out in the file are the template's, and a loop repeats them. */
export class Labels {
  private readonly file: RtfFile;
  /** The levels of each list, by the number that paragraphs name it by. */
  private readonly lists = new Map<number | undefined, Group[]>();
  private readonly counts = new Map<Group[], number[]>();
  /** Of the paragraph before, if it was numbered in the manner of Word 6 and WordPad. */
  private last: { rtf: string; number: number } | undefined;

  constructor(file: RtfFile) {
    this.file = file;
    const idOf = (group: Group): number | undefined => valueOf(wordsIn(group), 'listid');
    const lists = groupsIn(groupsIn(file.root, 'listtable')[0], 'list');
    const levels = new Map(lists.map((list) => [idOf(list), groupsIn(list, 'listlevel')]));
    for (const override of groupsIn(groupsIn(file.root, 'listoverridetable')[0]))
      this.lists.set(valueOf(wordsIn(override), 'ls'), levels.get(idOf(override)) ?? []);
  }

  /** For each paragraph in turn. It ends with its tab. */
  next({ labels, mark }: Paragraph): string {
    const { paragraph } = mark.formatting;
    const worked = this.ofList(paragraph) ?? this.ofOldList(paragraph);
    if (worked !== undefined) return worked && `${worked}\t`;
    const written = labels.map((label) => this.text(label, wordsIn(label))).join('');
    return written.trimStart();
  }

  private text(group: Group | undefined, character: Properties): string {
    const { source, header } = this.file;
    const font = header.fonts.get(valueOf(character, 'f') ?? valueOf(character, 'pnf') ?? -1);
    const isSymbol = /symbol|dings/i.test(font?.name ?? '');
    const text = textOf(group?.children ?? [], source, font?.codePage ?? WESTERN);
    const shown = (symbol: string): string =>
      unicodeFor(font?.name ?? '', symbol.charCodeAt(0)) ?? '•';
    return text.replace(isSymbol ? /[!-:<-\xFF\uF000-\uF0FF]/g : /[\uF000-\uF0FF]/g, shown);
  }

  private ofList(paragraph: Properties): string | undefined {
    const levels = this.lists.get(valueOf(paragraph, 'ls') ?? -1);
    const depth = valueOf(paragraph, 'ilvl') ?? 0;
    const level = levels?.[depth];
    if (!levels || !level) return undefined;
    const setting = (index: number, name: string): number | undefined =>
      valueOf(wordsIn(levels[index]), name);
    const before = this.counts.get(levels) ?? [];
    const counts = Array.from({ length: depth + 1 }, (_unused, index) => {
      const count = before[index];
      return count === undefined
        ? (setting(index, 'levelstartat') ?? 1)
        : count + Number(index === depth);
    });
    this.counts.set(levels, counts);

    // Its first character is its length, and those below 9 stand for the numbers of levels.
    const pattern = this.text(groupsIn(level, 'leveltext')[0], wordsIn(level))
      .slice(1)
      .replace(/;$/, '');
    if (setting(depth, 'levelnfc') === BULLET_FORMAT) return pattern;
    return pattern.replace(/[^\t-\uFFFF]/g, (code) => {
      const index = code.charCodeAt(0);
      return numberLabel(
        counts[index] ?? 1,
        MARKER_OF_NUMBER[setting(index, 'levelnfc') ?? 0] ?? 'decimal',
      );
    });
  }

  private ofOldList(paragraph: Properties): string | undefined {
    const { node, rtf = '' } = paragraph.findLast(({ name }) => name === 'pn')?.group ?? {};
    const words = wordsIn(node);
    const { last } = this;
    this.last = undefined;
    const [before = '', after = ''] = ['pntxtb', 'pntxta'].map((name) =>
      this.text(groupsIn(node, name)[0], words),
    );
    if (words.some(({ name }) => name === 'pnlvlblt')) return before;
    if (!words.some(({ name }) => name === 'pnlvlbody')) return undefined;
    const number = last?.rtf === rtf ? last.number + 1 : (valueOf(words, 'pnstart') ?? 1);
    this.last = { rtf, number };
    const marker = words.map(({ name }) => lookUp(MARKER_OF_WORD, name)).find(Boolean) ?? 'decimal';
    return before + numberLabel(number, marker) + after;
  }
}
