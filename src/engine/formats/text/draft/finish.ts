import { templateRun } from '../../../content/documents/fill.ts';
import { traced } from '../../../content/trace.ts';
import type { Run } from '../../../evaluate/program.ts';
import { applyEdits } from '../../../syntax/edits.ts';
import { escapeHtml } from '../html-escape.ts';
import { listHeadings } from './contents.ts';
import { originOf, startDraft, type Draft, type Piece, type PlacedPiece } from './draft.ts';
import { isInLink, readOutline } from './html-outline.ts';
import type { PlacedMarkup, Syntax } from './syntax.ts';

type Writer = (piece: Piece, isInLink: boolean) => string;

const ownMarkup: Writer = ({ markup, inLink }, isInLink) =>
  isInLink && inLink ? inLink() : markup;

/** The text is parsed only if it matters to one of the pieces. */
function numbersInLinks(text: string, draft: Draft, placed: PlacedPiece[]): Set<number> {
  if (!placed.some(({ piece }) => piece.inLink ?? piece.content?.kind === 'footnote'))
    return new Set();
  const html = draft.syntax.toHtml(text);
  if (!/<a\s/i.test(html)) return new Set();
  const outline = readOutline(html);
  const linked = draft.piecesIn(html).filter(({ start }) => isInLink(outline, start));
  return new Set(linked.map(({ number }) => number));
}

function chooseMarkup(
  text: string,
  draft: Draft,
  isDue: (piece: Piece) => boolean,
  write: Writer,
): PlacedMarkup[] {
  const due = draft.piecesIn(text).filter(({ piece }) => isDue(piece));
  const linked = numbersInLinks(text, draft, due);
  return due.map((placed) => ({
    ...placed,
    markup: write(placed.piece, linked.has(placed.number)),
  }));
}

/** A sub-template's blocks may bring further ones. */
export function withBlocks(text: string, draft: Draft): string {
  const blocks = chooseMarkup(text, draft, ({ isBlock }) => isBlock === true, ownMarkup);
  if (blocks.length === 0) return text;
  return withBlocks(applyEdits(text, draft.syntax.placeBlocks(text, blocks)), draft);
}

/** Replaces the marks of some pieces, in the order of the text. */
export function withInlines(
  text: string,
  draft: Draft,
  isDue: (piece: Piece) => boolean,
  write = ownMarkup,
): string {
  const edits = chooseMarkup(text, draft, isDue, write).map(({ start, end, markup }) => ({
    start,
    end,
    text: draft.syntax.fitInline(markup, text, start),
  }));
  return applyEdits(text, edits);
}

function withContents(text: string, draft: Draft): string {
  if (!draft.piecesIn(text).some(({ piece }) => piece.content?.kind === 'contents')) return text;
  const worded = withInlines(text, draft, ({ content }) => !content);
  return withBlocks(listHeadings(worded, draft), draft);
}

function finish(draft: Draft): string {
  const notes: string[] = [];
  const write: Writer = (piece, isInLink) => {
    if (piece.content?.kind !== 'footnote') return ownMarkup(piece, isInLink);
    const number = notes.length + 1;
    const words = escapeHtml(piece.content.text.trim()).replace(/\r\n?|\n/g, '<br>');
    notes.push(`<li id="note-${number}">${traced(words, originOf(piece.context))}</li>`);
    return `<sup>${isInLink ? number : `<a href="#note-${number}">${number}</a>`}</sup>`;
  };
  const text = withInlines(
    withContents(withBlocks(draft.text, draft), draft),
    draft,
    () => true,
    write,
  );
  if (notes.length === 0) return text;
  return draft.syntax.append(text, `<hr><ol class="footnotes">${notes.join('')}</ol>\n`);
}

/**
 * Runs a pass and finishes its text. A sub-template's text keeps its marks, so that the document has one
 * sequence of notes and one set of headings.
 */
export function fillDraft(run: Run, syntax: Syntax, pass: () => string): string {
  if (templateRun(run) !== run) return pass();
  const draft = startDraft(run, syntax);
  draft.text = pass();
  return finish(draft);
}
