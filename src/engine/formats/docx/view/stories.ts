import { lookUp } from '../../../look-up.ts';
import type { Package, Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import type { NoteKind } from './model.ts';

const PAGE_NAMES: Record<string, string> = { first: ', first page', even: ', even pages' };

export function notesPart(container: Package, main: Part, kind: NoteKind): Part | undefined {
  return container.related(main.path, `${kind}s`)[0];
}

/** The section properties of the document, in order. */
export function sectionsOf(main: Part): XmlElement[] {
  return main.root.all('w:sectPr').filter((section) => section.parent?.name !== 'w:sectPrChange');
}

/** The headers, then the footers, each named for where it is used. */
export function headersAndFooters(container: Package, main: Part): { part: Part; label: string }[] {
  const sections = sectionsOf(main);
  const relationships = container.relationships(main.path);
  return ['Header', 'Footer'].flatMap((name) => {
    const labels = new Map<Part, string>();
    for (const [index, section] of sections.entries()) {
      for (const reference of section.children.filter(
        (child) => child.name === `w:${name.toLowerCase()}Reference`,
      )) {
        const part = relationships.find(({ id }) => id === reference.attribute('r:id'))?.part;
        const pages = lookUp(PAGE_NAMES, reference.attribute('w:type') ?? '') ?? '';
        const place = sections.length > 1 ? `, section ${index + 1}` : '';
        if (part && !labels.has(part)) labels.set(part, name + place + pages);
      }
    }
    for (const part of container.related(main.path, name.toLowerCase())) {
      if (!labels.has(part)) labels.set(part, `${name}, unused`);
    }
    return Array.from(labels, ([part, label]) => ({ part, label }));
  });
}

/** The outermost text boxes in an element. */
function outermostBoxes(element: XmlElement): XmlElement[] {
  return element.name === 'w:txbxContent' ? [element] : element.children.flatMap(outermostBoxes);
}

/** The text boxes of a drawing, each with the copy that Word keeps for older readers. */
export function textBoxesOf(drawing: XmlElement): { container: XmlElement; mirror?: XmlElement }[] {
  const [choice, fallback] = [drawing.child('mc:Choice'), drawing.child('mc:Fallback')];
  const boxes = choice ? outermostBoxes(choice) : [];
  const mirrors = fallback ? outermostBoxes(fallback) : [];
  if (boxes.length > 0 && boxes.length === mirrors.length) {
    return boxes.map((container, index) => ({ container, mirror: mirrors[index] }));
  }
  return outermostBoxes(drawing).map((container) => ({ container }));
}
