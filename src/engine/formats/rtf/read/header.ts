import { textOf } from './characters.ts';
import { CODE_PAGE_OF_CHARSET, SYMBOLS, UTF_8, WESTERN } from './code-pages.ts';
import { valueOf, type Formatting, type Properties } from './formatting.ts';
import { groupsIn, isOptional, nameOf, wordsIn, type Group, type Node } from './tree.ts';

interface Font {
  name: string;
  codePage: number;
}

/** The tables at the start of a file, which its text refers to by number. */
export interface Header {
  codePage: number;
  defaultFont: number;
  fonts: Map<number, Font>;
  /** Six hexadecimal digits each. The automatic colour has none. */
  colours: (string | undefined)[];
  /** The font, size and colour of each paragraph style, with those of the styles that it is based on. */
  styles: Map<number, Properties>;
  fontTable: Group | undefined;
  colourTable: Group | undefined;
  /** Where the words end that have to come before any table. */
  wordsEnd: number;
}

const CHARACTER_SETS: Record<string, number | undefined> = { mac: 10000, pc: 437, pca: 850 };
const DEEPEST_STYLE = 12;
const OPENING_WORD =
  /^(rtf|ansi|mac|pca?|ansicpg|fbidis|uc|nouicompat|a?def[fl]\w*|(stsh|theme|cocoa)\w+)$/;

/** Each font has a group of its own, or else they follow each other. */
function fontEntries(table: Group | undefined): Node[][] {
  const entries: Node[][] = [];
  let loose: Node[] | undefined;
  for (const node of table?.children ?? []) {
    if (node.kind === 'word' && node.name === 'f') entries.push((loose = []));
    const isEntry = node.kind === 'group' && wordsIn(node).some(({ name }) => name === 'f');
    if (isEntry) entries.push(node.children);
    else loose?.push(node);
  }
  return entries;
}

function readFonts(table: Group | undefined, source: string, usual: number): Map<number, Font> {
  return new Map(
    fontEntries(table).map((nodes) => {
      const words = nodes.filter((node) => node.kind === 'word');
      const own = valueOf(words, 'cpg') ?? CODE_PAGE_OF_CHARSET[valueOf(words, 'fcharset') ?? -1];
      const codePage = usual === UTF_8 && own === WESTERN ? usual : (own ?? usual);
      const name = textOf(nodes, source, codePage === SYMBOLS ? usual : codePage);
      return [valueOf(words, 'f') ?? 0, { name: name.replace(/;.*/, '').trim(), codePage }];
    }),
  );
}

function readColours(table: Group | undefined, source: string): (string | undefined)[] {
  if (!table) return [];
  const entries = source.slice(table.start, table.end).split(';').slice(0, -1);
  return entries.map((entry) => {
    const parts = [/\\red(\d+)/, /\\green(\d+)/, /\\blue(\d+)/].map(
      (part) => part.exec(entry)?.[1],
    );
    if (parts.every((part) => part === undefined)) return undefined;
    const digits = parts.map((part) =>
      Math.min(255, Number(part ?? 0))
        .toString(16)
        .padStart(2, '0'),
    );
    return digits.join('').toUpperCase();
  });
}

function readStyles(sheet: Group | undefined): Map<number, Properties> {
  const entries = groupsIn(sheet)
    .filter((entry) => !isOptional(entry))
    .map(wordsIn);
  const byNumber = new Map(entries.map((words) => [valueOf(words, 's') ?? 0, words]));
  function lookOf(number: number | undefined, depth: number): Properties {
    const words = byNumber.get(number ?? -1);
    if (!words || depth > DEEPEST_STYLE) return [];
    const own = words.filter(({ name }) => /^(f|fs|cf)$/.test(name));
    return [...lookOf(valueOf(words, 'sbasedon'), depth + 1), ...own];
  }
  return new Map(Array.from(byNumber.keys(), (number) => [number, lookOf(number, 0)]));
}

/** Word repeats all that a style says in each of its paragraphs. LibreOffice leaves out what the style inherits. */
export function characterOf({ character, paragraph }: Formatting, { styles }: Header): Properties {
  const style = styles.get(valueOf(paragraph, 's') ?? -1);
  return style ? [...style, ...character] : character;
}

export function readHeader(root: Group, source: string): Header {
  const words = wordsIn(root);
  const characterSet = words.find(({ name }) => /^(mac|pca?)$/.test(name))?.name ?? '';
  const codePage = valueOf(words, 'ansicpg') || (CHARACTER_SETS[characterSet] ?? WESTERN);
  const [fontTable, colourTable] = ['fonttbl', 'colortbl'].map((name) =>
    groupsIn(root).find((group) => nameOf(group) === name),
  );
  const other = root.children.find((node) => node.kind !== 'word' || !OPENING_WORD.test(node.name));
  return {
    codePage,
    defaultFont: valueOf(words, 'deff') ?? 0,
    fonts: readFonts(fontTable, source, codePage),
    colours: readColours(colourTable, source),
    styles: readStyles(groupsIn(root, 'stylesheet')[0]),
    fontTable,
    colourTable,
    wordsEnd: other?.start ?? root.end - 1,
  };
}
