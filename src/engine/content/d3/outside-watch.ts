/** A browser can't cut off a running function, but a page can end its worker. This is how the worker lets it watch. */
export interface OutsideWatch {
  /** The tasks that an earlier worker was ended for. */
  hung: ReadonlySet<string>;
  started: (task: string, seconds: number) => void;
  ended: () => void;
}

let watch: OutsideWatch | undefined;

export function watchFromOutside(outside: OutsideWatch | undefined): void {
  watch = outside;
}

/** What `work` gives, or nothing if this task is known to hang. It is taken to hang after `seconds`. */
export function unlessHung<T>(task: string, seconds: number, work: () => T): T | undefined {
  if (watch?.hung.has(task)) return undefined;
  watch?.started(task, seconds);
  try {
    return work();
  } finally {
    watch?.ended();
  }
}
