import { tryDecodeText } from '../../../data/text-encoding.ts';
import { GalleyError } from '../../../galley-error.ts';
import { limits } from '../../../limits.ts';
import { memoizeByObject } from '../../../evaluate/memoize.ts';
import { pack, type EntryContent, type PackedEntry } from './pack.ts';
import { isSurelyWellFormed } from './screen.ts';
import { parseXml, type XmlElement } from './xml.ts';
import { zip } from './zip.ts';

function checkTagCount(path: string, xml: string): void {
  if (xml.length <= limits.xmlTags) return;
  let count = 0;
  for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', at + 1)) {
    if (++count <= limits.xmlTags) continue;
    const most = limits.xmlTags.toLocaleString('en-US');
    throw new GalleyError(
      'file-too-large',
      `The part ${path} of this file has more than ${most} XML tags, the most that Galley reads. Split the document.`,
    );
  }
}

/** One file of a package. What is derived from it is worked out once, when first asked for. */
export class Part {
  readonly path: string;
  /** The same for all spellings of the path. */
  readonly key: string;
  private readonly content: EntryContent;
  private tree?: XmlElement;
  private isChecked = false;
  private compressed?: PackedEntry;
  private stored?: PackedEntry;

  /** `compressed` is the content as an archive had it, which saves compressing it again. */
  constructor(path: string, content: EntryContent | string, compressed?: PackedEntry) {
    this.path = path;
    this.key = keyOf(path);
    this.compressed = compressed;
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

  /** Throws like `parse`, but leaves the tree of a sound part until it is asked for. */
  check(): void {
    if (!this.tree && !this.isChecked && !isSurelyWellFormed(this.text)) this.parse();
    this.isChecked = true;
  }

  pack(compresses: boolean): PackedEntry {
    if (compresses) return (this.compressed ??= pack(this.path, this.content, true));
    return (this.stored ??= pack(this.path, this.content, false));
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
  const nameStart = path.lastIndexOf('/') + 1;
  return `${path.slice(0, nameStart)}_rels/${path.slice(nameStart)}.rels`;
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

/** A relationship with the key of its target, which holds in every package that has the same list. */
type Link = Omit<Relationship, 'part'> & { key: string | undefined };

const linksIn = memoizeByObject((list: Part): Link[] => {
  const ownerPath = list.path.replace(/_rels\/([^/]*)\.rels$/i, '$1');
  return list.root.children.map((element) => {
    const isExternal = element.attribute('TargetMode') === 'External';
    const type = element.attribute('Type') ?? '';
    return {
      id: element.attribute('Id') ?? '',
      type: type.slice(type.lastIndexOf('/') + 1),
      element,
      key: isExternal ? undefined : keyOf(resolve(ownerPath, element.attribute('Target') ?? '')),
    };
  });
});

/** An Open Packaging Conventions container. It never changes: `with` gives a new one. */
export class Package {
  private readonly byKey = new Map<string, Part>();

  constructor(parts: Iterable<Part>) {
    for (const part of parts) this.byKey.set(part.key, part);
  }

  get parts(): Part[] {
    return [...this.byKey.values()];
  }

  part(path: string): Part | undefined {
    return this.byKey.get(keyOf(path));
  }

  /** The relationships of a part, or of the package itself for the empty path. */
  relationships(path: string): Relationship[] {
    const list = this.part(relationshipsPath(path));
    return (list ? linksIn(list) : []).map(({ id, type, element, key }) => ({
      id,
      type,
      element,
      part: key === undefined ? undefined : this.byKey.get(key),
    }));
  }

  related(path: string, type: string): Part[] {
    const parts = new Set<Part>();
    for (const relationship of this.relationships(path))
      if (relationship.type === type && relationship.part) parts.add(relationship.part);
    return [...parts];
  }

  /** With new text for some parts; `undefined` removes one. */
  with(changes: ReadonlyMap<Part, string | readonly string[] | undefined>): Package {
    const parts: Part[] = [];
    for (const part of this.byKey.values()) {
      const text = changes.get(part);
      if (text !== undefined) parts.push(new Part(part.path, text));
      else if (!changes.has(part)) parts.push(part);
    }
    return new Package(parts);
  }

  /** With further parts, which replace those of the same path. */
  plus(parts: readonly Part[]): Package {
    return parts.length === 0 ? this : new Package([...this.parts, ...parts]);
  }

  toBytes(compresses = true): Uint8Array {
    return zip(this.parts.map((part) => [part.path, part.pack(compresses)] as const));
  }
}
