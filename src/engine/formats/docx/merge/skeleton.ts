import { pointersOf } from '../import/parts.ts';
import { withRelatives } from '../package/output-type.ts';
import { relationshipsPath, type Package, type Part } from '../package/package.ts';
import { replacement, splice, type XmlElement } from '../package/xml.ts';

/** What a letter brings along itself, and what ties comments to paragraphs whose ids change. */
const OF_LETTER =
  /^(header|footer|image|hyperlink|diagramDrawing|comments(Extended|Ids|Extensible))$/;

function without(part: Part, elements: readonly XmlElement[]): string {
  return splice(
    part.text,
    elements.map((element) => replacement(element, '')),
  );
}

function pointersIn(elements: XmlElement[]): Set<string | undefined> {
  const all = elements.flatMap((element) => element.find(() => true));
  return new Set(
    all.flatMap((element) => pointersOf(element).map((name) => element.attribute(name))),
  );
}

function withoutOrphans(container: Package): Package {
  const types = container.part('[Content_Types].xml');
  const reached = new Set(
    [types, container.part(relationshipsPath(''))].flatMap((part) => part ?? []),
  );
  for (const { part } of container.relationships('')) withRelatives(container, part, reached);
  const orphans = container.parts.filter((part) => !reached.has(part));
  const changes = new Map<Part, string | undefined>(orphans.map((part) => [part, undefined]));
  const isOutdated = (type: XmlElement): boolean => {
    const name = type.attribute('PartName');
    const part = name === undefined ? undefined : container.part(name.slice(1));
    return name !== undefined && !(part && reached.has(part));
  };
  if (types) changes.set(types, without(types, types.root.children.filter(isOutdated)));
  return container.with(changes);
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
      without(
        relationships,
        gone.map(({ element }) => element),
      ),
    );

  for (const part of ['footnotes', 'endnotes', 'comments'].flatMap((type) =>
    container.related(main.path, type),
  )) {
    const notes = part.root.children.filter(
      (note) => (note.attribute('w:type') ?? 'normal') === 'normal',
    );
    changes.set(part, without(part, notes));
    const ofNotes = container.part(relationshipsPath(part.path));
    if (ofNotes) changes.set(ofNotes, undefined);
  }
  return withoutOrphans(container.with(changes));
}
