import { withRelatives } from './output-type.ts';
import { relationshipsPath, type Package, type Part } from './package.ts';
import { withoutElements, type XmlElement } from './xml.ts';

/** Removes those of the candidates that no relationship leads to, along with their content types. */
export function withoutOrphans(container: Package, candidates = container.parts): Package {
  const types = container.part('[Content_Types].xml');
  const reached = new Set(
    [types, container.part(relationshipsPath(''))].flatMap((part) => part ?? []),
  );
  for (const { part } of container.relationships('')) withRelatives(container, part, reached);
  const orphans = candidates.filter((part) => !reached.has(part));
  const changes = new Map<Part, string | undefined>(orphans.map((part) => [part, undefined]));
  const isOutdated = (type: XmlElement): boolean => {
    const name = type.attribute('PartName');
    if (name === undefined) return false;
    const part = container.part(name.slice(1));
    return !part || changes.has(part);
  };
  if (types)
    changes.set(types, withoutElements(types.text, types.root.children.filter(isOutdated)));
  return container.with(changes);
}
