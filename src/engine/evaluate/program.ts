import type { TextContent } from '../content/content.ts';
import { Resources } from '../content/resources.ts';
import { limits, LimitError } from '../limits.ts';
import type { Interpreter } from './interpreter.ts';
import type { Scope } from './scope.ts';
import type { Span } from '../syntax/span.ts';

/** Where a program's text goes. Formats extend it with the state that their writing needs. */
export class Output {
  protected readonly chunks: string[] = [];
  /** How many characters were written. */
  length = 0;

  write(text: string): void {
    this.chunks.push(text);
    this.length += text.length;
  }

  /** A place to come back to, for `replaceAt` and `clear`. */
  get position(): number {
    return this.chunks.length;
  }

  /** Keeps a place for text that is known only later. */
  reserve(): number {
    return this.chunks.push('') - 1;
  }

  replaceAt(position: number, text: string): void {
    this.chunks[position] = text;
  }

  /** Empties the chunks from one position to another and gives their text. Later positions still hold. */
  clear(from: number, to: number): string {
    const text = this.chunks.slice(from, to).join('');
    this.chunks.fill('', from, to);
    return text;
  }

  finish(): string {
    return this.chunks.join('');
  }
}

/** A compiled template: text to copy, and steps that work out the rest. */
export type Program<Out extends Output> = Step<Out>[];
export type Step<Out extends Output> = string | Action<Out>;
export type Action<Out extends Output> = (out: Out, scope: Scope, run: Run) => void;
export type ContentWriter<Out extends Output> = (out: Out, content: TextContent, run: Run) => void;

/** Whether a tag whose value the data lacks is shown, marked. With `labels`, any blank value is, by its field's label. */
export type MissingMarks = boolean | 'labels';

export interface PreviewSettings {
  /** Loops stop once a story has this many characters. */
  length: number;
  marksMissing: MissingMarks;
}

export interface RunSettings {
  preview?: PreviewSettings;
  /** Only its diagnostics are wanted, so what is slow to write and can't go wrong may be left out. */
  isTrial?: boolean;
  /** The ending of the file that is being made, if one is. */
  output?: string;
  resources?: Resources;
  /** It takes the place of a run that passed a limit, and stops early and without a finding. */
  isShortened?: boolean;
}

const PASSES_BETWEEN_TIME_CHECKS = 32;
/** In characters. So much of a refused document is quickly made into a file. */
const SHORTENED_LENGTH = 200_000;

/** In characters. Only pictures and raw markup take a preview so far, and then its tags print nothing. */
const LONGEST_PREVIEW = 50_000_000;
/** A preview shows so many characters of any value. */
const LEAST_SHOWN = 1_000;

/** One rendering of one record. */
export class Run {
  readonly interpreter: Interpreter;
  readonly resources: Resources;
  readonly preview: PreviewSettings | undefined;
  readonly isTrial: boolean;
  readonly output: string | undefined;
  /** A loop stopped early, to keep the preview small. */
  isTruncated = false;
  /** A limit was passed, so no loop goes on. */
  isAborted = false;
  /** A limit was passed when much had been written. */
  isOvergrown = false;
  private readonly isShortened: boolean;
  private readonly mostLength: number;
  private readonly earlierLoads: number;
  private passes = 0;
  private shownLength = 0;
  /** Those that the loops so far have made, or are still to make. */
  private plannedPasses = 0;

  constructor(
    interpreter: Interpreter,
    {
      preview,
      isTrial = false,
      output,
      isShortened = false,
      resources = new Resources(),
    }: RunSettings = {},
  ) {
    this.resources = resources;
    this.earlierLoads = resources.wantedCount;
    this.isShortened = isShortened;
    this.mostLength = isShortened ? SHORTENED_LENGTH : limits.outputLength;
    this.interpreter = interpreter;
    this.preview = preview;
    this.isTrial = isTrial;
    this.output = output;
  }

  execute<Out extends Output>(program: Program<Out>, out: Out, scope: Scope): void {
    for (const step of program) {
      if (typeof step === 'string') out.write(step);
      else step(out, scope, this);
    }
  }

  toText<Out extends Output>(program: Program<Out>, out: Out, scope: Scope): string {
    this.execute(program, out, scope);
    return out.finish();
  }

  /**
   * Whether a loop of `count` passes may start another. Loops end between passes, so the output stays
   * well formed. All passes count at the first, so that a loop that is too long is never begun.
   */
  allowsPass(out: Output, index: number, count: number, at: Span): boolean {
    if (index === 0 && (this.plannedPasses += count) > limits.loopPasses)
      this.abort(LimitError.tooManyPasses(), at);
    if (!this.hasRoom(out, at) || this.isAborted) {
      this.isOvergrown ||= out.length > SHORTENED_LENGTH;
      return false;
    }
    const { deadline } = this.interpreter;
    if (++this.passes % PASSES_BETWEEN_TIME_CHECKS === 0 && deadline?.hasPassed)
      this.abort(deadline.refusal(), at);
    if (this.preview && index > 0 && out.length > this.preview.length) {
      this.isTruncated = true;
      return false;
    }
    return true;
  }

  /** Whether more may be written. */
  hasRoom(out: Output, at: Span): boolean {
    if (this.preview && out.length > LONGEST_PREVIEW) {
      this.isTruncated = true;
      return false;
    }
    if (out.length <= this.mostLength) return true;
    if (!this.isAborted) this.abort(LimitError.tooMuchOutput(), at);
    this.isOvergrown = true;
    return false;
  }

  /** As much of a value as a preview still has room for. Any other run takes all of it. */
  shownPart(text: string): string {
    if (!this.preview) return text;
    const room = Math.max(2 * this.preview.length - this.shownLength, LEAST_SHOWN);
    this.shownLength += text.length;
    if (text.length <= room) return text;
    this.isTruncated = true;
    return text.slice(0, room).replace(/[\uD800-\uDBFF]$/, '');
  }

  /** A tag waits for something to be loaded. */
  notePending(at: Span): void {
    if (this.resources.wantedCount - this.earlierLoads <= limits.loads) return;
    this.resources.giveUp();
    this.abort(LimitError.tooManyLoads(), at);
  }

  abort(error: unknown, at: Span): void {
    if (!(error instanceof LimitError)) throw error;
    if (!this.isAborted && !this.isShortened)
      this.interpreter.reportAt(at, 'limit-exceeded', () => error.message);
    this.isAborted = true;
  }
}
