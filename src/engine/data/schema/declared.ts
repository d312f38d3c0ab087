import { isList, isNothing, isObject } from '../../evaluate/values.ts';
import type { JsonPath } from '../json-document.ts';
import { nodesIn, type DeclaredSchema, type SchemaNode } from './schema-file.ts';
import { isTextKind, kindOf, shapeOf, type Field, type Kind, type Shape } from './shape.ts';

/** `undefined` stands for no restriction. */
type Allowed = unknown[] | undefined;

const KINDS: Record<string, Kind> = {
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  object: 'object',
  array: 'list',
};

/** Formats whose texts are neither dates nor numbers. */
const WORDY_FORMATS = /^(e-?mail|idn-email|ur[il].*|iri.*|hostname|uuid|ipv[46])$/;

function intersect(first: Allowed, second: Allowed): Allowed {
  return first && second ? first.filter((value) => second.includes(value)) : (first ?? second);
}

function ownTypes({ type }: SchemaNode): Allowed {
  if (type === undefined) return undefined;
  return [type].flat().map((name) => (name === 'integer' ? 'number' : name));
}

function ownChoices(node: SchemaNode): Allowed {
  if ('const' in node) return [node.const];
  if (isList(node.enum)) return node.enum;
  return node.type === 'null' ? [null] : undefined;
}

function firstText(nodes: SchemaNode[], keyword: string): string | undefined {
  return nodes.map((node) => node[keyword]).find((value) => typeof value === 'string');
}

/** The shape that a schema gives one place of the data. What lies below is worked out on demand, so a schema may contain itself. */
class DeclaredShape implements Shape {
  readonly kinds = new Map<Kind, unknown>();
  readonly isNullable: boolean;
  readonly isOpen: boolean;
  readonly declared: { sample?: Shape };
  readonly choices: Allowed;
  readonly format: string | undefined;
  readonly title: string | undefined;
  readonly description: string | undefined;
  private readonly schema: DeclaredSchema;
  /** The nodes that hold for every value. */
  private readonly certain: SchemaNode[];
  /** Those, and the nodes of all branches. */
  private readonly possible: SchemaNode[];
  private knownFields: Map<string, Field> | undefined;
  private knownItem: Shape | undefined;

  constructor(schema: DeclaredSchema, node: SchemaNode, sample: Shape | undefined) {
    this.schema = schema;
    this.declared = { sample };
    this.certain = schema.conjuncts(node);
    this.possible = this.reachableFrom(node);
    this.format = firstText(this.possible, 'format');
    this.title = firstText(this.possible, 'title');
    this.description = firstText(this.possible, 'description');
    this.isOpen =
      !this.possible.some(({ properties }) => properties) ||
      this.possible.some((other) => other.additionalProperties ?? other.patternProperties);

    const types = this.allowed(node, ownTypes) ?? this.impliedTypes();
    this.choices = this.allowed(node, ownChoices);
    this.isNullable = (this.choices ?? types).some((value) => value === null || value === 'null');
    const kinds = this.choices
      ? this.choices.filter((choice) => !isNothing(choice)).map(kindOf)
      : types.flatMap((type) => this.kindsOf(type));
    for (const kind of kinds) this.kinds.set(kind, sample?.kinds.get(kind));
  }

  get fields(): Map<string, Field> {
    if (!this.knownFields) {
      const names = this.possible.flatMap(({ properties }) => Object.keys(properties ?? {}));
      const others = this.isOpen ? (this.declared.sample?.fields ?? []) : [];
      const fields = new Map(Array.from(new Set(names), (name) => [name, this.field(name)]));
      for (const [name, field] of others) {
        if (!fields.has(name)) fields.set(name, field);
      }
      this.knownFields = fields;
    }
    return this.knownFields;
  }

  get item(): Shape | undefined {
    if (!this.kinds.has('list')) return undefined;
    const itemsOf = (node: SchemaNode): SchemaNode[] =>
      isObject(node.items) && !node.prefixItems
        ? [node.items]
        : [{ anyOf: [...nodesIn(node.prefixItems), ...nodesIn(node.items)] }];
    this.knownItem ??= this.below(
      (node) => ((node.items ?? node.prefixItems) ? itemsOf(node) : []),
      this.declared.sample?.item,
    );
    return this.knownItem;
  }

  get otherField(): Shape | undefined {
    const others = ({ additionalProperties }: SchemaNode): SchemaNode[] =>
      nodesIn(additionalProperties);
    return this.possible.some((node) => others(node).length > 0)
      ? this.below(others, undefined)
      : undefined;
  }

