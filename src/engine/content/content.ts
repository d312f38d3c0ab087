/** What a tag yields. Each format writes it in its own way. In a preview, `origin` is where its tag starts. */
export type Content =
  | { kind: 'text'; text: string; origin?: number }
  /** Markup of the template's own format, written without escaping. */
  | { kind: 'raw'; text: string }
  /** The template's own text, for a tag that turned out not to be one or has an error. */
  | { kind: 'typed'; text: string }
  /** Preview only: a tag that is broken, or whose value the data lacks. */
  | { kind: 'marker'; text: string; reason: MarkerReason; origin?: number };

export type MarkerReason = 'broken' | 'missing';

export const markerColours: Record<MarkerReason, { text: string; background: string }> = {
  broken: { text: 'A61B1B', background: 'FDE3E1' },
  missing: { text: '7A4B00', background: 'FFF1C2' },
};
