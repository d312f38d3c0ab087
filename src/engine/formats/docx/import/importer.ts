import { ContentError } from '../../../content/resources.ts';
import { retraced } from '../../../content/trace.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import type { WordSite } from '../content/site.ts';
import { fitPictures, type NewSize } from '../finish/fit-pictures.ts';
import { TableMarks } from '../finish/table-marks.ts';
import { childrenThroughWrappers, CONTROL_BINDINGS, textElement } from '../markup.ts';
import type { Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import { activeFieldCode } from './active-fields.ts';
import { ImportedDefinitions } from './definitions.ts';
import type { Guest } from './guest.ts';
import { FreshIds } from './ids.ts';
import { transplant } from './namespaces.ts';
import { ImportedParts } from './parts.ts';
import { rewrite, type Rules } from './rewrite.ts';

type NoteKind = 'footnote' | 'endnote';

const NOTE_KINDS = new Map<string, NoteKind>([
  ['w:footnoteReference', 'footnote'],
  ['w:endnoteReference', 'endnote'],
]);
/** Page setup, comments, and what a content control keeps in other parts. */
const LEFT_BEHIND = /^w:(sectPr|comment(RangeStart|RangeEnd|Reference)|placeholder|subDoc)$/;
const PAGE_BREAK = '<w:r><w:br w:type="page"/></w:r>';

/** Where XML comes from and goes to. */
interface Passage {
  from: Part;
  to: string;
  /** The element of the template that it goes into, if that is known. */
  parent?: XmlElement;
  allowsNotes: boolean;
}

/** A body, cell or note has to end with a paragraph. After a table, `BlockMarks` sees to that. */
export function closingParagraph(last: XmlElement | undefined): string {
  if (!last || last.name === 'w:tbl' || last.name === 'w:p') return '';
  return childrenThroughWrappers(last, ['w:p', 'w:tbl']).at(-1)?.name === 'w:p' ? '' : '<w:p/>';
}

/** The list whose only item of the top level opens the body: a loop around it yields the items. */
function listOfOneItem(body: XmlElement): string | undefined {
  const id = body.children[0]?.child('w:pPr')?.child('w:numPr')?.value('w:numId');
  if (id === undefined) return undefined;
  const isItem = (numbering: XmlElement): boolean =>
    numbering.value('w:numId') === id && (numbering.value('w:ilvl') ?? '0') === '0';
  return body.all('w:numPr').filter(isItem).length === 1 ? id : undefined;
}

/** The paragraphs that end a section, where the next one starts a page. */
function pageEnds(body: XmlElement): Set<XmlElement | undefined> {
  const sections = body.all('w:sectPr').filter(({ parent }) => parent?.name !== 'w:sectPrChange');
  const startsPage = (next: XmlElement | undefined): boolean =>
    next !== undefined && !/^(continuous|nextColumn)$/.test(next.value('w:type') ?? '');
  return new Set(
    sections
      .filter((_section, index) => startsPage(sections[index + 1]))
      .map(({ parent }) => parent?.parent),
  );
}

/** One use of another document's body in a paragraph's place, with all that it refers to. */
export class Importer {
  private readonly guest: Guest;
  private readonly out: PartOutput;
  private readonly paragraph: XmlElement;
  private readonly context: TagContext;
  private readonly body: XmlElement;
  private readonly ids: FreshIds;
  private readonly parts: ImportedParts;
  private readonly definitions: ImportedDefinitions;
  private readonly activeFieldCode: Set<XmlElement>;
  private readonly lastingList: string | undefined;
  private readonly pageEnds: Set<XmlElement | undefined>;
  private readonly isInTextBox: boolean;
  private readonly pictureSizes: Map<XmlElement, NewSize>;
  /** In points, where a cell or a text box leaves less room than a page. */
  private readonly widthForTables: number | undefined;

  constructor(guest: Guest, out: PartOutput, site: WordSite, context: TagContext) {
    const paragraph = site.paragraph.element;
    const { root } = guest.main;
    const around = paragraph.ancestors().map(({ name }) => name);
    this.guest = guest;
    this.out = out;
    this.paragraph = paragraph;
    this.context = context;
    this.body = root.child('w:body') ?? root;
    this.isInTextBox = around.includes('w:txbxContent');
    const notes = [...NOTE_KINDS.values()].flatMap((kind) => this.notesPart(kind)?.root ?? []);
    this.ids = new FreshIds(out.document, [this.body, ...notes]);
    this.parts = new ImportedParts(guest, out.document.additions);
    this.definitions = new ImportedDefinitions(guest, out.document);
    const untrusted = guest.isFromData ? [this.body, ...notes] : [];
    this.activeFieldCode = new Set(untrusted.flatMap(activeFieldCode));
    this.lastingList = listOfOneItem(this.body);
    const isOnPage = around.includes('w:body') && !around.includes('w:tc') && !this.isInTextBox;
    this.pageEnds = isOnPage ? pageEnds(this.body) : new Set();
    this.pictureSizes = fitPictures(this.body, site.room.width);
    const isBoxedIn = around.includes('w:tc') || this.isInTextBox;
    this.widthForTables = isBoxedIn ? site.room.width : undefined;
  }

  /** Paragraphs and tables, for `BlockMarks`. */
  blocks(): string {
    const { guest, out, body } = this;
    const last = body.children.findLast(({ name }) =>
      /^w:(p|tbl|sdt|customXml|altChunk)$/.test(name),
    );
    if (!last) return '';
    const allowsNotes = out.path === out.document.source.main.path && !this.isInTextBox;
    const passage = { from: guest.main, to: out.path, parent: this.paragraph.parent, allowsNotes };
    const blocks = this.inside(body, passage) + closingParagraph(last);
    if (this.parts.hasDroppedSource) {
      const message =
        'links to a picture or an object outside itself, which Word would load unasked, so that link is left out. Store it in the document.';
      this.context.report(new ContentError(message, { code: 'unsafe-value' }));
    }
    return blocks;
  }

  private inside(container: XmlElement, passage: Passage): string {
    const { isStrict } = this.out.document.additions;
    const rules = this.rulesFor(passage);
    const blocks = container.children.map((block) =>
      transplant(rewrite(block, rules), container, passage.parent, isStrict),
    );
    return retraced(blocks.join(''), this.context.origin);
  }

  private rulesFor(passage: Passage): Rules {
    const { ids, parts, definitions } = this;
    return {
      replace: (element) =>
        this.replace(element, passage) ?? ids.replace(element) ?? definitions.replace(element),
      change: (element) => ({
        ...this.pictureSizes.get(element),
        ...ids.change(element),
        ...definitions.change(
          element,
          element.name === 'w:numId' && element.attribute('w:val') === this.lastingList,
        ),
        ...parts.change(element, passage.from, passage.to),
      }),
      append: (element) => (this.pageEnds.has(element) ? PAGE_BREAK : this.fitMark(element)),
    };
  }

  private fitMark({ name, parent }: XmlElement): string {
    const width = this.widthForTables;
    if (name !== 'w:tbl' || parent !== this.body || width === undefined) return '';
    return this.out.document.feature(TableMarks).xml({ kind: 'fit', width });
  }

  private replace(element: XmlElement, passage: Passage): string | undefined {
    const { name } = element;
    if (LEFT_BEHIND.test(name) || (CONTROL_BINDINGS.has(name) && name !== 'w:showingPlcHdr'))
      return '';
    if (this.activeFieldCode.has(element)) return this.resultOf(element, passage);
    if (NOTE_KINDS.has(name)) return passage.allowsNotes ? this.noteReference(element) : '';
    if (name === 'w:r' && !passage.allowsNotes) return this.noteInBrackets(element);
    const isNestedBox =
      this.isInTextBox && element.parent?.name === 'w:r' && element.all('w:txbxContent').length > 0;
    if (!isNestedBox) return undefined;
    this.context.report(
      new ContentError(
        'has a text box, which Word allows in no other, so it is left out. Move the tag out of its text box.',
      ),
    );
    return '';
  }

  /** What stays of a piece of a field: the content of a simple one. */
  private resultOf({ children }: XmlElement, passage: Passage): string {
    const shown = children.filter(({ name }) => !/^w:(fldData|ffData|numberingChange)$/.test(name));
    return shown.map((child) => rewrite(child, this.rulesFor(passage))).join('');
  }

  private notesPart(kind: NoteKind): Part | undefined {
    return this.guest.container.related(this.guest.main.path, `${kind}s`)[0];
  }

  private noteOf(
    reference: XmlElement,
  ): { kind: NoteKind; part: Part; note: XmlElement } | undefined {
    const kind = NOTE_KINDS.get(reference.name);
    const part = kind && this.notesPart(kind);
    const id = part && reference.attribute('w:id');
    const note = part?.root.children.find((child) => child.attribute('w:id') === id);
    return kind && part && note && { kind, part, note };
  }

  private noteReference(reference: XmlElement): string {
    const found = this.noteOf(reference);
    if (!found) return '';
    const { kind, part, note } = found;
    const { notes } = this.out.document.additions;
    const blocks = this.inside(note, { from: part, to: notes.pathOf(kind), allowsNotes: false });
    const id = String(notes.add(kind, blocks || '<w:p/>'));
    return `${reference.startTagWith({ 'w:id': id }).slice(0, -1)}/>`;
  }

  /** In place of a run that holds nothing but a note's reference; any other keeps its own content. */
  private noteInBrackets(run: XmlElement): string | undefined {
    const note = run.children.map((child) => this.noteOf(child)).find(Boolean)?.note;
    if (!note || run.child('w:t')) return undefined;
    const lines = note.all('w:p').map((line) =>
      line
        .all('w:t')
        .map(({ text }) => text)
        .join(''),
    );
    return `<w:r>${textElement(` (${lines.join(' ').trim()})`)}</w:r>`;
  }
}
