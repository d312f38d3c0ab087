import { describeGuess, readText, tellingWord } from '../../data/read-text.ts';
import { encodeText } from '../../data/text-encoding.ts';
import type { Finding } from '../../diagnostics/finding.ts';
import type { Run } from '../../evaluate/program.ts';
import type { Scope } from '../../evaluate/scope.ts';
import type { DelimiterPair } from '../../syntax/delimiters.ts';
import type { ParsedTemplate } from '../../syntax/parse.ts';
import type { NamedFile, TextEdit } from '../../types.ts';
import type { Package } from '../docx/package/package.ts';
import type {
  CompiledDocument,
  CompileSettings,
  FilledWord,
  FormatName,
  Preview,
  TemplateDocument,
} from '../format.ts';
import { toPdf } from '../pdf/output.ts';
import { declaredEncoding } from './html-charset.ts';

interface CompiledText {
  parsed: ParsedTemplate;
  fill(scope: Scope, run: Run): string;
  preview(filled: string): { kind: 'page' | 'prose'; html: string };
}

/** Gives the other file, as text or as a Word document. `template` is there to point diagnostics at. */
export type Conversion = (filled: string, template: string, run: Run) => string | Promise<Package>;

export interface TextFormat {
  name: FormatName;
  /** The other file endings that it can be written as. */
  conversions?: Record<string, Conversion>;
  /** `text` always ends with a line break, so that its last line can be repeated like any other. */
  compile(text: string, delimiters: DelimiterPair): CompiledText;
}

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

async function wordBytes(word: FilledWord): Promise<Uint8Array> {
  const { withNumberedContents } = await import('../docx/finish/contents/numbered.ts');
  return (await withNumberedContents(word)).toBytes();
}

/** How the file that a template came from was encoded. */
interface Encoding {
  /** Kept in the output, because Excel needs it to read a CSV file as UTF-8. */
  byteOrderMark: string;
  /** The code page that was assumed, where nothing named one. */
  guess?: string;
}

class TextDocument implements TemplateDocument {
  readonly decorations = [];
  readonly regions = [];
  readonly text: string;
  private readonly textFormat: TextFormat;
  private readonly encoding: Encoding;
  private readonly original: Uint8Array | undefined;

  constructor(text: string, textFormat: TextFormat, encoding: Encoding, original?: Uint8Array) {
    this.text = text;
    this.textFormat = textFormat;
    this.encoding = encoding;
    this.original = original;
  }

  get format(): FormatName {
    return this.textFormat.name;
  }

  get outputs(): string[] {
    return [this.format, ...Object.keys(this.textFormat.conversions ?? {})];
  }

  compile({ delimiters }: CompileSettings): CompiledDocument {
    const endsWithBreak = /[\r\n]$/.test(this.text);
    const lineBreak = lineBreakOf(this.text);
    const compiled = this.textFormat.compile(
      endsWithBreak ? this.text : this.text + lineBreak,
      delimiters,
    );
    return {
      parsed: {
        ...compiled.parsed,
        notes: [...(compiled.parsed.notes ?? []), ...this.encodingNotes()],
      },
      fill: (scope, run) => {
        let filled = compiled.fill(scope, run);
        if (!endsWithBreak && filled.endsWith(lineBreak))
          filled = filled.slice(0, -lineBreak.length);
        const convert = (output: string): ReturnType<Conversion> =>
          this.textFormat.conversions?.[output]?.(filled, this.text, run) ??
          this.encoding.byteOrderMark + filled;
        const asWord = async (file: ReturnType<Conversion>): Promise<FilledWord> => {
          if (typeof file === 'string') throw new Error('This output is not made from Word.');
          return { container: await file, template: this.text, run };
        };
        return {
          toWord: (output) => asWord(convert(output)),
          toFile: (output, paging) => {
            const file = convert(output);
            if (typeof file === 'string') return encodeText(file);
            return asWord(file).then((word) =>
              output === 'pdf' ? toPdf(word, paging) : wordBytes(word),
            );
          },
          toPreview: (): Preview => ({ ...compiled.preview(filled), isTruncated: run.isTruncated }),
        };
      },
    };
  }

  edit({ start, end, text }: TextEdit): TemplateDocument {
    const edited = this.text.slice(0, start) + text + this.text.slice(end);
    return new TextDocument(edited, this.textFormat, this.encoding);
  }

  snapshot(): () => TemplateDocument {
    return () => this;
  }

  save(): Uint8Array {
    return this.original ?? encodeText(this.encoding.byteOrderMark + this.text);
  }

  private encodingNotes(): Finding[] {
    const { guess } = this.encoding;
    if (!guess || !/[^\0-\x7F]/.test(this.text)) return [];
    const message = `${describeGuess(this.text, guess)} Check it, and save the template as UTF-8.`;
    return [{ code: 'assumed-encoding', message, span: tellingWord(this.text) }];
  }
}

export async function readTextTemplate(
  file: NamedFile,
  format: TextFormat,
): Promise<TemplateDocument> {
  const declared = format.name === 'html' ? declaredEncoding(file.bytes) : undefined;
  const { text, hasByteOrderMark, encoding, guesses } = await readText(file, declared);
  // Excel reads a CSV file in a code page as it is, but its UTF-8 output only with the mark.
  const needsMark = hasByteOrderMark || (encoding !== undefined && format.name === 'csv');
  const kept = { byteOrderMark: needsMark ? '\uFEFF' : '', guess: guesses?.[0] };
  return new TextDocument(text, format, kept, file.bytes);
}
