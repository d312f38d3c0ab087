import { TextOutput } from './compile-text.ts';
import { codeSpan } from './markdown-escape.ts';
import type { LineKind } from './markdown-lines.ts';
import { fillYaml, HOLE } from './yaml-values.ts';

const UNBROKEN_KINDS: LineKind[] = ['row', 'list', 'code', 'html', 'front-matter'];
/** Shows as nothing, and counts as punctuation beside an emphasis mark. */
const GAP = '<!-- -->';
/** The control characters are those of a mark, which may turn into a link or an element. */
const STARTS_WITH_SIGN = /^(?![\t\r\n])[\p{P}\p{S}\p{Cc}]/u;
const ENDS_WITH_SIGN = /(?![\t\r\n])[\p{P}\p{S}\p{Cc}]$/u;

export class MarkdownOutput extends TextOutput {
  private previousKind: LineKind = 'blank';
  private pendingBlankLine = '';
  private codeStart: number | undefined;
  private yamlStart = 0;
  private yamlValues: string[] = [];
  private openingMarks = '';
  private holdsBackslash = false;
  private lastWritten = '';

  override write(text: string): void {
    if (text === '') return;
    this.releaseBackslash(text);
    const needsGap = this.openingMarks !== '' && STARTS_WITH_SIGN.test(text);
    super.write((needsGap ? GAP : '') + this.openingMarks + text);
    this.openingMarks = '';
    this.lastWritten = text;
  }

  /** For marks that follow a word. They wait for the text after them. */
  openEmphasis(marks: string): void {
    this.openingMarks = marks;
  }

  /** For a backslash before a tag, as in `C:\{folder}`. It must not undo the escape that a value starts with. */
  holdBackslash(): void {
    this.holdsBackslash = true;
  }

  /** For marks that a word follows. */
  closeEmphasis(marks: string): void {
    const needsGap = ENDS_WITH_SIGN.test(this.lastWritten.slice(-2));
    this.write(marks + (needsGap ? GAP : ''));
  }

  override endTagLine(lineBreak: string): void {
    super.endTagLine(lineBreak);
    this.pendingBlankLine = lineBreak;
  }

  /** A tag line counts as a blank line, except inside one table, list or block of code or HTML. */
  startLine(kind: LineKind): void {
    if (kind !== 'front-matter') this.endFrontMatter();
    else if (kind !== this.previousKind) this.yamlStart = this.position;
    const isSameBlock = kind === this.previousKind && UNBROKEN_KINDS.includes(kind);
    if (!isSameBlock && kind !== 'blank' && this.previousKind !== 'blank')
      this.write(this.pendingBlankLine);
    this.pendingBlankLine = '';
    this.previousKind = kind;
  }

  startCodeSpan(): void {
    this.releaseBackslash('`');
    this.codeStart = this.position;
  }

  endCodeSpan(backticks: number): void {
    this.write(codeSpan(this.clear(this.codeStart ?? this.position, this.position), backticks));
    this.codeStart = undefined;
  }

  /** Whether a value needs quotes depends on all of its scalar, so it goes in when the block ends. */
  writeYamlValue(value: string): void {
    this.yamlValues.push(value);
    this.write(HOLE);
  }

  override finish(): string {
    this.endFrontMatter();
    this.releaseBackslash('');
    return super.finish();
  }

  private releaseBackslash(next: string): void {
    if (!this.holdsBackslash) return;
    this.holdsBackslash = false;
    super.write(/^[^\p{L}\p{N} ]/u.test(next) ? '\\\\' : '\\');
  }

  private endFrontMatter(): void {
    if (this.yamlValues.length === 0) return;
    this.write(fillYaml(this.clear(this.yamlStart, this.position), this.yamlValues));
    this.yamlValues = [];
  }
}
