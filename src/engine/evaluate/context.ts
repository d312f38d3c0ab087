import type { Code } from '../diagnostics/finding.ts';

/** What operators, methods and filters may know of the render that calls them. */
export interface CallContext {
  readonly locale: string;
  readonly timeZone: string | undefined;
  /** Reports a problem at the expression that is being worked out. */
  report(code: Code, message: string): void;
  /** No item of a filter's list has the key. */
  reportUnknownKey(): void;
}

/** An argument that a filter can't use, such as a bad mask. The message gives cause and remedy. */
export class ArgumentError extends Error {}
