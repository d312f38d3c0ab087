import { encodeUrl } from '../../../content/url.ts';
import type { Additions } from '../finish/additions.ts';
import { RELATIONSHIPS_TYPE } from '../package/boilerplate.ts';
import { isStrictNamespace, namespaceOf } from '../package/namespaces.ts';
import { contentTypeOf } from '../package/output-type.ts';
import { relationshipsPath, type Part, type Relationship } from '../package/package.ts';
import { escapeXmlAttribute, type XmlElement } from '../package/xml.ts';
import type { Guest } from './guest.ts';
import { inDialect } from './namespaces.ts';
import type { Changes } from './rewrite.ts';

const MAY_POINT = /:(id|embed|link|pict|href|dm|lo|qs|cs|blip|relid)\s*=/g;
const SAFE_ADDRESS = /^(https?:|mailto:|tel:|#)/i;

/** The attributes of an element that hold the id of a relationship. */
export function pointersOf(element: XmlElement): string[] {
  const { startTag } = element;
  if (startTag.search(MAY_POINT) < 0) return [];
  return Array.from(startTag.matchAll(MAY_POINT), ([, local = '']) =>
    local === 'relid' ? 'o:relid' : `r:${local}`,
  ).filter((name) => element.attribute(name));
}

/** `charts/chart1.xml`: the part's last folder and name, in characters that are safe anywhere. */
function nameOf({ path }: Part): string {
  const segments = path.toLowerCase().split('/').slice(1).slice(-2);
  return segments.join('/').replace(/[^\w./-]/g, '_') || 'part.bin';
}

/** Copies the parts that one use of a document points at. Pictures are shared; a chart or an object is each use's own. */
export class ImportedParts {
  /** A linked picture or object has lost its address. */
  hasDroppedSource = false;
  private readonly guest: Guest;
  private readonly additions: Additions;
  private readonly copies = new Map<Part, string>();
  private readonly relationships = new Map<Part, Map<string, Relationship>>();

  constructor(guest: Guest, additions: Additions) {
    this.guest = guest;
    this.additions = additions;
  }

  /** For an element of the part `from` that goes into the part at `to`. What points nowhere is removed. */
  change(element: XmlElement, from: Part, to: string): Changes {
    return Object.fromEntries(
      pointersOf(element).map((name) => [
        name,
        this.relate(element.attribute(name) ?? '', from, to),
      ]),
    );
  }

  /** Where a relationship leads in the document that is being made. */
  targetOf(id: string, from: Part): string | undefined {
    const relationship = this.relationshipsOf(from).get(id);
    return relationship?.part
      ? this.copy(relationship.part)
      : relationship && this.addressOf(relationship);
  }

  private relate(id: string, from: Part, to: string): string | undefined {
    const relationship = this.relationshipsOf(from).get(id);
    if (!relationship) return undefined;
    const { part } = relationship;
    const type = this.typeOf(relationship);
    if (part && relationship.type === 'diagramData')
      return this.additions.relate(to, type, this.copyDiagram(part, from, to));
    if (part) return this.additions.relate(to, type, this.copy(part));
    const address = this.addressOf(relationship);
    return address && this.additions.relateExternal(to, type, address);
  }

  private relationshipsOf(part: Part): Map<string, Relationship> {
    const byId =
      this.relationships.get(part) ??
      new Map(this.guest.container.relationships(part.path).map((each) => [each.id, each]));
    this.relationships.set(part, byId);
    return byId;
  }

  private typeOf({ element, type }: Relationship): string {
    const address = element.attribute('Type') ?? '';
    const isStandard = [true, false].some(
      (isStrict) => address === `${namespaceOf('r', isStrict)}/${type}`,
    );
    return isStandard ? `${namespaceOf('r', this.additions.isStrict)}/${type}` : address;
  }

  /** Of what lies outside a document from the data, only links stay. Word would load the rest unasked. */
  private addressOf({ element, type }: Relationship): string | undefined {
    const address = element.attribute('Target') ?? '';
    if (element.attribute('TargetMode') !== 'External') return undefined;
    if (!this.guest.isFromData) return address;
    if (type !== 'hyperlink') this.hasDroppedSource = true;
    return type === 'hyperlink' && SAFE_ADDRESS.test(address) ? encodeUrl(address) : undefined;
  }

  /** SmartArt's data names its drawing by a relationship of the part that shows it. */
  private copyDiagram(part: Part, from: Part, to: string): string {
    const text = part.text.replace(/(?<=:dataModelExt\b[^>]*\srelId=")[^"]*/, (id) =>
      this.relationshipsOf(from).get(id)?.type === 'diagramDrawing'
        ? (this.relate(id, from, to) ?? '')
        : '',
    );
    return this.copy(part, text);
  }

  private copy(part: Part, text?: string): string {
    const known = this.copies.get(part);
    if (known !== undefined) return known;
    const { additions, guest } = this;
    const type = contentTypeOf(guest.container, part) ?? 'application/octet-stream';
    if (type.startsWith('image/')) return additions.addMedia(nameOf(part), part.bytes, type);

    const isOtherDialect =
      type.endsWith('+xml') && isStrictNamespace(guest.main.root.namespace) !== additions.isStrict;
    const content = isOtherDialect ? inDialect(text ?? part.text, additions.isStrict) : text;
    const path = additions.addPart(nameOf(part), content ?? part.bytes, type);
    this.copies.set(part, path);
    this.copyRelationships(part, path);
    return path;
  }

  /** They keep their ids, so the part itself needs no change. */
  private copyRelationships(part: Part, path: string): void {
    const items = Array.from(this.relationshipsOf(part).values(), (relationship) => {
      const target = relationship.part
        ? `Target="/${this.copy(relationship.part)}"`
        : `Target="${escapeXmlAttribute(this.addressOf(relationship) ?? 'about:blank')}" TargetMode="External"`;
      const [id, type] = [relationship.id, this.typeOf(relationship)].map(escapeXmlAttribute);
      return `<Relationship Id="${id ?? ''}" Type="${type ?? ''}" ${target}/>`;
    });
    if (items.length === 0) return;
    const xml = `<Relationships xmlns="${namespaceOf('rel', false)}">${items.join('')}</Relationships>`;
    const mainFolder = this.additions.main.path.replace(/[^/]*$/, '');
    this.additions.addPart(
      relationshipsPath(path).slice(mainFolder.length),
      xml,
      RELATIONSHIPS_TYPE,
    );
  }
}
