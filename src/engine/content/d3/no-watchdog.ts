import type * as inNode from './watchdog.ts';

/** A browser can't cut off a running function. The designer replaces a worker that stops answering. */
export const watched: typeof inNode.watched = (work) => work();
