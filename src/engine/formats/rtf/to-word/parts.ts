import type { PictureFile } from '../../../content/pictures/picture.ts';
import { WORD_TYPES, XML_DECLARATION } from '../../docx/package/boilerplate.ts';
import { namespaceOf } from '../../docx/package/namespaces.ts';
import { Package, Part, relationshipsPath } from '../../docx/package/package.ts';
import { escapeXmlAttribute } from '../../docx/package/xml.ts';

const NAMESPACES = (['w', 'r', 'wp', 'a', 'pic'] as const)
  .map((prefix) => `xmlns:${prefix}="${namespaceOf(prefix, false)}"`)
  .join(' ');
const DEFAULT_TYPES = Object.entries({
  rels: 'application/vnd.openxmlformats-package.relationships+xml',
  xml: 'application/xml',
  png: 'image/png',
  jpeg: 'image/jpeg',
});

/** Collects the parts of a new Word file. They are named without folder and ending, such as `header1`. */
export class WordParts {
  private readonly parts: Part[] = [];
  private readonly overrides: string[] = [];
  private readonly relationships = new Map<string, string[]>();
  private readonly pictures = new Map<Uint8Array, string>();
  private count = 0;

  /** A number that no drawing, bookmark or note has yet. */
  freshId(): number {
    return ++this.count;
  }

  /** `type` is that of the relationship from the main part. Gives the relationship's id. */
  add(name: string, type: string, root: string, xml: string): string {
    const path = `word/${name}.xml`;
    const isMain = name === 'document';
    this.parts.push(
      new Part(path, `${XML_DECLARATION}<w:${root} ${NAMESPACES}>${xml}</w:${root}>`),
    );
    const contentType = `${WORD_TYPES}.${isMain ? 'document.main' : type}+xml`;
    this.overrides.push(`<Override PartName="/${path}" ContentType="${contentType}"/>`);
    return isMain ? this.relate('', type, path) : this.relate('document', type, `${name}.xml`);
  }

  addPicture(from: string, { bytes, type }: Pick<PictureFile, 'bytes' | 'type'>): string {
    let target = this.pictures.get(bytes);
    if (!target) {
      this.pictures.set(bytes, (target = `media/image${this.pictures.size + 1}.${type}`));
      this.parts.push(new Part(`word/${target}`, bytes));
    }
    return this.relate(from, 'image', target);
  }

  relate(from: string, type: string, target: string): string {
    const list = this.relationships.get(from) ?? [];
    const id = `rId${list.length + 1}`;
    const mode = type === 'hyperlink' ? ' TargetMode="External"' : '';
    list.push(
      `<Relationship Id="${id}" Type="${namespaceOf('r', false)}/${type}" Target="${escapeXmlAttribute(target)}"${mode}/>`,
    );
    this.relationships.set(from, list);
    return id;
  }

  toPackage(): Package {
    const defaults = DEFAULT_TYPES.map(
      ([ending, type]) => `<Default Extension="${ending}" ContentType="${type}"/>`,
    );
    const types = `<Types xmlns="${namespaceOf('ct', false)}">${[...defaults, ...this.overrides].join('')}</Types>`;
    const relationships = Array.from(this.relationships, ([from, list]) => {
      const xml = `<Relationships xmlns="${namespaceOf('rel', false)}">${list.join('')}</Relationships>`;
      return new Part(relationshipsPath(from && `word/${from}.xml`), XML_DECLARATION + xml);
    });
    return new Package([
      new Part('[Content_Types].xml', XML_DECLARATION + types),
      ...relationships,
      ...this.parts,
    ]);
  }
}
