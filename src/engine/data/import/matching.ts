import { memoize } from '../../evaluate/memoize.ts';
import { isName } from '../../syntax/tokens.ts';
import { wordsOf } from '../schema/sample-values.ts';
import {
  foldName,
  isSamePath,
  ITEM,
  listDepth,
  startsWith,
  type FieldPath,
  type TemplateField,
} from './fields.ts';

/** `customer.city` and `LINES[].PRICE` have steps; "No." and "St. Name" don't. */
const headingPath = memoize((heading): FieldPath =>
  heading
    .split(/(?<=[\p{L}\p{N}_\]])\.(?=[\p{L}_])/u)
    .flatMap((step) => step.split(/(\[\])/).filter(Boolean)),
);

function leafOf(path: FieldPath): string {
  return foldName(path.findLast((step) => step !== ITEM) ?? '');
}

/**
 * A template alone doesn't tell a condition from a loop. If a column is named like the section, it is a
 * condition, and the fields inside it stand beside it.
 */
export function resolveSections(fields: TemplateField[], headings: string[]): TemplateField[] {
  const names = new Set(headings.filter((heading) => !heading.includes(ITEM)).map(foldName));
  const section = fields.find(
    ({ path, isHolder, isTested, isDeclared }) =>
      isHolder && isTested && !isDeclared && names.has(leafOf(path)),
  );
  if (!section) return fields;
  const { length } = section.path;
  const resolved = fields.flatMap((field) => {
    if (field === section) return { path: field.path, isTested: true };
    if (!startsWith(field.path, section.path)) return field;
    const below = field.path.slice(field.path[length] === ITEM ? length + 1 : length);
    const path = [...section.path.slice(0, -1), ...below];
    const isKnown = below.length === 0 || fields.some((other) => isSamePath(other.path, path));
    return isKnown ? [] : { ...field, path };
  });
  return resolveSections(resolved, headings);
}

/** The fields that a row can fill: those of a record, or those of an item of `list`. */
export function fieldsWithin(fields: TemplateField[], list: FieldPath): TemplateField[] {
  const start = list.length > 0 ? [...list, ITEM] : [];
  return fields
    .filter(({ path, isHolder }) => !isHolder && path.length > start.length)
    .filter(({ path }) => startsWith(path, start))
    .map((field) => ({ ...field, path: field.path.slice(start.length) }));
}

const ABBREVIATIONS = new Map([
  ['no', 'number'],
  ['nr', 'number'],
  ['num', 'number'],
  ['qty', 'quantity'],
  ['amt', 'amount'],
  ['ref', 'reference'],
  ['desc', 'description'],
  ['addr', 'address'],
]);

const spellOut = memoize((name): string => {
  const words = wordsOf(name.replace('#', ' no').replaceAll('.', ' ')).split(' ');
  return foldName(words.map((word) => ABBREVIATIONS.get(word) ?? word).join(''));
});

function withoutUnit(heading: string): string {
  return heading.replace(/[([].+$/, '');
}

type Test = (heading: string, field: TemplateField) => boolean;

/** The ways in which a heading names a field's whole path, surest first. */
const PATH_TESTS: Test[] = [
  (heading, { path }) => isSamePath(headingPath(heading), path),
  (heading, { path }) => foldName(heading) === foldName(path.join('')),
  (heading, { title }) => title !== undefined && foldName(heading) === foldName(title),
  (heading, { path }) => spellOut(withoutUnit(heading)) === spellOut(path.join(' ')),
];

/** These go by the last name alone, so a namesake in any list makes them a guess. */
const LEAF_TESTS: Test[] = [
  (heading, { path }) => foldName(heading) === leafOf(path),
  (heading, { path }) =>
    spellOut(withoutUnit(heading)) === spellOut(path.findLast((step) => step !== ITEM) ?? ''),
];

/** For each heading, the field that it names, if it names just one. No field is given twice. */
export function matchFields(
  headings: string[],
  fields: TemplateField[],
): (TemplateField | undefined)[] {
  const matches: (TemplateField | undefined)[] = headings.map(() => undefined);
  for (const test of [...PATH_TESTS, ...LEAF_TESTS]) {
    headings.forEach((heading, index) => {
      if (matches[index] ?? foldName(heading) === '') return;
      const depth = listDepth(headingPath(heading));
      const named = fields.filter(
        (field) => listDepth(field.path) >= depth && test(heading, field),
      );
      const level = named.filter(({ path }) => listDepth(path) === depth);
      const [field, rival] = level.length > 0 && PATH_TESTS.includes(test) ? level : named;
      if (field && !rival && !matches.includes(field)) matches[index] = field;
    });
  }
  return matches;
}

function countMatches(headings: string[], fields: TemplateField[]): number {
  return matchFields(headings, fields).filter(
    (field, index) =>
      field && listDepth(field.path) === listDepth(headingPath(headings[index] ?? '')),
  ).length;
}

/** The lists of a record whose items have fields, or may have any. */
export function listsIn(fields: TemplateField[]): FieldPath[] {
  return fields
    .filter(({ path }) => listDepth(path) === 0)
    .filter(
      ({ path, takesAnyColumn }) =>
        takesAnyColumn === true || fieldsWithin(fields, path).length > 0,
    )
    .map(({ path }) => path);
}

/** The list whose items the columns fit best; the empty path if a record fits them as well. Columns that fit nothing become a report. */
export function bestTarget(
  headings: string[],
  fields: TemplateField[],
): { list: FieldPath; matches: number } {
  const ofRecord = fieldsWithin(fields, []);
  const lists = listsIn(fields);
  const isOnlyLoops = ofRecord.every(({ path }) => path.includes(ITEM));
  const isNested = headings.some((heading) => heading.includes(ITEM));
  const [best] = (isOnlyLoops && !isNested ? [...lists, []] : [[], ...lists])
    .map((list) => ({ list, matches: countMatches(headings, fieldsWithin(fields, list)) }))
    .sort((a, b) => b.matches - a.matches);
  if (best && best.matches > 0) return best;
  const report = fields.find(({ path, takesAnyColumn }) => takesAnyColumn && listDepth(path) === 0);
  return { list: report?.path ?? best?.list ?? [], matches: 0 };
}

/** Where a column that fills no field is kept: under a name that a tag can use, and that is free. */
export function ownPath(heading: string, fields: TemplateField[], taken: FieldPath[]): FieldPath {
  const known = fields.flatMap(({ path }) => path);
  const spell = (step: string): string => {
    if (step === ITEM) return step;
    const name = wordsOf(step.replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')).replaceAll(' ', '_');
    const usable = isName(step) ? step : name.replace(/^(?=\d|$)/, 'column_');
    return known.find((other) => other !== ITEM && foldName(other) === foldName(step)) ?? usable;
  };
  const clashes = (path: FieldPath): boolean =>
    taken.some((other) => startsWith(path, other) || startsWith(other, path));
  let path = headingPath(heading).map(spell);
  if (taken.some((other) => other.length < path.length && startsWith(path, other))) {
    const items = path.filter((step) => step === ITEM);
    path = [path.filter((step) => step !== ITEM).join('_'), ...items];
  }
  const last = path.findLastIndex((step) => step !== ITEM);
  let free = path;
  for (let copy = 2; clashes(free); copy++) free = path.with(last, `${path[last] ?? ''}_${copy}`);
  return free;
}
