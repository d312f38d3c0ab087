import type { Database } from 'sql.js';
import { add, type Numeric } from '../../../evaluate/decimal.ts';
import { asNumber, storeNumber, type Present, type Value } from '../values.ts';
import { extreme } from './numbers.ts';

/** What the typings of sql.js lack. */
interface Aggregating {
  create_aggregate<State>(
    name: string,
    steps: {
      init(): State;
      step(state: State, value: Value): State;
      finalize(state: State): Value;
    },
  ): void;
}

/** Those that keep every digit. They are given numbers only, and with no rows they have no state. */
export function addAggregates(database: Database): void {
  const sqlite = database as Database & Aggregating;
  sqlite.create_aggregate<Numeric | undefined>('galley_sum', {
    init: () => undefined,
    step: (sum, value) => (value === null ? sum : add(sum ?? 0, asNumber(value))),
    finalize: (sum) => (sum === undefined ? null : storeNumber(sum)),
  });
  for (const [name, choose] of Object.entries({ min: extreme(-1), max: extreme(1) })) {
    sqlite.create_aggregate<Present | undefined>(`galley_${name}`, {
      init: () => undefined,
      step: (best, value) => (value === null ? best : choose(best ?? value, value)),
      finalize: (best) => best ?? null,
    });
  }
}
