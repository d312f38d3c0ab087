import { ArgumentError } from '../../evaluate/context.ts';
import { printJson } from '../json-document.ts';
import { soundsNumeric } from '../schema/sample-values.ts';
import { sampleData } from '../schema/sample.ts';
import { readSchema, type SchemaNode } from '../schema/schema-file.ts';
import type { Shape } from '../schema/shape.ts';
import { conversions } from './functions/conversions.ts';
import { dataColumn, toLogical } from './result.ts';
import type { Output, Rows } from './translate/translation.ts';
import { asText, type Present, type Value } from './values.ts';

type Describe = (column: Output, wanted: Shape | undefined) => SchemaNode;

const AMOUNTS = [249.5, 64.9, 180];
const DATES = ['2027-03-09T09:30', '2027-04-14T14:15', '2027-05-21T11:00'];

function objectOf({ columns, isOpen }: Rows, describe: Describe, wanted?: Shape): SchemaNode {
  const entries = columns.map((column): [string, SchemaNode] => {
    const shape = wanted?.fields.get(column.name)?.shape;
    return [
      column.name,
      column.rows
        ? { type: 'array', items: objectOf(column.rows, describe, shape?.item ?? shape) }
        : describe(column, shape),
    ];
  });
  const others = isOpen ? { additionalProperties: true } : {};
  return { type: 'object', properties: Object.fromEntries(entries), ...others };
}

function recordOf(rows: Rows): Rows {
  return dataColumn(rows)?.rows ?? rows;
}

/** The JSON Schema of one record of the result. `logical` are the columns known to give true or false. */
export function schemaOf(rows: Rows, logical = new Set<Output>()): string {
  const schema = objectOf(recordOf(rows), (column) => {
    const { type, literals, stored } = column;
    if (type === 'unknown' || type === 'list') return {};
    if (type === 'number') return { type: ['number', 'null'] };
    const values = literals?.flatMap((value) => toLogical(value) ?? []);
    const flags = values?.filter((value) => typeof value === 'boolean') ?? [];
    if (stored?.column.isLogical === true || flags.length === values?.length)
      return { type: ['boolean', 'null'] };
    const isMixed = logical.has(column) || flags.length > 0;
    return { type: isMixed ? ['string', 'boolean', 'null'] : ['string', 'null'] };
  });
  return `${printJson({ $schema: 'https://json-schema.org/draft/2020-12/schema', ...schema })}\n`;
}

/** Amounts or dates, as the mask writes them. Nothing for a mask that can't be used. */
function underMask(mask: Present, locale: string): Value[] | undefined {
  const values = /[09]/.test(asText(mask).replace(/FF\d|"[^"]*"/gi, '')) ? AMOUNTS : DATES;
  try {
    return values.map((value) => conversions.TO_CHAR.run([value, mask], { locale, types: [] }));
  } catch (error) {
    if (error instanceof ArgumentError) return undefined;
    throw error;
  }
}

/** Made-up data for a query that can't be run. Literals stay, and `wanted` says what the template expects. */
export function sampleOf(rows: Rows, locale: string, wanted: Shape | undefined): string {
  const describe: Describe = ({ name, type, literals, isWide, mask }, shape) => {
    if (literals && !isWide) return { examples: literals.map(toLogical) };
    if (type === 'text')
      return { type: 'string', examples: mask ? underMask(mask, locale) : undefined };
    if (type === 'date' || (type === 'unknown' && shape?.kinds.has('date')))
      return { type: 'string', format: 'date' };
    const isNumber =
      type === 'number' || shape?.kinds.has('number') === true || soundsNumeric(name);
    return { type: isNumber ? 'number' : 'string' };
  };
  const { schema } = readSchema(objectOf(recordOf(rows), describe, wanted));
  return schema ? sampleData(schema) : '{}\n';
}
