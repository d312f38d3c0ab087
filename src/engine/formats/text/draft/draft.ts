import type { Chart } from '../../../content/charts/model.ts';
import type { Contents, Footnote, Watermark } from '../../../content/content.ts';
import type { Attachment } from '../../../content/documents/content.ts';
import { templateRun, templateTag } from '../../../content/documents/fill.ts';
import type { Form } from '../../../content/forms/model.ts';
import type { IncludedPages } from '../../../content/pages/model.ts';
import type { Picture } from '../../../content/pictures/picture.ts';
import type { CellContent } from '../../../content/tables/cell.ts';
import { retraced } from '../../../content/trace.ts';
import { shorten } from '../../../diagnostics/finding.ts';
import type { Run } from '../../../evaluate/program.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { Span } from '../../../syntax/span.ts';
import type { Syntax } from './syntax.ts';

/** No value of the data holds a control character, so none can pass for a mark. */
const [MARK_START, MARK_END] = ['\u0002', '\u0003'];
export const MARK = new RegExp(`${MARK_START}(\\d+)${MARK_END}`, 'g');

/** What Word has a form of its own for, which its markup doesn't tell. */
export type NativeContent =
  | Footnote
  | Contents
  | Watermark
  | Picture
  | Chart
  | Attachment
  | CellContent
  | Form
  | IncludedPages;

/** Output that depends on what will stand around it, or on the kind of file that is asked for. */
export interface Piece {
  context: TagContext;
  /** HTML inside a Markdown template is `html`. */
  format: 'html' | 'md';
  /** In Markdown, its lines end with `\n` and lack the indent of their place. */
  markup: string;
  /** What stands for it inside a link, which can't hold another. */
  inLink?: () => string;
  /** It can't stand inside a paragraph. */
  isBlock?: boolean;
  /** It is the author's own text, which may carry on the list or table beside it. */
  mayJoin?: boolean;
  content?: NativeContent;
}

export interface PlacedPiece extends Span {
  number: number;
  piece: Piece;
}

/** The pieces of one HTML or Markdown document and all its sub-templates. Until it is finished, marks stand for them. */
export class Draft {
  readonly syntax: Syntax;
  /** With marks. It is there when the pass has ended. */
  text = '';
  private readonly pieces: Piece[] = [];
  private readonly targets = new Set<string>();

  constructor(syntax: Syntax) {
    this.syntax = syntax;
  }

  /** Gives the piece's mark. */
  add(piece: Piece): string {
    const { markup, inLink, context } = piece;
    const origin = originOf(context);
    const number = this.pieces.push({
      ...piece,
      markup: retraced(markup, origin),
      inLink: inLink && (() => retraced(inLink(), origin)),
    });
    return `${MARK_START}${number - 1}${MARK_END}`;
  }

  piecesIn(text: string): PlacedPiece[] {
    return [...text.matchAll(MARK)].flatMap(({ 0: mark, 1: digits, index: start }) => {
      const number = Number(digits);
      const piece = this.pieces[number];
      return piece ? { start, end: start + mark.length, number, piece } : [];
    });
  }

  /** How much longer a text gets when its marks are replaced. */
  hiddenLength(text: string): number {
    return this.piecesIn(text).reduce(
      (sum, { piece }) => sum + piece.markup.length + this.hiddenLength(piece.markup),
      0,
    );
  }

  /** Whether this is the first target of its name. */
  claim(name: string): boolean {
    return this.targets.size < this.targets.add(name).size;
  }
}

const drafts = new WeakMap<Run, Draft>();

export function startDraft(run: Run, syntax: Syntax): Draft {
  const draft = new Draft(syntax);
  drafts.set(run, draft);
  return draft;
}

/** A sub-template's run has the draft of the template. */
export function draftOf(run: Run): Draft {
  const draft = drafts.get(templateRun(run));
  if (!draft) throw new Error('Only HTML and Markdown have a draft.');
  return draft;
}

/** In a preview, where the tag starts, or the one that includes its sub-template. */
export function originOf(context: TagContext): number | undefined {
  return context.run.preview && templateTag(context).start;
}

/** For what is found out after a sub-template has handed in its findings. `message` follows the tag's text. */
export function warnAt(context: TagContext, message: string): void {
  const explain = (): string => `${shorten(context.tag.text)} ${message}`;
  templateRun(context.run).interpreter.reportAt(templateTag(context), 'misplaced-tag', explain, {
    severity: 'warning',
  });
}
