import type { Extra, Extras } from '../../../content/pages/extras.ts';
import { apply, combined, cornersOf, IDENTITY, type Box, type Matrix } from '../geometry.ts';
import type { Mark, Page } from '../marks.ts';

export interface PlacedExtra {
  extra: Extra;
  box: Box;
}

function boundsOf(matrix: Matrix): Box {
  const square = cornersOf({ x: 0, y: 0, width: 1, height: 1 }).map((point) =>
    apply(matrix, point),
  );
  const [xs, ys] = [square.map(({ x }) => x), square.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** The page without the blank pictures that keep the places of extras, and those places in reading order. */
export function takeExtras(page: Page, extras: Extras): { page: Page; placed: PlacedExtra[] } {
  const placed: PlacedExtra[] = [];
  function without(marks: readonly Mark[], matrix: Matrix): Mark[] {
    return marks.flatMap((mark): Mark | [] => {
      if (mark.kind === 'group')
        return { ...mark, marks: without(mark.marks, combined(matrix, mark.matrix ?? IDENTITY)) };
      const extra = mark.kind === 'picture' && extras.find(mark.description);
      if (!extra) return mark;
      placed.push({ extra, box: boundsOf(matrix) });
      return [];
    });
  }
  if (extras.all.length === 0) return { page, placed };
  return { page: { ...page, marks: without(page.marks, IDENTITY) }, placed };
}
