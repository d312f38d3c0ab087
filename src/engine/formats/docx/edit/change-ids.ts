import { collectIds } from '../compile/ids.ts';
import type { TextView } from '../view/model.ts';

const CHANGE_ID = /(<[\w:]*\b(?:ins|moveTo|rPrChange)(?=\s)[^>]*?\s\w+:id=["'])([^"']*)/g;

/** Both halves of a tracked change that was cut in two stay tracked, but they must not share an id. */
export function withDistinctChangeIds(xml: string, view: TextView): string {
  const seen = new Set<string>();
  let taken: Set<string> | undefined;
  let fresh = 0;
  return xml.replace(CHANGE_ID, (whole, start: string, id: string) => {
    if (!seen.has(id)) {
      seen.add(id);
      return whole;
    }
    taken ??= collectIds(new Set(view.blockStories.map(({ part }) => part)));
    do fresh++;
    while (taken.has(String(fresh)));
    return start + String(fresh);
  });
}
