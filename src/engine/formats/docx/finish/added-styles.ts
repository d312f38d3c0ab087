import type { Package } from '../package/package.ts';
import { escapeXmlAttribute, type XmlElement } from '../package/xml.ts';
import { appendTo, type Additions } from './additions.ts';

export type StyleType = 'paragraph' | 'character' | 'table' | 'numbering';

/** The styles that content needs and the template lacks. Styles go by name, since ids differ from language to language. */
export class AddedStyles {
  private readonly additions: Additions;
  /** By type and name. */
  private readonly added = new Map<string, { id: string; xml: string }>();
  private existing: XmlElement[] | undefined;

  constructor(additions: Additions) {
    this.additions = additions;
  }

  /** The id of the template's style of this name or id, in any case. */
  find(type: StyleType, name: string): string | undefined {
    const wanted = name.toLowerCase();
    const ofType = this.all().filter(
      (style) => (style.attribute('w:type') ?? 'paragraph') === type,
    );
    const style =
      ofType.find((other) => other.value('w:name')?.toLowerCase() === wanted) ??
      ofType.find((other) => other.attribute('w:styleId')?.toLowerCase() === wanted);
    return style?.attribute('w:styleId') ?? this.added.get(`${type} ${wanted}`)?.id;
  }

  /** The id of the style of this name. If there is none, it is added, with `inside` after its name. */
  ensure(type: StyleType, name: string, inside: string | (() => string)): string {
    const known = this.added.get(`${type} ${name.toLowerCase()}`)?.id ?? this.find(type, name);
    if (known !== undefined) return known;
    const id = this.freeId(name);
    // It is known before its inside is made, which may lead back to it.
    const style = { id, xml: '' };
    this.added.set(`${type} ${name.toLowerCase()}`, style);
    const head = `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${escapeXmlAttribute(name)}"/>`;
    style.xml = `${head}${typeof inside === 'string' ? inside : inside()}</w:style>`;
    this.additions.wordPart('styles');
    return id;
  }

  /** `<w:basedOn>` for the template's default paragraph style, if it has one. */
  basedOnDefault(): string {
    const isDefault = (style: XmlElement): boolean =>
      style.attribute('w:type') === 'paragraph' &&
      /^(1|true|on)$/.test(style.attribute('w:default') ?? '');
    const id = this.all().find(isDefault)?.attribute('w:styleId');
    return id === undefined ? '' : `<w:basedOn w:val="${escapeXmlAttribute(id)}"/>`;
  }

  applyTo(container: Package): Package {
    if (this.added.size === 0) return container;
    const xml = Array.from(this.added.values(), (style) => style.xml).join('');
    return container.plus([appendTo(this.additions.wordPart('styles'), xml)]);
  }

  private all(): XmlElement[] {
    const { container, main } = this.additions;
    return (this.existing ??=
      container
        .related(main.path, 'styles')[0]
        ?.root.children.filter(({ name }) => name === 'w:style') ?? []);
  }

  private freeId(name: string): string {
    const wanted =
      name.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_gap, letter: string) => letter.toUpperCase()) ||
      'Style';
    const taken = [
      ...this.all().map((style) => style.attribute('w:styleId')),
      ...Array.from(this.added.values(), ({ id }) => id),
    ];
    let id = wanted;
    for (let number = 2; taken.some((other) => other?.toLowerCase() === id.toLowerCase()); number++)
      id = `${wanted}-${number}`;
    return id;
  }
}
