import { isList, isObject } from '../../evaluate/values.ts';
import { printJson } from '../json-document.ts';
import { sampleNumber, sampleText, type SamplePlace } from './sample-values.ts';
import { nodesIn, type DeclaredSchema, type SchemaNode } from './schema-file.ts';

const USUAL_ITEMS = 3;
const MOST_ITEMS = 100;
const MOST_VALUES = 5_000;
const DEEPEST = 12;

function numberAt(node: SchemaNode, keyword: string): number | undefined {
  const value = node[keyword];
  return typeof value === 'number' ? value : undefined;
}

function typeOf(node: SchemaNode): unknown {
  const types = [node.type ?? []].flat();
  if (types.length > 0) return types.find((type) => type !== 'null') ?? 'null';
  if (node.properties) return 'object';
  return (node.items ?? node.prefixItems) ? 'array' : 'string';
}

function boundedNumber(node: SchemaNode, place: SamplePlace): number {
  const isWhole = typeOf(node) === 'integer';
  const step = numberAt(node, 'multipleOf') ?? (isWhole ? 1 : 0.01);
  const bound = (keyword: string, fallback: number): number =>
    (numberAt(node, keyword) ?? fallback) / step;
  const least = Math.max(
    Math.ceil(bound('minimum', -Infinity)),
    Math.floor(bound('exclusiveMinimum', -Infinity)) + 1,
  );
  const most = Math.min(
    Math.floor(bound('maximum', Infinity)),
    Math.ceil(bound('exclusiveMaximum', Infinity)) - 1,
  );
  const steps = Math.min(most, Math.max(least, Math.round(sampleNumber(place) / step)));
  return Number((steps * step).toPrecision(12));
}

function boundedText(node: SchemaNode, place: SamplePlace): string {
  const text = sampleText(place, typeof node.format === 'string' ? node.format : undefined);
  const least = Math.min(numberAt(node, 'minLength') ?? 0, 1000);
  return text.padEnd(least, ` ${text}`).slice(0, numberAt(node, 'maxLength'));
}

class Sampler {
  private readonly schema: DeclaredSchema;
  /** The schemas of the objects and lists around the value that is being made. */
  private readonly ancestors: SchemaNode[][] = [];
  private made = 0;

  constructor(schema: DeclaredSchema) {
    this.schema = schema;
  }

  value(nodes: SchemaNode[], place: SamplePlace): unknown {
    this.made++;
    const parts = this.partsOf(nodes);
    const merged = Object.fromEntries(parts.toReversed().flatMap((part) => Object.entries(part)));
    if ('const' in merged) return merged.const;
    const given = [merged.examples, merged.enum].find(
      (values) => isList(values) && values.length > 0,
    );
    if (isList(given)) return given[place.index % given.length];
    if ('default' in merged) return merged.default;

    const type = typeOf(merged);
    if (type === 'null') return null;
    if (type === 'boolean') return place.index % 2 === 0;
    if (type === 'number' || type === 'integer') return boundedNumber(merged, place);
    if (type === 'string') return boundedText(merged, place);
    this.ancestors.push(parts);
    const value = type === 'array' ? this.list(merged, place) : this.object(parts, place);
    this.ancestors.pop();
    return value;
  }

  /** All that holds for the value, with the first branch of each choice that is not null. */
  private partsOf(nodes: SchemaNode[]): SchemaNode[] {
    const parts = new Set(nodes);
    for (const part of parts) {
      const branches = [part.anyOf, part.oneOf].flatMap((choice) =>
        nodesIn(choice)
          .filter((branch) => branch.type !== 'null')
          .slice(0, 1),
      );
      for (const other of [...this.schema.conjuncts(part), ...branches]) parts.add(other);
    }
    return [...parts];
  }

  /** A schema that contains itself is followed once more, and no further. */
  private isExhausted(nodes: SchemaNode[]): boolean {
    const parts = this.partsOf(nodes).filter((part) => part.properties);
    const repeats = this.ancestors.filter((outer) => parts.some((part) => outer.includes(part)));
    return repeats.length > 1 || this.ancestors.length > DEEPEST || this.made > MOST_VALUES;
  }

  private list(node: SchemaNode, place: SamplePlace): unknown[] {
    const tuple = node.prefixItems ?? node.items;
    if (isList(tuple))
      return tuple.map((item, index) => this.value(nodesIn(item), { ...place, index }));
    const items = nodesIn(node.items);
    if (this.isExhausted(items)) return [];
    const usual = this.ancestors.length > 2 ? USUAL_ITEMS - 1 : USUAL_ITEMS;
    const wanted = Math.max(usual, numberAt(node, 'minItems') ?? 0);
    const length = Math.min(wanted, numberAt(node, 'maxItems') ?? Infinity, MOST_ITEMS);
    return Array.from({ length }, (_item, position) =>
      this.value(items, { ...place, index: place.index * length + position }),
    );
  }

  private object(parts: SchemaNode[], place: SamplePlace): unknown {
    const declarations = parts.map(({ properties }) => properties).filter(isObject);
    const required = parts.flatMap((part) =>
      isList(part.required) ? part.required.map(String) : [],
    );
    const names = new Set([...declarations.flatMap(Object.keys), ...required]);
    const entries = [...names].flatMap((name) => {
      const declared = declarations
        .filter((other) => Object.hasOwn(other, name))
        .map((other) => other[name]);
      const nodes = nodesIn(declared);
      const isNeeded =
        required.includes(name) && this.ancestors.length <= DEEPEST && this.made <= MOST_VALUES;
      if (declared.includes(false) || (this.isExhausted(nodes) && !isNeeded)) return [];
      return [[name, this.value(nodes, { name, holder: place.name, index: place.index })]];
    });
    return Object.fromEntries(entries);
  }
}

/** JSON text of a plausible record. It meets the schema's types, choices and bounds, but not its patterns. */
export function sampleData(schema: DeclaredSchema): string {
  const record = new Sampler(schema).value([schema.record], { name: '', holder: '', index: 0 });
  return `${printJson(isObject(record) ? record : {})}\n`;
}
