import type * as inNode from './watchdog.ts';

/** A browser can't cut off a running function. The designer watches from outside its worker: see outside-watch.ts. */
export const watched: typeof inNode.watched = (work) => work();
