import { applyEdits, type Source, type TextEdit } from '../../worker/protocol.ts';
import { editors } from '../workspace/editors.ts';
import { models } from './editor-handle.ts';
import type { monaco, Model } from './monaco.ts';

/** One text's part in a change of several: the text on each side of it, and the edits that lead there. */
interface Share {
  source: Source;
  model: Model;
  before: { text: string; edits: TextEdit[] };
  after: { text: string; edits: TextEdit[] };
}

const MOST_LINKS = 10;
let links: monaco.IDisposable[][] = [];

function inverse(text: string, edits: TextEdit[]): TextEdit[] {
  let shift = 0;
  return edits
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end, text: typed }) => {
      const edit = {
        start: start + shift,
        end: start + shift + typed.length,
        text: text.slice(start, end),
      };
      shift += typed.length - (end - start);
      return edit;
    });
}

function holds(model: Model, text: string): boolean {
  return !model.isDisposed() && model.getValueLength() === text.length && model.getValue() === text;
}

/**
 * Makes a change of several texts undo and redo as one: when one text returns to either side of it, those
 * that are still on the other side follow. To be called before the edits are applied.
 */
export function linkUndo(edits: Partial<Record<Source, TextEdit[]>>): void {
  const shares = [...models].flatMap(([source, model]): Share[] => {
    const [text, own] = [model.getValue(), edits[source] ?? []];
    if (own.length === 0) return [];
    return [
      {
        source,
        model,
        before: { text, edits: inverse(text, own) },
        after: { text: applyEdits(text, own), edits: own },
      },
    ];
  });

  function follow(leader: Share): void {
    const side = (['before', 'after'] as const).find((name) =>
      holds(leader.model, leader[name].text),
    );
    const otherSide = side === 'before' ? 'after' : 'before';
    for (const share of shares) {
      if (side && holds(share.model, share[otherSide].text))
        editors.get(share.source)?.apply(share[side].edits);
    }
  }

  // The change itself is left to finish first.
  links.push(
    shares.map((share) =>
      share.model.onDidChangeContent(() => void setTimeout(() => follow(share))),
    ),
  );
  for (const listener of links.slice(0, -MOST_LINKS).flat()) listener.dispose();
  links = links.slice(-MOST_LINKS);
}
