import { readHeader } from './header.ts';
import type { RtfFile } from './model.ts';
import { StoryReader, type Reading } from './story-reader.ts';
import { parseGroup, RtfDamage } from './tree.ts';

/** Editors may put a byte order mark or empty lines first. */
export const RTF_START = /^(\xEF\xBB\xBF)?\s*(?=\{\s*\\rtf)/;

/** `source` starts as `RTF_START` says. Throws an `RtfDamage`. */
export function readRtf(source: string): RtfFile {
  const root = parseGroup(source, RTF_START.exec(source)?.[0].length ?? 0);
  // Word processors stop at the last brace. Padding may follow it, but more of the document would be lost.
  if (/\\[a-z{]/.test(source.slice(root.end)))
    throw new RtfDamage(
      `it has a closing brace too many, so it ends at byte ${root.end} with text still to come`,
    );
  const reading: Reading = {
    source,
    root,
    header: readHeader(root, source),
    properties: [],
    section: { properties: [], margins: new Map() },
  };
  const body = new StoryReader(reading, 'body', root).read();
  return { ...reading, body };
}
