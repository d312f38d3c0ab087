/** A browser can't cut off a running function, but a page can end its worker. This is how the worker lets it watch. */
export interface OutsideWatch {
  /** The drawings that an earlier worker was ended for. */
  hung: ReadonlySet<string>;
  started: (drawing: string) => void;
  ended: () => void;
}

let watch: OutsideWatch | undefined;

export function watchFromOutside(outside: OutsideWatch | undefined): void {
  watch = outside;
}

/** What `work` gives, or nothing if this drawing is known to hang. */
export function unlessHung<T>(drawing: string, work: () => T): T | undefined {
  if (watch?.hung.has(drawing)) return undefined;
  watch?.started(drawing);
  try {
    return work();
  } finally {
    watch?.ended();
  }
}
