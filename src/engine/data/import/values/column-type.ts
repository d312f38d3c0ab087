import { wordsOf } from '../../schema/sample-values.ts';
import type { ColumnType, TemplateField } from '../fields.ts';
import { cellText, type SingleCell } from '../table.ts';
import { readDate } from './dates.ts';
import { currencyOf, looksLikeCode, readNumber } from './numbers.ts';
import { isLogical, readYesNo } from './yes-no.ts';

/** Names of what is written in digits and is no amount. */
const CODE_NAMES =
  /\b(zip|post ?code|plz|phone|telephone|tel|mobile|fax|iban|isbn|ean|sku|version)\b|\b(id|no|nr|code|ref|reference|account)$/;

export function isCodeName(name: string): boolean {
  return CODE_NAMES.test(wordsOf(name));
}

function areAll(cells: SingleCell[], type: ColumnType, fits: (text: string) => unknown): boolean {
  return cells.every((cell) => (typeof cell === 'string' ? fits(cell) : cell.type === type));
}

function areNumbers(cells: SingleCell[]): boolean {
  if (!areAll(cells, 'number', (text) => !looksLikeCode(text) && readNumber(text))) return false;
  // Without their signs, dollars and euros could not be told apart.
  return new Set(cells.flatMap((cell) => currencyOf(cellText(cell)) ?? [])).size < 2;
}

/** As numbers, 15% would be printed as 0.15, and $12.50 as 12.5. */
function hasUnit(cell: SingleCell): boolean {
  const text = cellText(cell);
  return text.endsWith('%') || (readNumber(text) !== undefined && currencyOf(text) !== undefined);
}

function areAnswers(cells: SingleCell[], { type }: TemplateField): boolean {
  const texts = cells.map(cellText);
  const answers = texts.filter((text) => readYesNo(text) !== undefined);
  if (answers.length * 2 < texts.length) return false;
  // What may be printed too stays as it is, unless a "no" in it would count as true.
  return type === 'yes-no' || (answers.some((text) => !readYesNo(text)) && !areNumbers(cells));
}

/** The type that suits the filled cells of a column and the field that they go to. */
export function proposeType(cells: SingleCell[], field: TemplateField): ColumnType {
  const { type, isDeclared, isTested, isOnlyPrinted, path } = field;
  if (type && isDeclared) return type;
  if (type === 'date' || type === 'text') return type;
  if (type === 'number') return cells.some((cell) => /^0\d+$/.test(cellText(cell))) ? 'text' : type;
  if (isTested && areAnswers(cells, field)) return 'yes-no';
  if (cells.length === 0) return 'text';
  if (areAll(cells, 'yes-no', isLogical)) return 'yes-no';
  if (isCodeName(path.at(-1) ?? '') && !isTested) return 'text';
  if (isOnlyPrinted && cells.some(hasUnit)) return 'text';
  if (areAll(cells, 'date', readDate)) return 'date';
  return areNumbers(cells) ? 'number' : 'text';
}
