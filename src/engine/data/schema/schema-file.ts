import { dereference, type Schema, type SchemaDraft } from '@cfworker/json-schema';
import { locate } from '../../diagnostics/locate.ts';
import type { Finding } from '../../diagnostics/finding.ts';
import { isList, isObject, type DataObject } from '../../evaluate/values.ts';
import type { Diagnostic } from '../../types.ts';
import { JsonDocument, printJson, type JsonPath } from '../json-document.ts';
import { parseJson } from '../json.ts';
import { checkSchema, subschemasOf } from './check-schema.ts';
import { normaliseSchema } from './normalise.ts';

/** One object of a JSON Schema. */
export type SchemaNode = DataObject;

/** References are resolved against this. Nothing is ever fetched from it. */
const BASE = 'galley:/schema';

export function nodesIn(value: unknown): SchemaNode[] {
  return (isList(value) ? value : [value]).filter(isObject);
}

/** A JSON Schema that was found to be sound. */
export class DeclaredSchema {
  readonly text: string;
  readonly draft: SchemaDraft;
  readonly lookup: Record<string, Schema | boolean>;
  private readonly root: SchemaNode;
  private readonly paths: Map<SchemaNode, JsonPath>;

  constructor(root: SchemaNode, text: string) {
    this.text = text;
    this.root = root;
    const version = typeof root.$schema === 'string' ? root.$schema : '';
    this.draft = /draft-0[467]/.test(version) ? '7' : '2020-12';
    this.paths = subschemasOf(root);
    this.lookup = dereference(root, Object.create(null) as typeof this.lookup, new URL(BASE));
  }

  /** The schema of one record. That of a list describes the list of records, or AOP's envelope. */
  get record(): SchemaNode {
    const item = this.itemOf(this.root);
    const fields = this.conjuncts(item)
      .map(({ properties }) => properties)
      .find(isObject);
    const isEnvelope = item !== this.root && fields?.filename !== undefined;
    return isEnvelope && isObject(fields.data) ? this.itemOf(fields.data) : item;
  }

  pathOf(node: SchemaNode): JsonPath {
    return this.paths.get(node) ?? [];
  }

  /** Each `$ref`, with the path of its value. */
  references(): { reference: string; path: JsonPath }[] {
    return [...this.paths].flatMap(([{ $ref }, path]) =>
      typeof $ref === 'string' ? { reference: $ref, path: [...path, '$ref'] } : [],
    );
  }

  /** What the node's `$ref` leads to. */
  target(node: SchemaNode): SchemaNode | boolean | undefined {
    const address = node.__absolute_ref__;
    return typeof address === 'string' ? this.lookup[address] : undefined;
  }

  /** The node and all that holds with it, through `$ref` and `allOf`. */
  conjuncts(node: SchemaNode): SchemaNode[] {
    const found = new Set([node]);
    for (const next of found) {
      for (const other of [...nodesIn(this.target(next)), ...nodesIn(next.allOf)]) found.add(other);
    }
    return [...found];
  }

  /** The references that lead nowhere, or only back to themselves. */
  faultyReferences(json: JsonDocument): Finding[] {
    return [...this.paths].flatMap(([node, path]) => {
      if (typeof node.$ref !== 'string') return [];
      const reason = this.whyFaulty(node, node.$ref);
      return reason
        ? { code: 'bad-schema', message: reason, span: json.valueSpan([...path, '$ref']) }
        : [];
    });
  }

  private itemOf(node: SchemaNode): SchemaNode {
    const list = this.conjuncts(node).find(({ type }) => type === 'array');
    return list && isObject(list.items) ? list.items : node;
  }

  private whyFaulty(node: SchemaNode, reference: string): string | undefined {
    const target = this.target(node);
    if (target === undefined) {
      return reference.startsWith('#')
        ? `"${reference}" leads nowhere in this schema. Correct it, or add the definition.`
        : `"${reference}" is outside this schema, and Galley fetches nothing. Copy the definition into "$defs".`;
    }
    const reached = new Set(nodesIn(target));
    for (const next of reached) {
      const branches = [this.target(next), next.allOf, next.anyOf, next.oneOf];
      for (const other of branches.flatMap(nodesIn)) reached.add(other);
    }
    return reached.has(node)
      ? `"${reference}" leads back to itself. Put the reference under "properties" or "items".`
      : undefined;
  }
}

/** `schema` is absent if the text is blank or has errors. */
export interface SchemaFile {
  json: JsonDocument;
  schema?: DeclaredSchema;
  errors: Diagnostic[];
}

function read(json: JsonDocument): DeclaredSchema | Finding[] {
  const parsed = parseJson(json.text);
  if (parsed.problem) return [parsed.problem];
  const root: unknown = JSON.parse(printJson(parsed.value, 0));
  if (!isObject(root)) {
    const message = 'A schema is an object, such as {"type": "object", "properties": {}}.';
    return [{ code: 'bad-schema', message, span: json.valueSpan([]) }];
  }
  normaliseSchema(root);
  const faults = checkSchema(root, json);
  if (faults.length > 0) return faults;
  const schema = new DeclaredSchema(root, json.text);
  const references = schema.faultyReferences(json);
  return references.length > 0 ? references : schema;
}

/** Reads a JSON Schema, as an object or as text. */
export function readSchema(source: unknown): SchemaFile {
  const json = new JsonDocument(source);
  if (json.text.trim() === '') return { json, errors: [] };
  let result: DeclaredSchema | Finding[];
  try {
    result = read(json);
  } catch (error) {
    const reason = error instanceof Error ? error.message.replace(/\.$/, '') : '';
    const message = `This schema can't be read (${reason}). Check its "$id" and "$ref" values, and how deep it is nested.`;
    result = [{ code: 'bad-schema', message, span: json.valueSpan([]) }];
  }
  return result instanceof DeclaredSchema
    ? { json, schema: result, errors: [] }
    : { json, errors: locate(result, 'schema', json) };
}
