import CRC32 from 'crc-32';
import { WORD_TYPES, XML_DECLARATION } from '../package/boilerplate.ts';
import { isStrictNamespace, namespaceOf } from '../package/namespaces.ts';
import { Part, relationshipsPath, type Package } from '../package/package.ts';
import {
  declareWordPrefix,
  escapeXmlAttribute,
  splice,
  withContent,
  innerXml,
} from '../package/xml.ts';
import { AddedNotes } from './added-notes.ts';
import { AddedNumbering } from './added-numbering.ts';
import { AddedStyles } from './added-styles.ts';

/** The part with more at the end of its root. */
export function appendTo(part: Part, xml: string): Part {
  const text = splice(part.text, [withContent(part.root, innerXml(part.root) + xml)]);
  return new Part(part.path, declareWordPrefix(text, part.root));
}

function areEqual(first: Uint8Array, second: Uint8Array): boolean {
  return first.length === second.length && first.every((byte, index) => byte === second[index]);
}

function relativeTarget(from: string, to: string): string {
  const folder = from.replace(/[^/]*$/, '');
  return to.startsWith(folder) ? to.slice(folder.length) : `/${to}`;
}

/** What content adds to the template's package: parts, relationships, styles, lists and notes. */
export class Additions {
  readonly container: Package;
  readonly main: Part;
  readonly isStrict: boolean;
  readonly styles = new AddedStyles(this);
  readonly numbering = new AddedNumbering(this);
  readonly notes = new AddedNotes(this);
  private readonly parts = new Map<string, { part: Part; contentType: string }>();
  /** By the path of the part that they start from, and then by type and target. */
  private readonly relationships = new Map<string, Map<string, { id: string; xml: string }>>();
  private readonly mediaByBytes = new WeakMap<Uint8Array, string>();
  private readonly mediaBySum = new Map<number, Uint8Array[]>();
  private readonly wordParts = new Map<string, Part>();
  private count = 0;

  constructor(container: Package, main: Part) {
    this.container = container;
    this.main = main;
    this.isStrict = isStrictNamespace(main.root.namespace);
  }

  /** The declarations of some of our prefixes, for an element that brings its own. */
  xmlns(...prefixes: string[]): string {
    return prefixes
      .map((prefix) => `xmlns:${prefix}="${namespaceOf(prefix, this.isStrict)}"`)
      .join(' ');
  }

  /** Adds a part under a free name like `media/image.png`, beside the main part. Gives its path. */
  addPart(name: string, content: Uint8Array | string, contentType: string): string {
    const wanted = this.main.path.replace(/[^/]*$/, () => name);
    let path = wanted;
    while (this.container.part(path) ?? this.parts.has(path))
      path = wanted.replace(/\d*(\.[^./]*)?$/, `${++this.count}$1`);
    this.parts.set(path, { part: new Part(path, content), contentType });
    return path;
  }

  /** Like `addPart`, but the same bytes are stored once. */
  addMedia(name: string, bytes: Uint8Array, contentType: string): string {
    let path = this.mediaByBytes.get(bytes);
    if (path !== undefined) return path;
    const sum = CRC32.buf(bytes);
    const alike = this.mediaBySum.get(sum) ?? [];
    const twin = alike.find((other) => areEqual(other, bytes));
    if (!twin) this.mediaBySum.set(sum, [...alike, bytes]);
    path = (twin && this.mediaByBytes.get(twin)) ?? this.addPart(name, bytes, contentType);
    this.mediaByBytes.set(bytes, path);
    return path;
  }

  /** The template's part for styles, numbering, footnotes and the like; or a new one, with `inside` in its root. */
  wordPart(type: string, inside = ''): Part {
    let part = this.wordParts.get(type) ?? this.container.related(this.main.path, type)[0];
    if (!part) {
      const xml = `${XML_DECLARATION}<w:${type} ${this.xmlns('w')}>${inside}</w:${type}>`;
      part = new Part(this.addPart(`${type}.xml`, xml, `${WORD_TYPES}.${type}+xml`), xml);
      this.relate(this.main.path, type, part.path);
    }
    this.wordParts.set(type, part);
    return part;
  }

  /** The id of a relationship between two parts. `type` is a whole address, or its last segment. */
  relate(from: string, type: string, to: string): string {
    return this.addRelationship(from, type, relativeTarget(from, to), '');
  }

  relateExternal(from: string, type: string, address: string): string {
    return this.addRelationship(from, type, address, ' TargetMode="External"');
  }

  /** The filled package with all that was added. */
  applyTo(filled: Package): Package {
    const withParts = filled.plus(Array.from(this.parts.values(), ({ part }) => part));
    const withLists = [this.styles, this.numbering, this.notes].reduce(
      (container, added) => added.applyTo(container),
      withParts,
    );
    const relationships = Array.from(this.relationships, ([from, added]) => {
      const path = relationshipsPath(from);
      const empty = `${XML_DECLARATION}<Relationships xmlns="${namespaceOf('rel', false)}"/>`;
      return appendTo(
        withLists.part(path) ?? new Part(path, empty),
        Array.from(added.values(), ({ xml }) => xml).join(''),
      );
    });
    return withLists.plus([...relationships, ...this.contentTypes(withLists)]);
  }

  private addRelationship(from: string, type: string, target: string, mode: string): string {
    const added = this.relationships.get(from) ?? new Map<string, { id: string; xml: string }>();
    this.relationships.set(from, added);
    const key = `${type} ${target}`;
    const known = added.get(key);
    if (known) return known.id;

    const taken = this.container.part(relationshipsPath(from))?.text ?? '';
    let id: string;
    do id = `rIdAdded${++this.count}`;
    while (taken.includes(`"${id}"`));
    const address = type.includes('/') ? type : `${namespaceOf('r', this.isStrict)}/${type}`;
    const attributes = `Id="${id}" Type="${escapeXmlAttribute(address)}" Target="${escapeXmlAttribute(target)}"${mode}`;
    added.set(key, {
      id,
      xml: `<Relationship xmlns="${namespaceOf('rel', false)}" ${attributes}/>`,
    });
    return id;
  }

  private contentTypes(container: Package): Part[] {
    const types = container.part('[Content_Types].xml');
    if (!types || this.parts.size === 0) return [];
    const overrides = Array.from(this.parts, ([path, { contentType }]) => {
      const attributes = `PartName="/${escapeXmlAttribute(path)}" ContentType="${escapeXmlAttribute(contentType)}"`;
      return `<Override xmlns="${types.root.namespace}" ${attributes}/>`;
    });
    return [appendTo(types, overrides.join(''))];
  }
}
