import type { Watermark } from '../../../content/content.ts';
import type { TextEdit } from '../../../types.ts';
import type { DocumentState } from '../compile/document-state.ts';
import { WatermarkMarks, watermarkRun } from '../content/watermark.ts';
import { WORD_TYPES } from '../package/boilerplate.ts';
import { Part, relationshipsPath, type Package } from '../package/package.ts';
import {
  declareWordPrefix,
  replacement,
  splice,
  withContent,
  innerXml,
  type XmlElement,
} from '../package/xml.ts';
import { sectionsOf } from '../view/stories.ts';
import { Additions } from './additions.ts';

const HEADER_TYPE = `${WORD_TYPES}.header+xml`;

/** Gives the sections that have a watermark tag headers of their own, and the others those that they had. */
class SectionHeaders {
  readonly additions: Additions;
  /** The relationships of the copies. */
  readonly parts: Part[] = [];
  private readonly document: DocumentState;
  /** The id of the template's header in force, by type. */
  private readonly inForce = new Map<string, string | undefined>();
  /** The types for which the section before has a header of ours. */
  private replaced: string[] = [];

  constructor(filled: Package, main: Part, document: DocumentState) {
    this.additions = new Additions(filled, main);
    this.document = document;
  }

  /** To be called for each section in turn. */
  editsFor(section: XmlElement, watermark: Watermark | undefined): TextEdit[] {
    const references = section.children.filter(({ name }) => name === 'w:headerReference');
    const typeOf = (reference: XmlElement): string => reference.attribute('w:type') ?? 'default';
    for (const reference of references)
      this.inForce.set(typeOf(reference), reference.attribute('r:id'));

    const marked = watermark ? this.typesShown(section) : [];
    const types = [...new Set([...marked, ...this.replaced])];
    this.replaced = marked;
    if (types.length === 0) return [];
    const added = types.map((type) => {
      const run =
        watermark && marked.includes(type) ? watermarkRun(this.document, watermark, section) : '';
      const id =
        (run === '' && this.inForce.get(type)) || this.addHeader(this.inForce.get(type), run);
      return `<w:headerReference ${this.additions.xmlns('r')} w:type="${type}" r:id="${id}"/>`;
    });
    const kept = section.children.filter(
      (child) => !references.includes(child) || !types.includes(typeOf(child)),
    );
    return [withContent(section, added.join('') + kept.map(({ xml }) => xml).join(''))];
  }

  private typesShown(section: XmlElement): string[] {
    const { container, main } = this.additions;
    const hasEven = container.related(main.path, 'settings')[0]?.includes(':evenAndOddHeaders');
    return [
      'default',
      ...(section.child('w:titlePg') ? ['first'] : []),
      ...(hasEven ? ['even'] : []),
    ];
  }

  /** A copy of a header, or a new one, with a run more. Gives the id of its relationship. */
  private addHeader(originalId: string | undefined, run: string): string {
    const { additions } = this;
    const { container, main } = additions;
    const original = container.relationships(main.path).find(({ id }) => id === originalId)?.part;
    const xml = original
      ? this.copyWith(original, run)
      : `<w:hdr ${additions.xmlns('w')}><w:p>${run}</w:p></w:hdr>`;
    const path = additions.addPart('header1.xml', xml, HEADER_TYPE);
    const relationships = original && container.part(relationshipsPath(original.path));
    if (relationships) this.parts.push(new Part(relationshipsPath(path), relationships.text));
    return additions.relate(main.path, 'header', path);
  }

  private copyWith({ root, text }: Part, run: string): string {
    const last = root.children.findLast(({ name }) => name === 'w:p');
    const { start, end } = last ?? { start: root.innerEnd, end: root.innerEnd };
    const withRun = last
      ? withContent(last, innerXml(last) + run)
      : replacement({ start, end }, `<w:p>${run}</w:p>`);
    const copy = new Part(
      '',
      splice(text, [root.children.length > 0 ? withRun : withContent(root, withRun.text)]),
    );
    const freshIds = copy.root
      .find(({ name }) => /^(wp:docPr|w:bookmark(Start|End))$/.test(name))
      .map((element) => {
        if (element.name !== 'wp:docPr') return replacement(element, '');
        return replacement(
          element,
          element.startTagWith({ id: this.document.freshId() }) +
            innerXml(element) +
            element.endTag,
        );
      });
    return declareWordPrefix(
      splice(copy.text, freshIds).replace(/ w14:(paraId|textId)="\w*"/g, ''),
      root,
    );
  }
}

/** It runs when all else was added, since it copies headers with their relationships. */
export function placeWatermarks(filled: Package, document: DocumentState): Package {
  let headers: SectionHeaders | undefined;
  const placed = document.usedFeature(WatermarkMarks)?.resolve(filled, (marks, main) => {
    const all = (headers = new SectionHeaders(filled, main, document));
    const sections = sectionsOf(main);
    // A section's properties stand at the start of its last paragraph.
    const endOf = (section: XmlElement): number =>
      section.parent?.name === 'w:pPr' ? (section.parent.parent?.end ?? 0) : Infinity;
    const watermarks = new Map(
      marks.map(({ element, value }) => [
        sections.find((section) => endOf(section) > element.start),
        value,
      ]),
    );
    const edits = sections.flatMap((section) => all.editsFor(section, watermarks.get(section)));

    const body = main.root.child('w:body');
    const unplaced = watermarks.get(undefined);
    if (body && unplaced) {
      const added = new Part('', `<w:sectPr ${all.additions.xmlns('w')}/>`).root;
      edits.push(
        ...all
          .editsFor(added, unplaced)
          .map(({ text }) => ({ start: body.innerEnd, end: body.innerEnd, text })),
      );
    }
    return [...edits, ...marks.map(({ element }) => replacement(element, ''))];
  });
  return placed && headers ? headers.additions.applyTo(placed.plus(headers.parts)) : filled;
}
