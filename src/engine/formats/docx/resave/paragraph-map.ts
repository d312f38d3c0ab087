import type { Span } from '../../../syntax/span.ts';
import type { Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import type { TextView } from '../view/model.ts';

/** A paragraph of the text view, named so that another reader of the same file can find it. */
export interface MappedParagraph extends Span {
  part: string;
  /** Among all `w:p` of the part, in the order in which they open. */
  index: number;
  /** Each `w:t` that the text view shows: its index among all those in the paragraph, and its place. */
  texts: (Span & { index: number })[];
}

function indexes(root: XmlElement, name: string): Map<XmlElement, number> {
  return new Map(root.all(name).map((element, index) => [element, index]));
}

/** In the order of the text view. */
export function mapParagraphs(view: TextView): MappedParagraph[] {
  const ofParts = new Map<Part, Map<XmlElement, number>>();
  return view.paragraphs.map(({ element, inlines, story: { part }, start, end }) => {
    const paragraphs = ofParts.get(part) ?? indexes(part.root, 'w:p');
    ofParts.set(part, paragraphs);
    const ofTexts = indexes(element, 'w:t');
    const texts = inlines.flatMap((inline) => {
      const index = inline.kind === 'text' ? ofTexts.get(inline.node) : undefined;
      return index === undefined ? [] : { index, start: inline.start, end: inline.end };
    });
    return { part: part.path, index: paragraphs.get(element) ?? 0, start, end, texts };
  });
}
