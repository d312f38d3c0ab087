import type { Span } from '../../../syntax/span.ts';
import { EditRefusal } from '../../format.ts';
import type { WordSource } from '../compile/plan.ts';
import { RANGE_MARK } from '../markup.ts';
import type { Package } from '../package/package.ts';
import { replacement, type XmlElement } from '../package/xml.ts';
import type { Paragraph, TextView } from '../view/model.ts';
import { withStoryEdits } from './apply-edit.ts';
import { cutsField, findParagraph, sectionBreakOf, siblingsBetween } from './reach.ts';

/** As in any editor, a selection that ends at the start of a line leaves that line out. */
function selectedParagraphs(view: TextView, { start, end }: Span): [Paragraph, Paragraph] {
  const lastOffset = end > start && view.text[end - 1] === '\n' ? end - 1 : end;
  const [first, last] = [findParagraph(view, start), findParagraph(view, lastOffset)];
  if (first && last && siblingsBetween(first, last)) return [first, last];
  throw new EditRefusal('Only paragraphs can be moved, not table rows, labels or section breaks.');
}

function neighbourOf(view: TextView, { element }: Paragraph, direction: 1 | -1): Paragraph {
  const siblings = element.parent?.children.filter(({ name }) => !RANGE_MARK.test(name)) ?? [];
  const sibling = siblings[siblings.indexOf(element) + direction];
  const neighbour = sibling && view.paragraphOf.get(sibling);
  if (neighbour) return neighbour;
  if (sibling?.name === 'w:tbl') throw new EditRefusal("A line can't move past a table.");
  if (sibling?.name === 'w:sdt' || element.parent?.name === 'w:sdtContent')
    throw new EditRefusal("A line can't move into or out of a content control.");
  if (element.parent?.name === 'w:tc') throw new EditRefusal("A line can't move out of its cell.");
  throw new EditRefusal(`This line can't move further ${direction === 1 ? 'down' : 'up'}.`);
}

/** The bookmarks, comments and the like that have this end among the elements. */
function rangesWith(side: 'Start' | 'End', elements: XmlElement[]): string[] {
  return elements
    .flatMap((element) => [element, ...element.find(({ name }) => RANGE_MARK.test(name))])
    .flatMap((element) => {
      const [, kind, foundSide] = RANGE_MARK.exec(element.name) ?? [];
      return foundSide === side ? `${kind ?? ''} ${element.attribute('w:id') ?? ''}` : [];
    });
}

function checkSwappable(view: TextView, upper: XmlElement[], lower: XmlElement[]): void {
  const all = [...upper, ...lower];
  if (all.some(sectionBreakOf))
    throw new EditRefusal("A line can't move past a section break, or take one along.");
  const isGenerated = all.some((element) => view.paragraphOf.get(element)?.isGenerated);
  if (isGenerated || cutsField(upper) || cutsField(lower))
    throw new EditRefusal('Moving this line would cut a field, such as a table of contents.');
  const ends = rangesWith('End', lower);
  if (rangesWith('Start', upper).some((range) => ends.includes(range)))
    throw new EditRefusal('Moving this line would turn a bookmark or comment inside out.');
}

/** The package with the selected paragraphs and the one below (1) or above (-1) them swapped, each as it is. */
export function moveParagraphs(source: WordSource, selection: Span, direction: 1 | -1): Package {
  const { view } = source;
  const [first, last] = selectedParagraphs(view, selection);
  const neighbour = neighbourOf(view, direction === 1 ? last : first, direction);
  const [top, upperEnd, bottom] =
    direction === 1 ? [first, last, neighbour] : [neighbour, neighbour, last];
  const elements = siblingsBetween(top, bottom) ?? [];

  // Word often puts the end of a bookmark just after the paragraph that it belongs to.
  const split = elements.findIndex(
    ({ start, name }) => start >= upperEnd.element.end && !name.endsWith('End'),
  );
  const [upper, lower] = [elements.slice(0, split), elements.slice(split)];
  checkSwappable(view, upper, lower);
  const swapped = [...lower, ...upper].map(({ xml }) => xml).join('');
  const span = { start: top.element.start, end: bottom.element.end };
  return withStoryEdits(source, first.story, [replacement(span, swapped)]);
}
