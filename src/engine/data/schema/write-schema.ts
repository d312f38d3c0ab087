import { printJson } from '../json-document.ts';
import type { SchemaNode } from './schema-file.ts';
import { isOnly, isTextKind, isUnknown, type Kind, type Shape } from './shape.ts';

function typeOf(kind: Kind): string {
  if (isTextKind(kind)) return 'string';
  return kind === 'list' ? 'array' : kind;
}

function toNode(shape: Shape): SchemaNode {
  if (isUnknown(shape)) return { examples: shape.examples };
  const types = [...new Set([...shape.kinds.keys(), ...(shape.mayAlsoBe ?? [])].map(typeOf))];
  if (shape.isNullable) types.push('null');
  const node: SchemaNode = { type: types.length === 1 ? types[0] : types };

  node.format = ['date' as const, 'date-time' as const].find((format) => isOnly(shape, format));
  node.examples = shape.examples;
  if (shape.item) node.items = toNode(shape.item);
  if (shape.kinds.has('object')) {
    const fields = [...shape.fields.values()];
    node.properties = Object.fromEntries(fields.map((field) => [field.name, toNode(field.shape)]));
    const required = fields.filter((field) => !field.isOptional).map((field) => field.name);
    if (required.length > 0) node.required = required;
  }
  return node;
}

/** The text of a JSON Schema, draft 2020-12. `shape` must be finite, so not a declared one. */
export function writeSchema(shape: Shape): string {
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  return `${printJson({ $schema, ...toNode(shape) })}\n`;
}
