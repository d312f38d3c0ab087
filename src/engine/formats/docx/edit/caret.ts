import { runProperties } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';
import { isTyped, type Piece } from './pieces.ts';

/** Where typed text goes among a paragraph's pieces, and how it looks. */
export interface Caret {
  before: Piece[];
  after: Piece[];
  /** An empty piece with the formatting for the new text. */
  format: Piece;
}

function isShown(piece: Piece): boolean {
  return piece.kind !== 'hidden';
}

/** The link or field that a piece is the text of. */
function linkOf({ field, wrappers }: Piece): object | undefined {
  return field ?? wrappers.find(({ name }) => name === 'w:hyperlink' || name === 'w:fldSimple');
}

function continuesField({ kind, field, wrappers, node }: Piece): boolean {
  const isInside = field !== undefined || wrappers.some(({ name }) => name === 'w:fldSimple');
  return kind === 'hidden' && isInside && node?.attribute('w:fldCharType') !== 'begin';
}

function emptyLike(piece: Piece): Piece {
  return { ...piece, kind: 'text', content: '', node: undefined };
}

/** A run of its own, outside any link, that looks like nearby text or else like the paragraph mark. */
export function newRun(nearby: Piece[], paragraph: XmlElement): Piece {
  const model = nearby.find((piece) => isTyped(piece) && !linkOf(piece));
  const owner = model?.node?.parent ?? paragraph.child('w:pPr');
  return {
    kind: 'text',
    content: '',
    runStart: `<w:r>${runProperties(owner?.child('w:rPr'))}`,
    runEnd: '</w:r>',
    run: {},
    wrappers: [],
  };
}

/**
 * As in Word: new text looks like the text that it replaces, or else like the text before it. At the
 * edge of a link or field it goes outside.
 */
export function placeCaret(
  sides: Record<'before' | 'inside' | 'after', Piece[]>,
  paragraph: XmlElement,
): Caret {
  const { before, inside } = sides;
  const firstReplaced = inside.findIndex(isTyped);
  const replaced = inside[firstReplaced];
  const kept = (pieces: Piece[]): Piece[] => pieces.filter((piece) => !isTyped(piece));
  if (replaced) {
    return {
      before: [...before, ...inside.slice(0, firstReplaced)],
      after: [...kept(inside.slice(firstReplaced)), ...sides.after],
      format: emptyLike(replaced),
    };
  }

  const after = [...inside, ...sides.after];
  const split = (count: number, format: Piece): Caret => ({
    before: [...before, ...after.slice(0, count)],
    after: after.slice(count),
    format,
  });
  const previous = before.findLast(isShown);
  const nextIndex = after.findIndex(isShown);
  const next = after[nextIndex];
  if (
    previous &&
    isTyped(previous) &&
    (!linkOf(previous) || (next && linkOf(next) === linkOf(previous)))
  ) {
    return split(0, emptyLike(previous));
  }
  if (next && isTyped(next) && (!linkOf(next) || next.content === ''))
    return split(nextIndex, emptyLike(next));

  let skipped = 0;
  for (const piece of after) {
    if (!continuesField(piece)) break;
    skipped++;
  }
  return split(skipped, newRun([...before.toReversed(), ...after], paragraph));
}
