import type { Columns, Placed } from './grid.ts';

/** What a column loop made of some cells of one row. All columns are those of the template. */
export interface Repeat<Cell> extends Columns {
  passes: Item<Cell>[][];
  /** One pass with nothing in it, for a row that has fewer items than another. */
  blank: Placed<Cell>[];
  /** The passes share the width that the cells have in the template. */
  distributes: boolean;
}

export type Item<Cell> = Placed<Cell> | Repeat<Cell>;

export function isRepeat<Cell>(item: Item<Cell> | undefined): item is Repeat<Cell> {
  return item !== undefined && 'passes' in item;
}

export function keyOf({ start, end }: Columns): string {
  return `${start}-${end}`;
}

function innerRepeat<Cell>([first, ...others]: Item<Cell>[]): Repeat<Cell> | undefined {
  return isRepeat(first) && others.length === 0 ? first : undefined;
}

function countLeaves<Cell>({ passes }: Repeat<Cell>): number {
  const counts = passes.map(innerRepeat).map((inner) => (inner ? countLeaves(inner) : 1));
  return counts.reduce((sum, count) => sum + count, 0);
}

function isNested<Cell>(item: Item<Cell>): item is Repeat<Cell> {
  return isRepeat(item) && item.passes.some(innerRepeat);
}

function nestLike<Cell>(flat: Repeat<Cell>, model: Repeat<Cell>): Repeat<Cell> {
  const remaining = [...flat.passes];
  const copy = ({ passes }: Repeat<Cell>): Repeat<Cell> => ({
    ...flat,
    passes: passes
      .map(innerRepeat)
      .map((inner) => (inner ? [copy(inner)] : (remaining.shift() ?? []))),
  });
  return copy(model);
}

/** Lines up a plain list, such as eight figures, under nested loops, such as the quarters of two years. */
export function alignFlatRepeats<Cell>(rows: Item<Cell>[][]): Item<Cell>[][] {
  const models = new Map(
    rows.flat().flatMap((item) => (isNested(item) ? [[keyOf(item), item]] : [])),
  );
  return rows.map((row) =>
    row.map((item) => {
      const model = models.get(keyOf(item));
      if (!model || !isRepeat(item) || item.passes.some(innerRepeat)) return item;
      const count = item.passes.length;
      const fitsLeaves = count > model.passes.length && count <= countLeaves(model);
      if (!fitsLeaves) return item;
      const padding = Array.from({ length: countLeaves(model) - count }, () => item.blank);
      return nestLike({ ...item, passes: [...item.passes, ...padding] }, model);
    }),
  );
}
