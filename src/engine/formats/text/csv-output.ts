import { TextOutput } from './compile-text.ts';

/** What a spreadsheet would run as a formula, unless it is only a number or a telephone number. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const HARMLESS = /^[+-]?\p{Sc}?[\d.,\s]*[%\p{Sc}]?$/u;
/** Seven digits or more, so that a short sum is not taken for one. */
const TELEPHONE = /^\+(?:[ ().-]*\d){7,}$/;

function needsGuard(text: string): boolean {
  return FORMULA.test(text) && !HARMLESS.test(text) && !TELEPHONE.test(text);
}

/** Gathers a field at a time, because one value with a comma puts the whole field in quotes. */
export class CsvOutput extends TextOutput {
  /** The fields as a reader would see them, if `keepsRows` was asked for. */
  readonly rows: string[][] = [];
  private readonly separator: string;
  private readonly keepsRows: boolean;
  private row: string[] = [];
  private field = '';
  private isQuoted = false;
  private hasValue = false;
  private startsWithValue = false;

  constructor(separator: string, keepsRows: boolean) {
    super();
    this.separator = separator;
    this.keepsRows = keepsRows;
  }

  /** Raw text, or the template's own with its quotes taken off. */
  override write(text: string): void {
    this.field += text;
  }

  writeValue(text: string): void {
    this.startsWithValue ||= this.field.trim() === '' && text !== '';
    this.hasValue = true;
    this.field += text;
  }

  quoteField(): void {
    this.isQuoted = true;
  }

  endField(): void {
    this.flushField(this.separator);
  }

  endRow(lineBreak: string): void {
    this.flushField(lineBreak);
    if (this.keepsRows) this.rows.push(this.row);
    this.row = [];
  }

  override endTagLine(lineBreak: string): void {
    if (this.row.length > 0 || this.field !== '') this.endRow(lineBreak);
  }

  override finish(): string {
    this.endTagLine('');
    return super.finish();
  }

  private flushField(ending: string): void {
    let text = this.field;
    this.row.push(text);
    if (this.startsWithValue && needsGuard(text)) text = `'${text}`;
    // At the start of the file, U+FEFF would be taken for a byte order mark.
    const needsQuotes =
      this.hasValue && (text.includes(this.separator) || /["\r\n]|^\uFEFF/.test(text));
    super.write((this.isQuoted || needsQuotes ? `"${text.replaceAll('"', '""')}"` : text) + ending);
    this.field = '';
    this.isQuoted = this.hasValue = this.startsWithValue = false;
  }
}
