import { LimitError } from '../limits.ts';

/** The time that filling a template may take, from now on. */
export class Deadline {
  private readonly seconds: number;
  private readonly end: number;

  constructor(seconds: number) {
    this.seconds = seconds;
    this.end = Date.now() + seconds * 1000;
  }

  get hasPassed(): boolean {
    return Date.now() > this.end;
  }

  refusal(): LimitError {
    return new LimitError(
      `Filling the template took more than ${this.seconds} s, and was stopped here. Use less data, or move filters out of inner loops.`,
    );
  }
}
