import { schemaArrayKeyword, schemaKeyword, schemaMapKeyword } from '@cfworker/json-schema';
import { replaceWith, type Finding } from '../../diagnostics/finding.ts';
import { closestName, isSlip } from '../../diagnostics/spelling.ts';
import { isList, isObject, type DataObject } from '../../evaluate/values.ts';
import type { JsonDocument, JsonPath } from '../json-document.ts';

const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];
const ROOT_KEYWORDS = /^(\$\w+|type|properties|items|required|(all|any|one)Of|\w+Properties)$/;
const COMMON_KEYWORDS =
  `type properties required items enum const format description title default pattern minimum maximum
  minLength maxLength minItems maxItems additionalProperties allOf anyOf oneOf definitions`.split(
    /\s+/,
  );
const NUMERIC_KEYWORDS = /^(min|max)(imum|Length|Items|Properties|Contains)$|^multipleOf$/;

interface Fault {
  path: JsonPath;
  message: string;
  correction?: string;
  isKey?: boolean;
}

function isSchema(value: unknown): boolean {
  return isObject(value) || typeof value === 'boolean';
}

function isPattern(value: unknown): boolean {
  try {
    return typeof value === 'string' && new RegExp(value, 'u') instanceof RegExp;
  } catch {
    return false;
  }
}

/** What stands where a schema belongs, directly under one keyword. */
function childrenUnder(keyword: string, value: unknown): [JsonPath, unknown][] {
  if (isList(value) && schemaArrayKeyword[keyword] === true)
    return value.map((child, index) => [[keyword, index], child]);
  if (isObject(value) && schemaMapKeyword[keyword] === true)
    return Object.entries(value).map(([name, child]) => [[keyword, name], child]);
  if (keyword === 'components' && isObject(value) && isObject(value.schemas))
    return Object.entries(value.schemas).map(([name, child]) => [
      [keyword, 'schemas', name],
      child,
    ]);
  return schemaKeyword[keyword] === true ? [[[keyword], value]] : [];
}

/** Every schema object in a schema, with its path. */
export function subschemasOf(root: DataObject): Map<DataObject, JsonPath> {
  const paths = new Map<DataObject, JsonPath>([[root, []]]);
  for (const [node, path] of paths) {
    for (const [keyword, value] of Object.entries(node)) {
      for (const [steps, child] of childrenUnder(keyword, value)) {
        if (isObject(child)) paths.set(child, [...path, ...steps]);
      }
    }
  }
  return paths;
}

function typeFaults(value: unknown): Fault[] {
  const names = isList(value) ? value : [value];
  return names.flatMap((name, index) => {
    if (typeof name === 'string' && TYPES.includes(name)) return [];
    return {
      path: isList(value) ? ['type', index] : ['type'],
      message: `${JSON.stringify(name)} is not a type of JSON Schema. Use one of ${TYPES.join(', ')}.`,
      correction: typeof name === 'string' ? closestName(name, TYPES) : undefined,
    };
  });
}

/** What the keyword's value has to be, if it is something else. */
function expectation(keyword: string, value: unknown): string | undefined {
  if (keyword === 'required' && !(isList(value) && value.every((name) => typeof name === 'string')))
    return 'a list of field names, on the object that has them';
  if (/^(enum|(all|any|one)Of|prefixItems)$/.test(keyword) && !isList(value)) return 'a list';
  if (schemaMapKeyword[keyword] === true && !isObject(value)) return 'an object';
  if (/^(\$ref|\$id|format)$/.test(keyword) && typeof value !== 'string') return 'a text';
  if (NUMERIC_KEYWORDS.test(keyword) && typeof value !== 'number') return 'a number';
  if (keyword === 'pattern' && !isPattern(value)) return 'a valid regular expression';
  if (keyword === 'patternProperties' && !Object.keys(value as object).every(isPattern))
    return 'an object whose keys are valid regular expressions';
  return undefined;
}

function faultsOf(keyword: string, value: unknown): Fault[] {
  if (value === undefined) return [];
  if (keyword === 'type') return typeFaults(value);
  const meant = COMMON_KEYWORDS.includes(keyword)
    ? undefined
    : COMMON_KEYWORDS.find((known) => keyword.length > 3 && isSlip(keyword, known));
  if (meant)
    return [
      {
        path: [keyword],
        message: `"${keyword}" is not a keyword of JSON Schema. Did you mean "${meant}"?`,
        correction: meant,
        isKey: true,
      },
    ];
  const expected = expectation(keyword, value);
  if (expected) return [{ path: [keyword], message: `"${keyword}" must be ${expected}.` }];
  return childrenUnder(keyword, value)
    .filter(([, child]) => !isSchema(child))
    .map(([path]) => ({ path, message: 'A schema belongs here, such as {"type": "string"}.' }));
}

/** The mistakes that would make a schema mean something else than its author thinks. */
export function checkSchema(root: DataObject, json: JsonDocument): Finding[] {
  const keywords = Object.keys(root);
  if (root.components !== undefined && root.$ref === undefined && root.properties === undefined) {
    const message =
      'This is an OpenAPI document. Say which of its schemas is the record, with "$ref": "#/components/schemas/Name" at its top.';
    return [{ code: 'bad-schema', message, span: json.valueSpan([]) }];
  }
  const isForeign = (keyword: string): boolean => !COMMON_KEYWORDS.includes(keyword);
  if (keywords.some(isForeign) && !keywords.some((keyword) => ROOT_KEYWORDS.test(keyword))) {
    const message =
      'This looks like data, not like a JSON Schema. List the fields under "properties".';
    return [{ code: 'bad-schema', message, span: json.valueSpan([]) }];
  }
  return [...subschemasOf(root)].flatMap(([node, nodePath]) =>
    Object.entries(node)
      .flatMap(([keyword, value]) => faultsOf(keyword, value))
      .map(({ path, message, correction, isKey }): Finding => {
        const span = isKey
          ? json.keySpan([...nodePath, ...path])
          : json.valueSpan([...nodePath, ...path]);
        const fixes = correction
          ? [replaceWith(`Change to ${correction}`, span, `"${correction}"`)]
          : [];
        return { code: 'bad-schema', message, span, fixes };
      }),
  );
}
