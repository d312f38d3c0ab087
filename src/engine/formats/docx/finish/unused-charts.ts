import type { DocumentState } from '../compile/document-state.ts';
import { withoutOrphans } from '../package/orphans.ts';
import { withRelatives } from '../package/output-type.ts';
import { relationshipsPath, type Package, type Part } from '../package/package.ts';
import { withoutElements } from '../package/xml.ts';

/** A chart that was refilled, or that a section left out, would stay in the file unseen, with its workbook. */
export function dropUnusedCharts(filled: Package, document: DocumentState): Package {
  const changes = new Map<Part, string>();
  const candidates = new Set<Part>();
  for (const { path } of document.outputs.keys()) {
    const [host, relationships] = [filled.part(path), filled.part(relationshipsPath(path))];
    if (!host || !relationships?.includes('chart')) continue;
    const unused = filled
      .relationships(path)
      .filter(({ type }) => type === 'chart' || type === 'chartEx')
      .filter(({ id }) => !host.includes(`"${id}"`) && !host.includes(`'${id}'`));
    if (unused.length === 0) continue;
    const elements = unused.map(({ element }) => element);
    changes.set(relationships, withoutElements(relationships.text, elements));
    for (const { part } of unused) withRelatives(filled, part, candidates);
  }
  return changes.size === 0 ? filled : withoutOrphans(filled.with(changes), [...candidates]);
}
