import CRC32 from 'crc-32';
import type { Additions } from '../finish/additions.ts';
import { pointersOf, type ImportedParts } from '../import/parts.ts';
import { rewrite } from '../import/rewrite.ts';
import { WORD_TYPES } from '../package/boilerplate.ts';
import { Part } from '../package/package.ts';
import { pointsIntoLetter } from './fields.ts';
import { NO_HEIGHT } from './properties.ts';

export type HeaderKind = 'header' | 'footer';

/** The same for headers that look the same, whatever the ids of their pictures and links. */
function lookOf(header: Part, parts: ImportedParts): string {
  return rewrite(header.root, {
    replace: () => undefined,
    change(element) {
      const targets = pointersOf(element).map((name): [string, string | undefined] => [
        name,
        parts.targetOf(element.attribute(name) ?? '', header),
      ]);
      const isNumbered = element.name === 'wp:docPr' || element.name === 'pic:cNvPr';
      return { ...Object.fromEntries(targets), ...(isNumbered && { id: '', name: '' }) };
    },
  });
}

/** The headers and footers of the merged document. Those that are alike are stored once. */
export class MergedHeaders {
  /** The kinds that earlier letters have, as `header first`. A section that names none takes theirs. */
  readonly inForce = new Set<string>();
  readonly parts: Part[] = [];
  private readonly additions: Additions;
  /** A header with no tag is the same object in every letter. */
  private readonly byPart = new WeakMap<Part, string>();
  /** By checksum, since long texts make slow keys. */
  private readonly byLook = new Map<number, { look: string; id: string }[]>();
  private readonly blanks = new Map<HeaderKind, string>();

  constructor(additions: Additions) {
    this.additions = additions;
  }

  /** The id of the relationship to a letter's header. `copy` gives its XML for a path, if it is new. */
  idOf(
    kind: HeaderKind,
    header: Part,
    parts: ImportedParts,
    copy: (path: string) => string,
  ): string {
    const known = this.byPart.get(header);
    if (known !== undefined) return known;
    if (pointsIntoLetter(header.root)) return this.add(kind, copy);

    const look = lookOf(header, parts);
    const sum = CRC32.str(look);
    const alike = this.byLook.get(sum) ?? [];
    let id = alike.find((other) => other.look === look)?.id;
    if (id === undefined) {
      id = this.add(kind, copy);
      this.byLook.set(sum, [...alike, { look, id }]);
    }
    this.byPart.set(header, id);
    return id;
  }

  blank(kind: HeaderKind): string {
    const root = kind === 'header' ? 'w:hdr' : 'w:ftr';
    const xml = `<${root} ${this.additions.xmlns('w')}><w:p><w:pPr>${NO_HEIGHT}</w:pPr></w:p></${root}>`;
    const id = this.blanks.get(kind) ?? this.add(kind, () => xml);
    this.blanks.set(kind, id);
    return id;
  }

  private add(kind: HeaderKind, copy: (path: string) => string): string {
    const { additions } = this;
    // Its relationships start from its path, so that comes before its content.
    const path = additions.addPart(
      `${kind}${this.parts.length + 1}.xml`,
      '',
      `${WORD_TYPES}.${kind}+xml`,
    );
    const part = new Part(path, copy(path));
    // Compressed now, so that progress tells the truth.
    part.pack(true);
    this.parts.push(part);
    return additions.relate(additions.main.path, kind, path);
  }
}
