import { Package, type Part } from '../package/package.ts';
import { surplus, takeCensus } from './census.ts';
import { lossesIn, lossOfPart } from './losses.ts';

/** The lists of parts and relationships, which have to agree with the parts that were saved. */
const INDEX = /\.rels$|^\[Content_Types\]\.xml$/i;

function isSame(part: Part, other: Part | undefined): other is Part {
  const [bytes, otherBytes] = [part.bytes, other?.bytes];
  return (
    bytes.length === otherBytes?.length && bytes.every((byte, index) => byte === otherBytes[index])
  );
}

/** The addresses outside the file that a list of relationships holds. */
function addressesIn(part: Part | undefined): (string | undefined)[] {
  return (part?.root.children ?? [])
    .filter((element) => element.attribute('TargetMode') === 'External')
    .map((element) => element.attribute('Target'));
}

/**
 * A Word file that a word processor has open. That writes every part anew, so what it saves is compared
 * with `baseline`, which it saved before any edit: a part that is still the same stays as it was in the original.
 */
export class Resaving {
  /** What the original has and the baseline lacks, in words for the user. */
  readonly losses: string[];
  private readonly baseline: Package;
  /** For a part of the baseline, the original that can stand in its place. */
  private readonly originals = new Map<Part, Part>();
  private last: Package;

  constructor(original: Package, baseline: Package) {
    this.baseline = baseline;
    this.last = original;
    this.losses = [...new Set(original.parts.flatMap((part) => this.compare(part)))];
  }

  /** Gives nothing if `saved` has no edit. */
  merge(saved: Package): Package | undefined {
    const { baseline } = this;
    let isEdited = saved.parts.length !== baseline.parts.length;
    const parts = saved.parts.map((part) => {
      const unedited = baseline.part(part.path);
      if (isSame(part, unedited)) return this.originals.get(unedited) ?? unedited;
      isEdited = true;
      // A part that is used again is not parsed and compressed again.
      const last = this.last.part(part.path);
      return isSame(part, last) ? last : part;
    });
    return isEdited ? (this.last = new Package(parts)) : undefined;
  }

  /** Gives what is lost of a part of the original. */
  private compare(part: Part): string[] {
    const resaved = this.baseline.part(part.path);
    if (INDEX.test(part.path)) {
      const kept = addressesIn(resaved);
      return addressesIn(part).flatMap((address) =>
        kept.includes(address) ? [] : `the link to ${address ?? ''}`,
      );
    }
    if (!resaved) return lossOfPart(part);
    const before = isSame(part, resaved) ? undefined : takeCensus(part);
    const after = before && takeCensus(resaved);
    // Edits elsewhere may rely on what the word processor has added, such as a style.
    if (before && after && surplus(after, before).length > 0)
      return lossesIn(part, surplus(before, after));
    this.originals.set(resaved, part);
    return before && after ? lossesIn(part, surplus(before, after)) : [];
  }
}
