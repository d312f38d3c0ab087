/** Numbered lists that start again in each pass. The pass leaves a mark, and the list is copied afterwards. */
import type { Section } from '../../../syntax/tag.ts';
import { restartsIn, type Layout, type ListItems } from '../../list-restarts.ts';
import { splice } from '../edit/splice.ts';
import { valueOf } from '../read/formatting.ts';
import { BULLET_FORMAT } from '../read/labels.ts';
import { groupsIn, parseGroup, wordsIn, type Group } from '../read/tree.ts';
import type { Line } from '../view.ts';
import { rewritten } from '../write/rewrite.ts';
import type { Plan } from './plan.ts';

const MARK = 'galleyrestart';
/** RTF numbers its lists up to here. */
const LAST_LIST = 2000;

/** The two entries of a list: paragraphs name its override by `\ls`, and that names it by `\listid`. */
interface Definition {
  override: Group;
  list: Group;
}

function numberIn(group: Group | undefined, name: string): number | undefined {
  return valueOf(wordsIn(group), name);
}

class ListTables {
  readonly lists: Group | undefined;
  readonly overrides: Group | undefined;

  constructor(root: Group) {
    [this.lists] = groupsIn(root, 'listtable');
    [this.overrides] = groupsIn(root, 'listoverridetable');
  }

  definitionOf(number: number): Definition | undefined {
    const override = groupsIn(this.overrides).find((one) => numberIn(one, 'ls') === number);
    const id = numberIn(override, 'listid');
    const list = groupsIn(this.lists, 'list').find((one) => numberIn(one, 'listid') === id);
    return override && list && { override, list };
  }
}

function formatOf({ paragraph }: Line, name: string): number | undefined {
  return valueOf(paragraph.mark.formatting.paragraph, name);
}

/** Numbered headings are no list: they count on through the whole document. */
function findLists({ view }: Plan): (ListItems & { number: number })[] {
  const tables = new ListTables(view.file.root);
  const linesByList = new Map<number, Line[]>();
  for (const line of view.lines) {
    const number = formatOf(line, 'ls');
    if (!number) continue;
    if (!linesByList.has(number)) linesByList.set(number, []);
    linesByList.get(number)?.push(line);
  }
  return [...linesByList].flatMap(([number, paragraphs]) => {
    const depths = paragraphs.map((line) => formatOf(line, 'ilvl') ?? 0);
    const top = depths.reduce((least, depth) => Math.min(least, depth));
    const level = groupsIn(tables.definitionOf(number)?.list, 'listlevel')[top];
    const hasHeadings = paragraphs.some((line) => (formatOf(line, 'outlinelevel') ?? 9) < 9);
    if (!level || numberIn(level, 'levelnfc') === BULLET_FORMAT || hasHeadings) return [];
    return { number, paragraphs, topItems: depths.filter((depth) => depth === top).length };
  });
}

/** What to write at the start of each pass, for the sections that restart a list. */
export function restartMarks(plan: Plan): Map<Section, string> {
  const sections = [...plan.placements.keys()];
  const lists = sections.length > 0 ? findLists(plan) : [];
  const layout: Layout = {
    text: plan.view.text,
    paragraphs: plan.view.lines,
    sections,
    tagsIn: (span) => plan.tagsIn(span),
    repeatsRows: (section) => plan.placements.get(section)?.rows !== undefined,
  };
  const marks = new Map<Section, string>();
  for (const section of sections) {
    const restarted = lists.filter((list) => restartsIn(layout, section, list));
    if (restarted.length > 0)
      marks.set(section, restarted.map(({ number }) => `\\${MARK}${number} `).join(''));
  }
  return marks;
}

/** `copies` leads from the number of each new list to that of its original. */
function withCopies(rtf: string, tables: ListTables, copies: Map<number, number>): string {
  if (!tables.lists || !tables.overrides) return rtf;
  const takenIds = new Set(groupsIn(tables.lists).map((list) => numberIn(list, 'listid')));
  const added = { list: '', override: '' };
  let listid = 0;
  for (const [ls, original] of copies) {
    do listid++;
    while (takenIds.has(listid));
    const definition = tables.definitionOf(original);
    for (const kind of ['list', 'override'] as const) {
      added[kind] += rewritten(
        rtf.slice(definition?.[kind].start, definition?.[kind].end),
        (node) => {
          if (node.kind !== 'word') return undefined;
          if (node.name === 'listid') return `\\listid${listid} `;
          return node.name === 'ls' ? `\\ls${ls} ` : undefined;
        },
      );
    }
  }
  return splice(rtf, [
    { start: tables.lists.end - 1, end: tables.lists.end - 1, text: added.list },
    { start: tables.overrides.end - 1, end: tables.overrides.end - 1, text: added.override },
  ]);
}

/** Takes out the marks. The items after a list's second mark, and after each further one, get a copy of the list. */
export function restartLists(rtf: string): string {
  const root = parseGroup(rtf, rtf.indexOf('{'));
  const tables = new ListTables(root);
  let last = groupsIn(tables.overrides).reduce(
    (most, one) => Math.max(most, numberIn(one, 'ls') ?? 0),
    0,
  );
  const current = new Map<number, number>();
  const restarting = new Set<number>();
  const copies = new Map<number, number>();
  const renumbered = rewritten(rtf.slice(root.start, root.end), (node) => {
    if (node.kind !== 'word' || node.value === undefined) return undefined;
    const { name, value } = node;
    if (name === MARK) {
      if (!current.has(value)) current.set(value, value);
      else if (tables.definitionOf(value)) restarting.add(value);
      return '';
    }
    if (name !== 'ls' || !current.has(value)) return undefined;
    if (restarting.delete(value) && last < LAST_LIST) {
      copies.set(++last, value);
      current.set(value, last);
    }
    return `\\ls${current.get(value) ?? value} `;
  });
  // The tables stand before the first mark, so they are where they were.
  return withCopies(rtf.slice(0, root.start) + renumbered + rtf.slice(root.end), tables, copies);
}
