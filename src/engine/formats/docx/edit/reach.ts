import { lastAtOrBefore, spansWithin, type Span } from '../../../syntax/span.ts';
import { EditRefusal } from '../../format.ts';
import { RANGE_MARK } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';
import type { Paragraph, TextView } from '../view/model.ts';

/** The paragraph that an offset lies in or at the end of, if there is one. */
export function findParagraph(view: TextView, offset: number): Paragraph | undefined {
  const paragraph = view.paragraphs[lastAtOrBefore(view.paragraphs, offset, ({ start }) => start)];
  return paragraph && offset <= paragraph.end ? paragraph : undefined;
}

export function sectionBreakOf(paragraph: XmlElement): XmlElement | undefined {
  return paragraph.child('w:pPr')?.child('w:sectPr');
}

/** The siblings from one paragraph to another, if only range marks stand between the paragraphs. */
export function siblingsBetween(first: Paragraph, last: Paragraph): XmlElement[] | undefined {
  if (first.element.parent !== last.element.parent) return undefined;
  const siblings = first.element.parent?.children ?? [];
  const elements = siblings.slice(
    siblings.indexOf(first.element),
    siblings.indexOf(last.element) + 1,
  );
  return elements.every(({ name }) => name === 'w:p' || RANGE_MARK.test(name))
    ? elements
    : undefined;
}

/** Whether a field begins among these elements and ends outside them, or the other way round. */
export function cutsField(elements: XmlElement[]): boolean {
  let depth = 0;
  for (const character of elements.flatMap((element) => element.all('w:fldChar'))) {
    const type = character.attribute('w:fldCharType');
    if (type === 'begin') depth++;
    else if (depth === 0) return true;
    else if (type === 'end') depth--;
  }
  return depth > 0;
}

/** Refuses a range that touches a mark or generated text. */
export function checkUnprotected(paragraph: Paragraph, range: Span, text: string): void {
  const touched = spansWithin(paragraph.inlines, range);
  if (paragraph.isGenerated || touched.some(({ kind }) => kind === 'locked')) {
    throw new EditRefusal('Word writes this text itself, from the headings. Change it there.');
  }
  const mark = touched.find(({ kind }) => kind === 'mark');
  if (mark)
    throw new EditRefusal(
      `${text.slice(mark.start, mark.end)} is protected. Change or remove it in Word.`,
    );
}
