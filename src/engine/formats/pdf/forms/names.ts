import type { FormField } from '../../../content/forms/model.ts';

/** Gives each field of one document a name of its own. */
export class FieldNames {
  private readonly wanted: ReadonlySet<string>;
  private readonly given = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  /** A number is never added in a way that takes one of the `wanted` names. */
  constructor(wanted: readonly string[]) {
    this.wanted = new Set(wanted.map(withoutDots));
  }

  /** The first of a name keeps it, and the next get `_2`, `_3` and so on. */
  claim(wanted: string): string {
    const stem = withoutDots(wanted);
    let number = this.lastNumbers.get(stem) ?? 1;
    let name = stem;
    while (this.given.has(name) || (name !== stem && this.wanted.has(name)))
      name = `${stem}_${++number}`;
    this.lastNumbers.set(stem, number);
    this.given.add(name);
    return name;
  }
}

/** In a PDF, a dot leads from a field to one inside it. */
function withoutDots(name: string): string {
  return name.replaceAll('.', '_');
}

/**
 * What makes one field of the PDF: a text box, a check box, or radio buttons of one name. A value that
 * their group already has starts another, so that each pass of a loop gets its own.
 */
export function groupFields<T extends { field: FormField }>(all: readonly T[]): [T, ...T[]][] {
  const groups: [T, ...T[]][] = [];
  const open = new Map<string, T[]>();
  for (const one of all) {
    const { type, name, value } = one.field;
    const group = type === 'radio' ? open.get(name) : undefined;
    if (group && !group.some(({ field }) => value !== '' && field.value === value)) {
      group.push(one);
      continue;
    }
    const started: [T, ...T[]] = [one];
    groups.push(started);
    if (type === 'radio') open.set(name, started);
  }
  return groups;
}
