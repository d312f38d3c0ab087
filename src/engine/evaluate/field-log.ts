import type { MemberExpression, NameExpression } from '../syntax/expression.ts';
import type { Span } from '../syntax/span.ts';
import type { Scope } from './scope.ts';

type FieldExpression = NameExpression | MemberExpression;

/** How often something happened to a field, and the first few objects that it happened in. */
export interface Occasions {
  count: number;
  first: { scope: Scope; holder: unknown }[];
}

const MOST_KEPT = 3;

function note<Key>(log: Map<Key, Occasions>, field: Key, scope: Scope, holder: unknown): void {
  const occasions = log.get(field) ?? { count: 0, first: [] };
  if (occasions.count++ === 0) log.set(field, occasions);
  if (occasions.first.length < MOST_KEPT) occasions.first.push({ scope, holder });
}

/** Notes how each field of a template fares over a whole run. The linter puts it into words. */
export class FieldLog {
  readonly found = new Set<FieldExpression>();
  /** The nearest scope lacked the name, but one around it had it. */
  readonly foundOutside = new Map<NameExpression, Occasions>();
  /** Missing where its value was wanted, not only tested. */
  readonly missed = new Map<FieldExpression, Occasions>();
  private readonly lacking = new Map<number, Span>();

  noteFound(field: FieldExpression): void {
    this.found.add(field);
  }

  noteFoundOutside(field: NameExpression, scope: Scope): void {
    note(this.foundOutside, field, scope, scope.value);
  }

  noteMiss(field: FieldExpression, scope: Scope, holder: unknown, isOnlyTested: boolean): void {
    this.noteLack(field);
    if (!isOnlyTested) note(this.missed, field, scope, holder);
  }

  /** Something at this place names a field that is not there. */
  noteLack(place: Span): void {
    this.lacking.set(place.start, place);
  }

  /** The places that may be worth a warning. */
  troubled(): Span[] {
    const wavering = [...this.foundOutside.keys()].filter((field) => this.found.has(field));
    return [...this.lacking.values(), ...wavering];
  }
}
