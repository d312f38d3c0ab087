import type { Analysis } from '../analysis/analysis.ts';
import { levelsFrom, type Level } from '../analysis/levels.ts';
import { loopsAlong } from '../analysis/loops.ts';
import { spellPath } from '../analysis/respell.ts';
import { labelOf } from '../data/schema/sample-values.ts';
import {
  innermostItem,
  isOnly,
  isTableShape,
  type Field,
  type Shape,
} from '../data/schema/shape.ts';
import type { ParsedTemplate } from '../syntax/parse.ts';
import type { Span } from '../syntax/span.ts';
import { draftAt } from './draft.ts';
import { fitsPlaceholder } from './placeholders.ts';
import { tableText, type Column } from './table-text.ts';

const MOST_COLUMNS = 8;

/** Text for the editor to type, with the caret left before `after`; or the rows of a Word table. */
export type Insertion = { text: string; after?: string; replaces?: Span } | { rows: string[][] };

function routeOf(root: Shape, path: readonly string[]): Field[] {
  const route: Field[] = [];
  for (const name of path) {
    const field = innermostItem(route.at(-1)?.shape ?? root).fields.get(name);
    if (!field) return [];
    route.push(field);
  }
  return route;
}

/** The part of a route that is left from the nearest scope on it, and the `../` that it takes to get past fields of the same name. */
function fromScope(route: Field[], level: Level): { remaining: Field[]; up: string } {
  const levels = levelsFrom(level);
  for (const [distance, { shape, parent }] of levels.entries()) {
    const passed =
      route.slice(0, -1).findLastIndex((field) => innermostItem(field.shape) === shape) + 1;
    if (passed === 0 && parent) continue;
    const remaining = route.slice(passed);
    const nearer = levels.slice(0, distance);
    const isHidden = nearer.some((other) => other.shape.fields.has(remaining[0]?.name ?? ''));
    return {
      remaining,
      up: isHidden ? '../'.repeat(nearer.filter(({ isResult }) => !isResult).length) : '',
    };
  }
  return { remaining: route, up: '' };
}

function isScalar({ shape }: Field): boolean {
  return !shape.kinds.has('list') && !shape.kinds.has('object');
}

function columnsOf({ name, shape }: Field): Column[] {
  const fields = [...innermostItem(shape).fields.values()];
  const routes = fields.flatMap((field) =>
    isScalar(field)
      ? [[field]]
      : [...field.shape.fields.values()].filter(isScalar).map((inner) => [field, inner]),
  );
  if (routes.length === 0) return [{ label: labelOf(name), expression: '.', isNumeric: false }];
  return routes.slice(0, MOST_COLUMNS).map((route) => ({
    label: route.at(-1)?.shape.title ?? labelOf(route.map((field) => field.name).join(' ')),
    expression: spellPath(route.map((field) => field.name)),
    isNumeric: isOnly(route.at(-1)?.shape ?? shape, 'number'),
  }));
}

function isOnEmptyLine({ text }: ParsedTemplate, offset: number): boolean {
  return (
    /(^|[\n\uFFFF])[ \t]*$/.test(text.slice(Math.max(0, offset - 80), offset)) &&
    /^[ \t]*([\r\n]|$)/.test(text.slice(offset, offset + 80))
  );
}

/** A field inside a list is shown by the list's table. One inside an object is out of reach. */
function placeholderFor(
  [top, inner]: Field[],
  { delimiters }: ParsedTemplate,
): Insertion | undefined {
  if (!top || !fitsPlaceholder(top.name)) return undefined;
  const isShown = isTableShape(top.shape) || (!inner && isScalar(top));
  return isShown ? { text: delimiters.open + top.name + delimiters.close } : undefined;
}

/** What a click on a field puts at the caret: the tag that reaches it from there, inside whatever loops that takes. */
export function fieldInsertion(
  analysis: Analysis,
  path: readonly string[],
  offset: number,
  asTable: boolean,
): Insertion | undefined {
  const { parsed } = analysis;
  const route = routeOf(analysis.root, path);
  const field = route.at(-1);
  if (!field) return undefined;
  if (parsed.delimiters.isPlaceholder) return placeholderFor(route, parsed);
  const draft = draftAt(analysis, offset);
  const level = analysis.levelAt(draft?.tag.start ?? offset);
  const { remaining, up } = fromScope(route, level);
  const { subjects, rest } = loopsAlong(remaining);
  const steps = [...subjects, spellPath(rest)].map((step, index) =>
    index === 0 ? up + step : step,
  );
  if (draft)
    return { text: steps.join('[0].'), replaces: { start: draft.word.start, end: draft.word.end } };

  const tag = (inside: string): string => parsed.delimiters.open + inside + parsed.delimiters.close;
  const isList = field.shape.kinds.has('list');
  if (isList && level.shape === field.shape.item && level.shape.fields.size === 0)
    return { text: tag('.') };
  const isSection = !isScalar(field) || isOnly(field.shape, 'boolean');
  const sections = isSection ? steps : steps.slice(0, -1);
  const opening = sections.map((step) => tag(`#${step}`)).join('');
  const closing = sections
    .map((step) => tag(`/${step}`))
    .reverse()
    .join('');
  if (isList && asTable)
    return tableText(parsed.format, { columns: columnsOf(field), opening, closing, tag });

  let body = isSection ? '' : tag(steps.at(-1) ?? '');
  if (isList) body = tag(columnsOf(field)[0]?.expression ?? '.');
  if (body === '' || closing === '') return { text: opening + body, after: closing };
  if (!isOnEmptyLine(parsed, offset)) return { text: opening + body, after: ` ${closing}` };
  // In Word a tag on a line of its own would leave an empty paragraph before each item.
  const lineStart = { docx: '', rtf: '', md: '\n- ', html: '\n', txt: '\n', csv: '\n' }[
    parsed.format
  ];
  return { text: opening + lineStart + body, after: `\n${closing}` };
}
