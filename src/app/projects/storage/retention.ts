import type { PartList, Version } from './database.ts';

export const MOST_VERSIONS = 40;
export const MOST_BYTES = 50 * 2 ** 20;
/** So many of the newest are never thinned out. */
const RECENT = 15;

/** What the versions take beyond the project itself. */
function extraBytes(versions: Version[], current: PartList): number {
  const sizes = new Map<string, number>();
  for (const [name, { revision, size }] of versions.flatMap(({ parts }) => Object.entries(parts))) {
    if (current[name]?.revision !== revision) sizes.set(`${name} ${revision}`, size);
  }
  return [...sizes.values()].reduce((sum, size) => sum + size, 0);
}

/** The older version that follows most closely on the one before it. */
function mostCrowded(versions: Version[]): number {
  const gaps = versions
    .slice(0, -RECENT)
    .map(({ keptAt }, index) => keptAt - (versions[index - 1]?.keptAt ?? -Infinity));
  return gaps.indexOf(Math.min(...gaps));
}

/** Takes and gives the oldest first. A busy hour doesn't push out last week, and the newest always stays. */
export function versionsToKeep(versions: Version[], current: PartList): Version[] {
  const kept = [...versions];
  while (kept.length > MOST_VERSIONS) kept.splice(mostCrowded(kept), 1);
  while (kept.length > 1 && extraBytes(kept, current) > MOST_BYTES) kept.shift();
  return kept;
}
