import type { Step } from '../../../evaluate/program.ts';
import { ChartParts } from '../charts/chart-parts.ts';
import { isChartReference } from '../charts/references.ts';
import { RANGE_MARK, TRACKED_CHANGE } from '../markup.ts';
import type { Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import type { PartOutput } from './part-output.ts';
import type { ValueFiller } from './values.ts';

const LONGEST_BOOKMARK_PREFIX = 30;

/** The attribute of an element that must be unique in the document, if it has one. */
function uniqueAttributeOf(element: XmlElement): string | undefined {
  const { name } = element;
  if (name === 'wp:docPr' || (name.startsWith('v:') && name !== 'v:shapetype')) return 'id';
  if (name === 'w:id' && element.parent?.name === 'w:sdtPr') return 'w:val';
  return TRACKED_CHANGE.test(name) || RANGE_MARK.test(name) ? 'w:id' : undefined;
}

export function collectIds(parts: Iterable<Part>): Set<string> {
  const ids = new Set<string>();
  for (const part of parts) {
    for (const element of part.root.find(
      (candidate) => uniqueAttributeOf(candidate) !== undefined,
    )) {
      ids.add(element.attribute(uniqueAttributeOf(element) ?? '') ?? '');
      ids.add(element.attribute('w:name') ?? '');
    }
  }
  return ids;
}

/** For an element that may be written more than once: fillers that give each later copy its own id. */
export function freshIdFillers(element: XmlElement): Record<string, ValueFiller> | undefined {
  const shapeId = element.name === 'o:OLEObject' ? element.attribute('ShapeID') : undefined;
  if (shapeId !== undefined)
    return { ShapeID: (out) => out.document.shapeIds.get(shapeId) ?? shapeId };
  if (isChartReference(element))
    return {
      'r:id': (out, _scope, run) => out.document.feature(ChartParts).idFor(out, element, run),
    };

  const attribute = uniqueAttributeOf(element);
  const original = attribute && element.attribute(attribute);
  if (!attribute || original === undefined) return undefined;
  const isShape = element.name.startsWith('v:');
  return {
    [attribute]: ({ document }) => {
      if (document.countUse(element) === 0) return original;
      const id = document.freshId(isShape ? `${original}_` : '');
      if (isShape) document.shapeIds.set(original, id);
      return id;
    },
  };
}

/** The step for either end of a bookmark, a comment's range or the like. Unless `commentsChange`, every comment stays. */
export function rangeStep(
  element: XmlElement,
  commentsChange: boolean,
): Step<PartOutput> | undefined {
  if (!RANGE_MARK.test(element.name)) return undefined;
  const [, kind, side] = RANGE_MARK.exec(element.name) ?? [];
  const id = element.attribute('w:id');
  if (!kind || id === undefined) return undefined;
  const key = `${kind} ${id}`;
  const xmlWith = (changes: Record<string, string>): string =>
    `${element.startTagWith(changes).slice(0, -1)}/>`;
  if (side === 'End') {
    return (out) => out.ranges.end(key, (startId) => xmlWith({ 'w:id': startId }));
  }

  const namePrefix = `${element.attribute('w:name')?.slice(0, LONGEST_BOOKMARK_PREFIX) ?? ''}_`;
  return ({ ranges, document }) => {
    if (!ranges.mayStart(key)) return;
    if (document.countUse(element) === 0) {
      ranges.start(key, id, element.xml);
      if (kind === 'commentRange' && !commentsChange) ranges.noteCommentReference(id);
    } else if (kind !== 'commentRange') {
      const copyId = document.freshId();
      ranges.start(
        key,
        copyId,
        xmlWith({ 'w:id': copyId, 'w:name': document.freshId(namePrefix) }),
      );
    }
  };
}
