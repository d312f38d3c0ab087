/** A value can't spell this, since its braces and backslashes are escaped. */
const BOOKMARK = /(\{\\\*\\bkmk(start|end)(?:\\bkmkcol[fl]\d+)*\s+)([^{}]+)\}/g;
/** Word cuts a name at 40 characters, and the number needs some of them. */
const LONGEST_STEM = 32;

/** Keeps the bookmarks of one file apart. The first of a name keeps it, so links lead there. */
export class BookmarkNames {
  private readonly taken = new Set<string>();
  /** By the template's name: that of the last copy. */
  private readonly latest = new Map<string, string>();
  private copies = 0;

  /** The next piece of the file, with a new name for each bookmark that has been there before. */
  rename(rtf: string): string {
    const found = Array.from(rtf.matchAll(BOOKMARK), ([, , , name = '']) => name);
    for (const name of found) this.taken.add(name);
    return rtf.replace(BOOKMARK, (_group, opening: string, side: string, name: string) => {
      if (side === 'start') this.latest.set(name, this.latest.has(name) ? this.fresh(name) : name);
      return `${opening}${this.latest.get(name) ?? name}}`;
    });
  }

  private fresh(name: string): string {
    const stem = name.length > LONGEST_STEM ? 'Bookmark' : name;
    let fresh = name;
    while (this.taken.has(fresh)) fresh = `${stem}_${++this.copies}`;
    this.taken.add(fresh);
    return fresh;
  }
}
