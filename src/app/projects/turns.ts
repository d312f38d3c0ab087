/** Openings and other changes to projects happen one at a time, in the order asked for. */
import { create } from 'zustand';
import { reportFailure } from '../workspace/store.ts';

let lastTurn = Promise.resolve();

/** After each finished turn, a list of projects may be out of date. */
export const useTurns = create(() => ({ begun: 0, finished: 0 }));

/** Reports its own failure. */
export function inTurn(open: () => Promise<void>): Promise<void> {
  useTurns.setState(({ begun }) => ({ begun: begun + 1 }));
  return (lastTurn = lastTurn
    .then(open)
    .catch(reportFailure)
    .then(() => useTurns.setState(({ finished }) => ({ finished: finished + 1 }))));
}

/** Waits for the files that the user has chosen so far. Not for use within a turn. */
export function whenOpened(): Promise<void> {
  return lastTurn;
}