  /** Wherever else the schema names a field: in `required`, in a test under `if` or `not`, in a dependency. */
  private mentionsOf(name: string): JsonPath[] {
    const tests = this.possible
      .flatMap((node) => nodesIn([node.if, node.not]))
      .flatMap((test) => this.reachableFrom(test));
    const inList = (list: unknown, path: JsonPath): JsonPath[] =>
      isList(list) && list.includes(name) ? [[...path, list.indexOf(name)]] : [];
    const asKey = (map: unknown, path: JsonPath): JsonPath[] =>
      isObject(map) && Object.hasOwn(map, name) ? [[...path, name]] : [];
    return [...this.possible, ...tests].flatMap((node) => {
      const path = this.schema.pathOf(node);
      const dependencies = ['dependentRequired', 'dependentSchemas', 'dependencies'].flatMap(
        (keyword) => [
          ...asKey(node[keyword], [...path, keyword]),
          ...Object.entries(node[keyword] ?? {}).flatMap(([key, list]) =>
            inList(list, [...path, keyword, key]),
          ),
        ],
      );
      return [
        ...asKey(node.properties, [...path, 'properties']),
        ...inList(node.required, [...path, 'required']),
        ...dependencies,
      ];
    });
  }

  private field(name: string): Field {
    const sample = this.declared.sample?.fields.get(name);
    const declares = ({ properties }: SchemaNode): boolean =>
      isObject(properties) && Object.hasOwn(properties, name);
    const requires = ({ required }: SchemaNode): boolean =>
      isList(required) && required.includes(name);
    const [home = {}] = this.possible.filter(declares);
    const homePath = [...this.schema.pathOf(home), 'properties', name];
    const schemaPaths = [homePath, ...this.mentionsOf(name)];
    const declarations = (node: SchemaNode): SchemaNode[] =>
      declares(node) ? nodesIn((node.properties as SchemaNode)[name]) : [];
    return {
      ...sample,
      name,
      shape: this.below(declarations, sample?.shape),
      id: JSON.stringify(homePath),
      isOptional: !this.certain.some(requires),
      schemaPaths,
    };
  }

  /** The shape of a field or an item, from what each of the nodes says of it. */
  private below(pick: (node: SchemaNode) => SchemaNode[], sample: Shape | undefined): Shape {
    const allOf = this.certain.flatMap(pick);
    const branches = this.possible.filter((node) => !this.certain.includes(node)).flatMap(pick);
    // Where something holds for certain, a branch may add fields to it but narrows nothing.
    const node = allOf.length > 0 ? { allOf, then: { anyOf: branches } } : { anyOf: branches };
    return declaredShape(this.schema, node, sample);
  }

  private reachableFrom(node: SchemaNode): SchemaNode[] {
    const found = new Set([node]);
    for (const next of found) {
      const dependent = Object.values(next.dependentSchemas ?? next.dependencies ?? {});
      const branches = [
        this.schema.target(next),
        next.allOf,
        next.anyOf,
        next.oneOf,
        next.then,
        next.else,
        dependent,
      ];
      for (const other of branches.flatMap(nodesIn)) found.add(other);
    }
    return [...found];
  }

  /** What all conjuncts allow, where each set of alternatives allows what any of them does. */
  private allowed(
    node: SchemaNode,
    own: (node: SchemaNode) => Allowed,
    known = new Map<SchemaNode, Allowed>(),
  ): Allowed {
    const union = (alternatives: unknown): Allowed => {
      const each = nodesIn(alternatives).map((branch) => {
        if (!known.has(branch)) known.set(branch, this.allowed(branch, own, known));
        return known.get(branch);
      });
      return each.length === 0 || each.includes(undefined) ? undefined : [...new Set(each.flat())];
    };
    return this.schema
      .conjuncts(node)
      .flatMap((part) => [own(part), union(part.anyOf), union(part.oneOf)])
      .reduce(intersect);
  }

  private impliedTypes(): unknown[] {
    const types = [];
    if (this.possible.some(({ properties }) => properties)) types.push('object');
    if (this.possible.some(({ items, prefixItems }) => items ?? prefixItems)) types.push('array');
    return types;
  }

  private kindsOf(type: unknown): Kind[] {
    if (type !== 'string') return [KINDS[String(type)] ?? []].flat();
    const { format = '' } = this;
    if (format === 'date' || format === 'date-time') return [format];
    if (WORDY_FORMATS.test(format)) return ['text'];
    if (/^(decimal|number|u?int\w*|float|double)$/.test(format)) return ['number-text'];
    // A bare "string" doesn't say whether it holds a date or a number; the data may.
    const seen = [...(this.declared.sample?.kinds.keys() ?? [])].filter(isTextKind);
    return seen.length > 0 ? seen : ['text', 'loose-date'];
  }
}

/** Where the schema says nothing of a value's type, what the data shows stands in. */
export function declaredShape(
  schema: DeclaredSchema,
  node: SchemaNode,
  sample: Shape | undefined,
): Shape {
  const shape = new DeclaredShape(schema, node, sample);
  if (shape.kinds.size > 0) return shape;
  return { ...(sample ?? shapeOf()), title: shape.title, description: shape.description };
}
