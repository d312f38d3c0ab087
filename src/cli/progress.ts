import { count } from '../engine/data/schema/describe.ts';
import { timeLeft } from '../engine/batch/time-left.ts';

/** In milliseconds. */
const INTERVAL = 200;
const CLEAR_LINE = '\r\u001B[K';

/** A line on standard error that counts the records, if that is a terminal. */
export class Progress {
  private readonly total: number;
  private readonly startedAt = performance.now();
  private shownAt = -Infinity;

  constructor(total: number) {
    this.total = total;
  }

  show(done: number): void {
    const now = performance.now();
    if (!process.stderr.isTTY || now - this.shownAt < INTERVAL) return;
    this.shownAt = now;
    const counted = `${done.toLocaleString('en-US')} of ${count(this.total, 'record')}`;
    const left = timeLeft(done, this.total, now - this.startedAt);
    process.stderr.write(`${CLEAR_LINE}${counted}${left && `, ${left}`}`);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }
}
