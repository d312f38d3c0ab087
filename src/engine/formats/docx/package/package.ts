import { tryDecodeText } from '../../../data/text-encoding.ts';
import { GalleyError } from '../../../galley-error.ts';
import { limits } from '../../../limits.ts';
import { parseXml, type XmlElement } from './xml.ts';
import { pack, zip, type EntryContent, type PackedEntry } from './zip.ts';

function checkTagCount(path: string, xml: string): void {
  if (xml.length <= limits.xmlTags) return;
  let count = 0;
  for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', at + 1)) {
    if (++count <= limits.xmlTags) continue;
    const most = limits.xmlTags.toLocaleString('en-US');
    throw new GalleyError(
      'file-too-large',
      `The file's ${path} has more than ${most} XML tags, the most that Galley reads. Split the document.`,
    );
  }
}

/** One file of a package. What is derived from it is worked out once, when first asked for. */
export class Part {
  readonly path: string;
  private readonly content: EntryContent;
  private tree?: XmlElement;
  private readonly packed = new Map<boolean, PackedEntry>();

  constructor(path: string, content: EntryContent | string) {
    this.path = path;
    this.content = typeof content === 'string' ? [content] : content;
  }

  get bytes(): Uint8Array {
    return this.content instanceof Uint8Array ? this.content : new TextEncoder().encode(this.text);
  }

  /** Whether its text has this in it, without joining or decoding more than it must. */
  includes(text: string): boolean {
    return this.content instanceof Uint8Array
      ? this.text.includes(text)
      : this.content.some((piece) => piece.includes(text));
  }

  get text(): string {
    if (this.tree) return this.tree.source;
    if (!(this.content instanceof Uint8Array)) return this.content.join('');
    const text = tryDecodeText(this.content)?.text;
    if (text === undefined) throw new Error(`${this.path} is not UTF-8 text`);
    // Whatever is made from this text is written as UTF-8.
    return text.replace(/^(<\?xml[^>]*encoding=["'])utf-16/i, '$1UTF-8');
  }

  get root(): XmlElement {
    return this.tree ?? this.parse();
  }

  /** Throws an `Error` that names the part if its XML is damaged. */
  parse(): XmlElement {
    const { text } = this;
    if (this.content instanceof Uint8Array) checkTagCount(this.path, text);
    try {
      return (this.tree ??= parseXml(text));
    } catch (error) {
      const reason = error instanceof Error ? error.message.replace(/\.$/, '') : '';
      throw new Error(`${this.path} is not valid XML, at ${reason}`, { cause: error });
    }
  }

  pack(compresses: boolean): PackedEntry {
    const entry = this.packed.get(compresses) ?? pack(this.path, this.content, compresses);
    this.packed.set(compresses, entry);
    return entry;
  }

  /** An edited part without its tree, for the undo history. Original parts are shared by all versions. */
  lightCopy(): Part {
    return this.content instanceof Uint8Array ? this : new Part(this.path, this.content);
  }
}

export interface Relationship {
  id: string;
  /** The last segment of the type, which Strict and Transitional share. */
  type: string;
  element: XmlElement;
  /** Absent for an external target, and for one that the package lacks. */
  part?: Part;
}

export function relationshipsPath(path: string): string {
  return path.replace(/[^/]*$/, '_rels/$&.rels');
}

function resolve(from: string, target: string): string {
  const segments = target.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const segment of target.split(/[/\\]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return segments.join('/');
}

/** Part names ignore case, and may be percent-encoded on either side. */
function keyOf(path: string): string {
  if (!path.includes('%')) return path.toLowerCase();
  try {
    return decodeURIComponent(path).toLowerCase();
  } catch {
    return path.toLowerCase();
  }
}

/** An Open Packaging Conventions container. It never changes: `with` gives a new one. */
export class Package {
  private readonly byKey: Map<string, Part>;

  constructor(parts: Iterable<Part>) {
    this.byKey = new Map(Array.from(parts, (part) => [keyOf(part.path), part]));
  }

  get parts(): Part[] {
    return [...this.byKey.values()];
  }

  part(path: string): Part | undefined {
    return this.byKey.get(keyOf(path));
  }

  /** The relationships of a part, or of the package itself for the empty path. */
  relationships(path: string): Relationship[] {
    return (this.part(relationshipsPath(path))?.root.children ?? []).map((element) => {
      const isExternal = element.attribute('TargetMode') === 'External';
      return {
        id: element.attribute('Id') ?? '',
        type: element.attribute('Type')?.split('/').at(-1) ?? '',
        element,
        part: isExternal ? undefined : this.part(resolve(path, element.attribute('Target') ?? '')),
      };
    });
  }

  related(path: string, type: string): Part[] {
    const parts = this.relationships(path).flatMap(
      (relationship) => (relationship.type === type && relationship.part) || [],
    );
    return [...new Set(parts)];
  }

  /** With new text for some parts; `undefined` removes one. */
  with(changes: ReadonlyMap<Part, string | readonly string[] | undefined>): Package {
    return new Package(
      this.parts.flatMap((part) => {
        if (!changes.has(part)) return part;
        const text = changes.get(part);
        return text === undefined ? [] : new Part(part.path, text);
      }),
    );
  }

  /** With further parts, which replace those of the same path. */
  plus(parts: readonly Part[]): Package {
    return parts.length === 0 ? this : new Package([...this.parts, ...parts]);
  }

  toBytes(compresses = true): Uint8Array {
    return zip(this.parts.map((part) => [part.path, part.pack(compresses)] as const));
  }
}
