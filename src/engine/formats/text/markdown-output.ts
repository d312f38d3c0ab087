import { TextOutput } from './compile-text.ts';
import { codeSpan } from './markdown-escape.ts';
import type { LineKind } from './markdown-lines.ts';
import { fillYaml, HOLE } from './yaml-values.ts';

const UNBROKEN_KINDS: LineKind[] = ['row', 'list', 'code', 'html', 'front-matter'];

export class MarkdownOutput extends TextOutput {
  private previousKind: LineKind = 'blank';
  private pendingBlankLine = '';
  private codeStart: number | undefined;
  private yamlValues: string[] = [];

  override endTagLine(lineBreak: string): void {
    super.endTagLine(lineBreak);
    this.pendingBlankLine = lineBreak;
  }

  /** A tag line counts as a blank line, except inside one table, list or block of code or HTML. */
  startLine(kind: LineKind): void {
    if (kind !== 'front-matter') this.endFrontMatter();
    const isSameBlock = kind === this.previousKind && UNBROKEN_KINDS.includes(kind);
    if (!isSameBlock && kind !== 'blank' && this.previousKind !== 'blank')
      this.write(this.pendingBlankLine);
    this.pendingBlankLine = '';
    this.previousKind = kind;
  }

  startCodeSpan(): void {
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
    return super.finish();
  }

  private endFrontMatter(): void {
    if (this.yamlValues.length === 0) return;
    this.write(fillYaml(this.clear(0, this.position), this.yamlValues));
    this.yamlValues = [];
  }
}
