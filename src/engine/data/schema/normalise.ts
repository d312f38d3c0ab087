import { isList, isObject, type DataObject } from '../../evaluate/values.ts';
import { subschemasOf } from './check-schema.ts';

/** The validator reads patterns in Unicode mode, which refuses the spare escapes that many people write. */
function withoutSpareEscapes(pattern: string): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return pattern
    .replace(/\[(?:\\.|[^\]\\])*\]/g, (set) => set.replace(/(\\[dsw])-(?!\])/gi, '$1\\-'))
    .replace(/\\(.)/gs, (escape, character: string) =>
      /[ !"#%&',:;<=>@_`~-]/.test(character) ? escaped(character) : escape,
    );
}

function normaliseNode(node: DataObject): void {
  if (node.nullable === true && node.type !== undefined) node.type = [node.type, 'null'].flat();
  if (node.nullable === true && isList(node.enum)) node.enum = [...node.enum, null];
  for (const [bound, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (typeof node[exclusive] === 'boolean')
      node[exclusive] = node[exclusive] ? node[bound] : undefined;
  }
  // The validator would take an example's "id" for the address of a schema.
  if (node.example !== undefined) node.examples = [node.example];
  if (isObject(node.examples)) node.examples = Object.values(node.examples);
  delete node.example;
  if (node.$dynamicRef !== undefined) node.$ref ??= node.$dynamicRef;
  if (node.$dynamicAnchor !== undefined) node.$anchor ??= node.$dynamicAnchor;
  // The validator ignores a format that it doesn't know, but would find "valueOf" in its table.
  if (typeof node.format === 'string' && node.format in Object.prototype) delete node.format;
  if (typeof node.pattern === 'string') node.pattern = withoutSpareEscapes(node.pattern);
}

/** Rewrites the spellings of OpenAPI and of draft-04, in place, as 2020-12 has them. */
export function normaliseSchema(root: DataObject): void {
  for (const node of subschemasOf(root).keys()) normaliseNode(node);
}
