import { relationshipsPath, type Package, type Part } from './package.ts';
import { innerXml, replacement, splice, withContent, type XmlElement } from './xml.ts';

const MAIN_TYPES: Record<string, string> = {
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml',
  docm: 'application/vnd.ms-word.document.macroEnabled.main+xml',
};
const MACRO_RELATIONSHIPS = ['vbaProject', 'keyMapCustomizations'];

function overrideOf(container: Package, part: Part): XmlElement | undefined {
  const types = container.part('[Content_Types].xml')?.root.children ?? [];
  return types.find((type) => container.part(type.attribute('PartName')?.slice(1) ?? '') === part);
}

export function contentTypeOf(container: Package, part: Part): string | undefined {
  const types = container.part('[Content_Types].xml')?.root.children ?? [];
  const hasEnding = (type: XmlElement): boolean =>
    part.path.toLowerCase().endsWith(`.${type.attribute('Extension')?.toLowerCase() ?? '/'}`);
  return (overrideOf(container, part) ?? types.find(hasEnding))?.attribute('ContentType');
}

/** A template for documents (.dotx, .dotm) yields a document, never another template. */
export function outputsOf(container: Package, main: Part): string[] {
  return contentTypeOf(container, main)?.includes('macroEnabled') ? ['docm', 'docx'] : ['docx'];
}

/** A part and all that it leads to. */
export function withRelatives(
  container: Package,
  part: Part | undefined,
  found = new Set<Part>(),
): Set<Part> {
  if (!part || found.has(part)) return found;
  found.add(part);
  withRelatives(container, container.part(relationshipsPath(part.path)), found);
  for (const relationship of container.relationships(part.path))
    withRelatives(container, relationship.part, found);
  return found;
}

/** Makes the package agree with the ending it is saved under. Word refuses a .docx that has macros. */
export function asOutputType(container: Package, mainPath: string, output: string): Package {
  const main = container.part(mainPath);
  const types = container.part('[Content_Types].xml');
  const wanted = MAIN_TYPES[output];
  if (!main || !types || !wanted || contentTypeOf(container, main) === wanted) return container;

  const changes = new Map<Part, string | undefined>();
  const macros = container
    .relationships(mainPath)
    .filter(({ type }) => output === 'docx' && MACRO_RELATIONSHIPS.includes(type));
  const macroParts = macros.flatMap(({ part }) => [...withRelatives(container, part)]);
  for (const part of macroParts) changes.set(part, undefined);
  const relationships = container.part(relationshipsPath(mainPath));
  if (relationships && macros.length > 0) {
    changes.set(
      relationships,
      splice(
        relationships.text,
        macros.map(({ element }) => replacement(element, '')),
      ),
    );
  }

  const outdated = [main, ...macroParts].flatMap((part) => overrideOf(container, part) ?? []);
  const kept = outdated.reduce(
    (xml, element) => xml.replace(element.xml, ''),
    innerXml(types.root),
  );
  const override = `<Override xmlns="${types.root.namespace}" PartName="/${main.path}" ContentType="${wanted}"/>`;
  changes.set(types, splice(types.text, [withContent(types.root, kept + override)]));
  return container.with(changes);
}
