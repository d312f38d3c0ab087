import type { Finding } from '../../diagnostics/finding.ts';
import type { Span } from '../../syntax/span.ts';

/** Ends the reading or the run of a query. */
export class QueryError extends Error {
  readonly finding: Finding;

  constructor(message: string, { start, end }: Span, details: Partial<Finding> = {}) {
    super(message);
    this.finding = { code: 'bad-query', message, span: { start, end }, ...details };
  }
}
