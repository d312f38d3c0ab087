import { Analysis } from '../../analysis/analysis.ts';
import type { TagFacts } from '../../analysis/facts.ts';
import { shapeFromTemplate } from '../../analysis/learn.ts';
import { memoize } from '../../evaluate/memoize.ts';
import type { CompiledTemplate } from '../../template.ts';
import { labelOf } from '../schema/sample-values.ts';
import { DATE_KINDS, isOnly, isUnknown, type Shape } from '../schema/shape.ts';
import { addListsOfTags } from './lists-of-tags.ts';

export type ColumnType = 'text' | 'number' | 'date' | 'yes-no';

/** The step from a list to its items, as in `['lines', ITEM, 'price']`. */
export const ITEM = '[]';

export type FieldPath = readonly string[];

/** A place in a record that the template or its schema knows. */
export interface TemplateField {
  path: FieldPath;
  /** What it has to be, where more than its name says so. */
  type?: ColumnType;
  /** It decides whether something is shown. */
  isTested?: boolean;
  /** Tags print it as it is, with no format or calculation. */
  isOnlyPrinted?: boolean;
  isDeclared?: boolean;
  /** A list or an object, with fields of its own. */
  isHolder?: boolean;
  /** A list whose items may have any fields, as the rows of a report. */
  takesAnyColumn?: boolean;
  /** The schema's name for it. */
  title?: string;
}

interface Uses {
  tested: Set<Shape>;
  onlyPrinted: Set<Shape>;
  /** The items that may have any fields. */
  rows: Set<Shape>;
}

const DEEPEST = 8;

/** What is left of a name without its case, accents, spaces and punctuation. */
export const foldName = memoize((name): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}]|[\u0300-\u036F]/gu, '')
    .replaceAll('ß', 'ss'),
);

export function startsWith(path: FieldPath, start: FieldPath): boolean {
  return start.every((step, index) => path[index] === step);
}

export function isSamePath(path: FieldPath, other: FieldPath): boolean {
  return path.length === other.length && startsWith(path, other);
}

export function listDepth(path: FieldPath): number {
  return path.filter((step) => step === ITEM).length;
}

export function fieldLabel({ path }: TemplateField): string {
  return path
    .filter((step) => step !== ITEM)
    .map(labelOf)
    .join(' › ');
}

function typeOf(shape: Shape): ColumnType | undefined {
  if (isUnknown(shape) || shape.mayAlsoBe) return undefined;
  if (isOnly(shape, 'number')) return 'number';
  if (isOnly(shape, 'boolean')) return 'yes-no';
  if (isOnly(shape, ...DATE_KINDS)) return 'date';
  return isOnly(shape, 'text', 'number-text', 'false-text', 'loose-date') ? 'text' : undefined;
}

/** `holders` are the ids of the declarations above, since a schema may contain itself. */
function walk(
  shape: Shape,
  path: FieldPath,
  uses: Uses,
  holders: (string | undefined)[] = [],
): TemplateField[] {
  if (path.length > DEEPEST) return [];
  const inner = [...shape.fields.values()]
    .filter(({ id }) => id === undefined || !holders.includes(id))
    .flatMap((field) => walk(field.shape, [...path, field.name], uses, [...holders, field.id]));
  const items = shape.item ? walk(shape.item, [...path, ITEM], uses, holders) : [];
  const takesAnyColumn = shape.item !== undefined && uses.rows.has(shape.item);
  const isHolder = inner.length + items.length > 0 || uses.rows.has(shape) || takesAnyColumn;
  if (path.length === 0 || (isHolder && path.at(-1) === ITEM)) return [...inner, ...items];
  const isTested = uses.tested.has(shape) || shape.kinds.has('boolean');
  const { declared, title } = shape;
  const own = {
    takesAnyColumn,
    path,
    type: typeOf(shape),
    isTested,
    isHolder,
    isDeclared: !!declared,
    title,
  };
  return [{ ...own, isOnlyPrinted: uses.onlyPrinted.has(shape) }, ...inner, ...items];
}

function usesIn({ facts }: Analysis): Omit<Uses, 'rows'> {
  const tested = facts.flatMap(({ tag, shape, demands }) => [
    ...(tag.role === 'open' ? [shape] : []),
    ...demands.filter(({ need }) => need === 'condition').map((demand) => demand.shape),
  ]);
  const isPlain = ({ tag }: TagFacts): boolean =>
    tag.expression?.kind === 'name' || tag.expression?.kind === 'member';
  const printing = facts.filter((fact) => isPlain(fact) && fact.tag.definition?.printsText);
  const onlyPrinted = new Set(printing.map(({ shape }) => shape));
  for (const { references } of facts.filter((fact) => !isPlain(fact))) {
    for (const { field } of references) if (field) onlyPrinted.delete(field.shape);
  }
  return { tested: new Set(tested), onlyPrinted };
}

/** In the order of the template. What `declared`, the shape of a schema, says of a field holds. */
export function templateFields(
  { parsed, subTemplates }: CompiledTemplate,
  declared?: Shape,
): TemplateField[] {
  const learnt = shapeFromTemplate(parsed, subTemplates);
  const analysis = new Analysis(parsed, learnt);
  const uses = { ...usesIn(analysis), rows: addListsOfTags(analysis, declared) };
  const fields = new Map<string, TemplateField>();
  for (const field of [learnt, declared ?? []].flat().flatMap((shape) => walk(shape, [], uses))) {
    const key = field.path.join('\n');
    const known = fields.get(key);
    // A schema's bare "string" may still be a date to the template.
    const type = field.type === 'text' && known?.type === 'date' ? 'date' : field.type;
    fields.set(key, {
      ...field,
      type: type ?? known?.type,
      takesAnyColumn: (known ?? field).takesAnyColumn,
      isOnlyPrinted: (known ?? field).isOnlyPrinted,
      isTested: field.isTested === true || known?.isTested,
    });
  }
  return [...fields.values()];
}
