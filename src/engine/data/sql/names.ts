import { stemOf } from '../../project/project.ts';

/** A heading or a file's name as a name that needs no quotes: `unit_price` for "Unit price (€)". */
export function sqlName(text: string): string {
  const name = text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_$#]+/gu, ' ')
    .trim()
    .replaceAll(' ', '_');
  return /^[\p{L}_]/u.test(name) ? name : `_${name}`;
}

/** Browsers number a file that is downloaded again, and it is the same table. */
export function tableNameOf(fileName: string): string {
  return sqlName(stemOf(fileName).replace(/ ?\(\d+\)$/, ''));
}

/** Numbers a name that is taken, and adds it to those that are. */
export function unusedName(name: string, taken: Set<string>): string {
  let unused = name;
  for (let number = 2; taken.has(unused); number++) unused = `${name}_${number}`;
  taken.add(unused);
  return unused;
}

export function isSameName(one: string, other: string): boolean {
  return one.normalize().toUpperCase() === other.normalize().toUpperCase();
}
