/** The ids and bookmark names of one document. */
export class IdPool {
  private readonly takenIds: ReadonlySet<string>;
  private readonly claimed = new Set<string>();
  private lastId = 0;

  constructor(takenIds: ReadonlySet<string> = new Set()) {
    this.takenIds = takenIds;
  }

  /** Takes a bookmark's name, unless the template or other content has it already. */
  claim(name: string): boolean {
    if (this.takenIds.has(name) || this.claimed.has(name)) return false;
    this.claimed.add(name);
    return true;
  }

  /** A number, after `prefix`, that is used nowhere else in the document. */
  freshId(prefix = ''): string {
    do this.lastId++;
    while (!this.claim(prefix + String(this.lastId)));
    return prefix + String(this.lastId);
  }
}
