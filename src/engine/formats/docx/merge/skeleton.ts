import { pointersOf } from '../import/parts.ts';
import { withoutOrphans } from '../package/orphans.ts';
import { relationshipsPath, type Package, type Part } from '../package/package.ts';
import { withoutElements, type XmlElement } from '../package/xml.ts';

/** What a letter brings along itself, and what ties comments to paragraphs whose ids change. */
const OF_LETTER =
  /^(header|footer|image|hyperlink|diagramDrawing|comments(Extended|Ids|Extensible))$/;

function pointersIn(elements: XmlElement[]): Set<string | undefined> {
  const all = elements.flatMap((element) => element.find(() => true));
  return new Set(
    all.flatMap((element) => pointersOf(element).map((name) => element.attribute(name))),
  );
}

/** What all letters share: the first one's styles, lists, fonts and settings, with nothing that its text points at. */
export function skeletonOf(container: Package, main: Part): Package {
  const changes = new Map<Part, string | undefined>();
  const { children } = main.root;
  const ofBody = pointersIn(children.filter(({ name }) => name === 'w:body'));
  const ofBackground = pointersIn(children.filter(({ name }) => name !== 'w:body'));
  const gone = container
    .relationships(main.path)
    .filter(({ id, type }) => (ofBody.has(id) || OF_LETTER.test(type)) && !ofBackground.has(id));
  const relationships = container.part(relationshipsPath(main.path));
  if (relationships)
    changes.set(
      relationships,
      withoutElements(
        relationships.text,
        gone.map(({ element }) => element),
      ),
    );

  for (const part of ['footnotes', 'endnotes', 'comments'].flatMap((type) =>
    container.related(main.path, type),
  )) {
    const notes = part.root.children.filter(
      (note) => (note.attribute('w:type') ?? 'normal') === 'normal',
    );
    changes.set(part, withoutElements(part.text, notes));
    const ofNotes = container.part(relationshipsPath(part.path));
    if (ofNotes) changes.set(ofNotes, undefined);
  }
  return withoutOrphans(container.with(changes));
}
