import { ContentError } from '../resources.ts';

/** D3 code passed a limit. That is slow to find out, so a render doesn't try the same code with other data. */
export class RunawayError extends ContentError {}
