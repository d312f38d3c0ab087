/** The values that a text has under each of two ways of writing. */
export type Readings<Way extends string> = Partial<Record<Way, string>>;

export interface Survey<Way extends string> {
  /** The ways that some cell can only have been written in. */
  proven: Set<Way>;
  /** The first text that the two ways read differently. */
  twofold?: { text: string; readings: Readings<Way> };
}

/** East Asian keyboards type digits and marks of their own. */
export function withoutWideForms(text: string): string {
  return text.replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'));
}

export function survey<Way extends string>(
  read: Iterable<[string, Readings<Way> | undefined]>,
  [one, other]: readonly [Way, Way],
): Survey<Way> {
  const found: Survey<Way> = { proven: new Set() };
  for (const [text, readings] of read) {
    if (!readings || readings[one] === readings[other]) continue;
    if (readings[one] === undefined) found.proven.add(other);
    else if (readings[other] === undefined) found.proven.add(one);
    else found.twofold ??= { text, readings };
  }
  return found;
}

/** The one way that the cells speak for, if they agree. */
export function provenWay<Way extends string>(...surveys: Survey<Way>[]): Way | undefined {
  const [way, rival] = new Set(surveys.flatMap(({ proven }) => [...proven]));
  return rival === undefined ? way : undefined;
}

/** A text with one reading has it in any way. One with two has none until the way is known. */
export function pickReading<Way extends string>(
  readings: Readings<Way> | undefined,
  way: Way | undefined,
): string | undefined {
  const [value, rival] = new Set(Object.values<string | undefined>(readings ?? {}).filter(Boolean));
  return rival === undefined ? value : way && readings?.[way];
}
