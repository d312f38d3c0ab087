import { describeType, exampleOf, glimpse } from '../data/schema/describe.ts';
import type { Field, Shape } from '../data/schema/shape.ts';
import type { Span } from '../syntax/span.ts';

export interface Completion {
  label: string;
  kind: 'field' | 'list' | 'object' | 'variable' | 'tag' | 'filter' | 'method' | 'value';
  /** What replaces the span, up to the caret. */
  text: string;
  /** What follows the caret. */
  after?: string;
  /** What the typed text is matched with, where that is not the label. */
  filterText?: string;
  /** Shown beside the label: a type and a sample, or the like. */
  detail?: string;
  help?: string;
  /** It leaves the caret where more can be completed. */
  continues?: boolean;
}

/** The best come first. */
export interface Completions {
  span: Span;
  items: Completion[];
}

export function helpOf({ title, description }: Shape): string | undefined {
  return [title, description].filter(Boolean).join(': ') || undefined;
}

export function fieldCompletion({ shape }: Field, label: string, text = label): Completion {
  const example = shape.kinds.has('object') ? '' : glimpse(exampleOf(shape), 24);
  return {
    label,
    text,
    kind: (['list', 'object'] as const).find((kind) => shape.kinds.has(kind)) ?? 'field',
    detail: [describeType(shape), example].filter(Boolean).join(' · '),
    help: helpOf(shape),
  };
}
