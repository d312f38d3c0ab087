import { spansWithin, type Span } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import { EditRefusal } from '../../format.ts';
import { paragraphReset, toRtf, type Formatting, type Point } from '../read/formatting.ts';
import { isGenerated, lineAt, sourceOffset, type Line, type Piece, type View } from '../view.ts';
import { escapeText } from '../write/text.ts';

const REMOVABLE = ['text', 'line', 'page', 'column'];

function removal({ start, end }: Span): TextEdit {
  return { start, end, text: '' };
}

export function paragraphAt(view: View, offset: number): Line {
  const line = lineAt(view, offset);
  if (line) return line;
  throw new EditRefusal(
    'Labels, cell borders and section breaks are protected. Change them in a word processor.',
  );
}

/** The lines from one to another, if they are paragraphs that follow each other in one story or cell. */
function linesBetween(view: View, first: Line, last: Line): Line[] {
  const lines = view.lines.slice(view.lines.indexOf(first), view.lines.indexOf(last) + 1);
  if (lines.some(({ siblings }) => siblings !== first.siblings))
    throw new EditRefusal(
      "An edit can't reach across a cell's border or a label. Select less, or whole rows.",
    );
  if (lines.slice(0, -1).some(({ paragraph }) => paragraph.mark.name === 'sect'))
    throw new EditRefusal('⟦section break⟧ is protected. Change or remove it in a word processor.');
  return lines;
}

function checkUnprotected(piece: Piece, { text }: View): void {
  if (isGenerated(piece.inline.formatting.field))
    throw new EditRefusal(
      'The word processor writes this text itself, from the headings. Change it there.',
    );
  if (!REMOVABLE.includes(piece.inline.kind))
    throw new EditRefusal(
      `${text.slice(piece.start, piece.end)} is protected. Change or remove it in a word processor.`,
    );
}

function pointAt(piece: Piece, offset: number): Point {
  return { at: sourceOffset(piece, offset), formatting: piece.inline.formatting };
}

/** At the edge of a link or a field, new text goes outside it. */
function beside(point: Point, neighbour: Formatting, side: 'start' | 'end'): Point {
  const { field } = point.formatting;
  return field && field !== neighbour.field && neighbour.field?.outer.field !== field
    ? { at: field[side], formatting: field.outer }
    : point;
}

/** Nothing may come between a note and its number. */
function pointBefore(piece: Piece, offset: number): Point {
  const number = piece.inline.kind === 'note' ? piece.inline.number : undefined;
  return number ? { at: number.start, formatting: number.formatting } : pointAt(piece, offset);
}

/** As in a word processor: new text looks like the text before it, or else like the text after it. */
function caretAt({ pieces, paragraph }: Line, offset: number): Point {
  const { mark, start } = paragraph;
  const before = pieces.findLast((piece) => piece.start < offset);
  const after = pieces.find((piece) => piece.end > offset);
  if (before?.inline.kind === 'text' || (before && after?.inline.kind !== 'text')) {
    const point = beside(pointAt(before, offset), (after?.inline ?? mark).formatting, 'end');
    // The mark of a note is raised, and the text after it is not.
    return before.inline.kind === 'note' && !after
      ? { at: mark.start, formatting: mark.formatting }
      : point;
  }
  if (after)
    return beside(pointBefore(after, offset), (before?.inline ?? start).formatting, 'start');
  return { at: mark.start, formatting: mark.formatting };
}

/** Of paragraphs that become one, the first keeps its format and its label, unless nothing of it is left. */
function joining(lines: Line[], keepsFirst: boolean): TextEdit[] {
  const [first, last] = [lines[0]?.paragraph, lines.at(-1)?.paragraph];
  if (!first || !last || first === last) return [];
  const kept = keepsFirst ? first : last;
  const edits = lines.flatMap(({ paragraph }) => [
    ...(paragraph === kept ? [] : paragraph.labels.map(removal)),
    ...(paragraph === last ? [] : [removal(paragraph.mark)]),
  ]);
  const [wanted, inForce] = [kept.mark.formatting.paragraph, last.mark.formatting.paragraph];
  if (toRtf(wanted) === toRtf(inForce)) return edits;
  const { start, end } = last.mark;
  const restoring = end > start ? [{ start: end, end, text: paragraphReset(inForce) }] : [];
  return [...edits, { start, end: start, text: paragraphReset(wanted) }, ...restoring];
}

/** The changes to the source for an edit within a paragraph, or across some that follow each other. */
export function editText(view: View, edit: TextEdit): TextEdit[] {
  const { start, end, text } = edit;
  const { source } = view.file;
  const [first, last] = [paragraphAt(view, start), paragraphAt(view, end)];
  const lines = linesBetween(view, first, last);
  const touched = lines.flatMap(({ pieces }) => spansWithin(pieces, edit));
  for (const piece of touched) {
    checkUnprotected(piece, view);
    if (piece.inline.kind !== 'text' && (piece.start < start || piece.end > end))
      throw new EditRefusal(
        `${view.text.slice(piece.start, piece.end)} is one thing. Select all of it to remove it.`,
      );
  }
  if (first.story.kind === 'link address' && /["\n]/.test(text))
    throw new EditRefusal(
      'An address is a single line with no double quotes. In a tag, use single ones.',
    );

  const [replaced] = start < end ? spansWithin(first.pieces, edit) : [];
  const caret = replaced ? pointAt(replaced, start) : caretAt(first, start);
  const { labels, mark } = first.paragraph;
  const own = mark.formatting.paragraph;
  const inForce = caret.formatting.paragraph;
  const paragraphMark = toRtf(own) === toRtf(inForce) ? '\\par ' : `${paragraphReset(own)}\\par `;
  const label = labels.map((group) => source.slice(group.start, group.end)).join('');
  const typed = text.split('\n').map((line) => escapeText(line, caret.formatting.fallbacks));
  const written = typed.join(paragraphMark + label);
  // The mark of a note is raised, and the text before it is not.
  const isBeforeNote = start === first.start && first.pieces[0]?.inline.kind === 'note';
  const edits = [
    { start: caret.at, end: caret.at, text: isBeforeNote ? `{\\nosupersub ${written}}` : written },
    ...touched.map((piece) =>
      removal({ start: sourceOffset(piece, start), end: sourceOffset(piece, end) }),
    ),
    ...joining(lines, start > first.start || text !== '' || end === last.end),
  ];

  // Without a mark of its own, an empty last paragraph is none.
  const endsEmpty =
    end === last.end && (text.endsWith('\n') || (text === '' && start === first.start));
  const ending = last.paragraph.mark;
  if (ending.name === '' && endsEmpty && (last.siblings.length > 1 || text !== ''))
    edits.push({ start: ending.end, end: ending.end, text: '\\par ' });
  return edits;
}
