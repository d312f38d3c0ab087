import type { Analysis } from '../analysis/analysis.ts';
import { findInData } from '../analysis/data-places.ts';
import type { Reference } from '../analysis/facts.ts';
import { findOptionHolders } from '../analysis/option-holders.ts';
import { respell, withClosingTag } from '../analysis/respell.ts';
import { optionsKeyOf } from '../content/reports/early-shape.ts';
import { spanOfNode } from '../data/json-document.ts';
import { sampleOf, type Field, type Shape } from '../data/schema/shape.ts';
import { readProperty } from '../evaluate/values.ts';
import type { Evidence } from '../lint/evidence.ts';
import { isPlainName } from '../syntax/tokens.ts';
import type { Location, TextEdit } from '../types.ts';

export type RenameOutcome =
  | { edits: Record<Exclude<Location['source'], 'query'>, TextEdit[]>; refusal?: undefined }
  | { refusal: string };

/** The new name of each field, by its id. */
type NewNames = Map<string | undefined, string>;

/** A field's options go with it: `logo_width` with `logo`. */
function newNamesFor(analysis: Analysis, field: Field, name: string): NewNames {
  const names: NewNames = new Map([[field.id, name]]);
  for (const { subject, holder, options } of findOptionHolders(analysis)) {
    if (subject.field?.id !== field.id) continue;
    for (const key of options.keys()) {
      const id = holder.fields.get(key)?.id;
      if (id !== undefined) names.set(id, name + key.slice(field.name.length));
    }
  }
  return names;
}

function newNameOf({ field, countedLoop, name }: Reference, names: NewNames): string | undefined {
  if (field?.id !== undefined) return names.get(field.id);
  const list = countedLoop?.field;
  const listName = list?.id === undefined ? undefined : names.get(list.id);
  return list && listName && name.startsWith(`${list.name}_`)
    ? listName + name.slice(list.name.length)
    : undefined;
}

/** Whether a tag would come to read another field than it does now. */
function wouldBeCaptured(
  { holders, holder, field: target, name: used }: Reference,
  field: Field,
  name: string,
): boolean {
  const nearer = holder ? holders.slice(0, holders.indexOf(holder)) : [];
  if (target?.id === field.id) return nearer.some((shape) => shape.fields.has(name));
  return used === name && nearer.some((shape) => shape.fields.get(field.name)?.id === field.id);
}

/** Whether a tag reads the field for some items and another one for the rest, or may do for all that is known. */
function mayAlsoRead(
  { holders, field: target, name, isUnknown, countedLoop }: Reference,
  field: Field,
): boolean {
  if (name !== field.name || countedLoop) return false;
  if (!target) return !isUnknown;
  const candidates = holders.flatMap((shape) => shape.fields.get(name) ?? []);
  return (
    target.isPatchy === true &&
    candidates.length > 1 &&
    candidates.some(({ id }) => id === field.id)
  );
}

/** Each `$ref` that leads through a renamed property. */
function referenceEdits(
  { schema: file }: Evidence,
  { schemaPaths: [home] = [] }: Field,
  name: string,
): TextEdit[] {
  if (!file?.schema || !home) return [];
  const pointer = `#/${home.join('/')}`;
  return file.schema
    .references()
    .filter(({ reference }) => `${reference}/`.startsWith(`${pointer}/`))
    .map(({ reference, path }) => {
      const text = JSON.stringify(
        pointer.replace(/[^/]*$/, () => name) + reference.slice(pointer.length),
      );
      return { ...file.json.valueSpan(path), text };
    });
}

/** AOP's rows and their settings find each other by their names. */
function whyNameIsFixed(
  analysis: Analysis,
  { data }: Evidence,
  { name }: Field,
): string | undefined {
  const readers = analysis.facts.filter(({ tag }) => tag.definition?.companions);
  const references = readers.flatMap((facts) => facts.references);
  const isPaired = references.some(({ field, holders }) => {
    const options = field && optionsKeyOf(field.name);
    if (!options || (name !== field.name && name !== options)) return false;
    // Beside the `data` of an entry, the settings are no field.
    const isBesideData = data?.records.some(({ values }) => readProperty(values, options));
    return holders.some(({ fields }) => fields.has(options)) || isBesideData;
  });
  return isPaired
    ? `A report's rows and its settings belong together by the names that AOP gives them, so "${name}" has to keep its name.`
    : undefined;
}

function whyNot(
  analysis: Analysis,
  evidence: Evidence,
  holder: Shape,
  field: Field,
  name: string,
): string | undefined {
  if (!isPlainName(name))
    return `"${name}" can't be a name in a tag. A name starts with a letter, goes on with letters, digits and underscores, and is not true, false, null or this.`;
  if (evidence.hasErrors)
    return 'The data or the schema has a mistake. Mend it first, so that the field is renamed there too.';
  if (holder.fields.has(name) || sampleOf(holder)?.fields.has(name))
    return `There already is a field "${name}" beside this one.`;
  const all = analysis.facts.flatMap(({ references }) => references);
  if (all.some((reference) => mayAlsoRead(reference, field)))
    return `A tag reads "${field.name}" from this place at times, and from another at others. Make that tag say which, and try again.`;
  const isBareArgument = analysis.facts.some(({ bareArguments }) =>
    bareArguments.some(({ start, end }) => analysis.parsed.text.slice(start, end) === name),
  );
  if (isBareArgument)
    return `A filter has the argument ${name} without quotes, which would come to read this field. Put it in quotes first.`;
  const isCaptured = all.some((reference) => wouldBeCaptured(reference, field, name));
  return isCaptured
    ? `A loop has a field "${name}" in reach too, and its tags would come to read the wrong one.`
    : undefined;
}

/** Renames a field in the template, the data and the schema. Other fields of the same name are left alone. */
export function renameField(
  analysis: Analysis,
  evidence: Evidence,
  holder: Shape,
  field: Field,
  name: string,
): RenameOutcome {
  if (name === field.name) return { edits: { template: [], data: [], schema: [] } };
  const refusal =
    whyNameIsFixed(analysis, evidence, field) ?? whyNot(analysis, evidence, holder, field, name);
  if (refusal) return { refusal };
  const names = newNamesFor(analysis, field, name);
  /** One declaration may serve several places, each with its own list of required fields. */
  const renamed = new Set([...holder.fields.values()].filter(({ id }) => names.has(id)));

  const template = analysis.facts.flatMap(({ tag, references }) => {
    const edits = references.flatMap((reference) => {
      const newName = newNameOf(reference, names);
      if (newName && reference.field) renamed.add(reference.field);
      return newName ? respell(reference, [newName]) : [];
    });
    return edits.length > 0 ? withClosingTag(edits, tag, analysis.blocks.openedBy(tag)?.close) : [];
  });

  const occurrences = evidence.data
    ? findInData(evidence.data, analysis.root, ({ id }) => names.has(id))
    : [];
  const data = occurrences.map((occurrence) => {
    renamed.add(occurrence.field);
    return { ...spanOfNode(occurrence.key), text: JSON.stringify(names.get(occurrence.field.id)) };
  });

  const schema = new Map<number, TextEdit>();
  for (const { id, schemaPaths = [] } of renamed) {
    for (const path of schemaPaths) {
      const json = evidence.schema?.json;
      const span = typeof path.at(-1) === 'number' ? json?.valueSpan(path) : json?.keySpan(path);
      if (span) schema.set(span.start, { ...span, text: JSON.stringify(names.get(id)) });
    }
  }
  return {
    edits: {
      template,
      data,
      schema: [...schema.values(), ...referenceEdits(evidence, field, name)],
    },
  };
}
