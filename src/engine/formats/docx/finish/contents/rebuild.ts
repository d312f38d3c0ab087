import { TRACE_MARK } from '../../../../content/trace.ts';
import type { TextEdit } from '../../../../types.ts';
import type { DocumentState } from '../../compile/document-state.ts';
import { measureOf, pageOf } from '../../content/room.ts';
import { Part, type Package } from '../../package/package.ts';
import { replacement, splice, type XmlElement } from '../../package/xml.ts';
import { Styles } from '../../styles.ts';
import { sectionsOf } from '../../view/stories.ts';
import { Additions } from '../additions.ts';
import { entryProperties, entryRuns, FIELD_END, fieldStart } from './entries.ts';
import { findContentsFields, levelsOf, type ContentsField } from './fields.ts';
import { findHeadings, type Heading } from './headings.ts';

/** Set by a tag that has written a table of contents. */
export class NewContents {
  count = 0;
}

function paragraphOf(run: XmlElement): XmlElement | undefined {
  return run.ancestors().find(({ name }) => name === 'w:p');
}

function headingsFor(
  field: ContentsField,
  container: Package,
  main: Part,
  styles: Styles,
): Heading[] {
  const numbering = container.related(main.path, 'numbering')[0]?.root;
  return findHeadings(main.root, styles, numbering, levelsOf(field, styles));
}

function summary(headings: Heading[]): string {
  return headings
    .map(({ level, number, text }) => `${level} ${number} ${text}`)
    .join('\n')
    .replace(TRACE_MARK, '');
}

class Rebuilder {
  readonly additions: Additions;
  readonly edits: TextEdit[] = [];
  private readonly document: DocumentState;
  private readonly styles: Styles;
  private readonly bookmarks = new Map<XmlElement, string>();

  constructor(filled: Package, main: Part, document: DocumentState) {
    this.additions = new Additions(filled, main);
    this.document = document;
    this.styles = new Styles(filled.related(main.path, 'styles')[0]);
  }

  rebuild(field: ContentsField): void {
    const { container, main } = this.additions;
    const { source } = this.document;
    const [first, last] = [paragraphOf(field.begin), paragraphOf(field.end)];
    const isOutside = ({ paragraph }: Heading): boolean =>
      paragraph.end < field.begin.start || paragraph.start > field.end.start;
    const headings = headingsFor(field, container, main, this.styles).filter(isOutside);
    if (!first?.parent || !last || field.begin.parent !== first) return;
    const isNew = first === last && first.all('w:t').length === 0;
    if (
      !isNew &&
      summary(headings) ===
        summary(headingsFor(field, source.container, source.main, source.styles))
    )
      return;

    const old = first.parent.children.filter(
      ({ start, end }) => start >= first.start && start < last.start && end <= last.start,
    );
    const propertiesFor = this.lookOf([...old, last], first);
    const hasPageNumbers = !/\\n\b/.test(field.instruction);
    const entries = headings.map((heading) => ({
      level: heading.level,
      runs: entryRuns(heading, this.bookmarkOf(heading.paragraph), hasPageNumbers),
    }));
    const [top = { level: 1, runs: '' }, ...rest] = entries;
    const before = first.children
      .filter((child) => child.name !== 'w:pPr' && child.start < field.begin.start)
      .map(({ xml }) => xml)
      .join('');
    top.runs =
      before + fieldStart(field.instruction, hasPageNumbers && entries.length > 0) + top.runs;

    // Word ends the field in a paragraph of its own, which stays; other programs end it in the last entry.
    const endsApart =
      first !== last && !last.all('w:t').some(({ start }) => start < field.end.start);
    if (!endsApart) (rest.at(-1) ?? top).runs += FIELD_END;
    const xml = [top, ...rest]
      .map(({ level, runs }) => `<w:p>${propertiesFor(level)}${runs}</w:p>`)
      .join('');
    for (const [index, paragraph] of old.entries())
      this.edits.push(replacement(paragraph, index === 0 ? xml : ''));
    if (!endsApart)
      this.edits.push(replacement(last, (old.length === 0 ? xml : '') + tailOf(last, field.end)));
  }

  /** New entries look like the old ones of their level, or else take the leader and width of the first. */
  private lookOf(old: XmlElement[], first: XmlElement): (level: number) => string {
    const tab = this.styles
      .paragraphProperties(first, 'w:tabs')
      .flatMap(({ children }) => children)
      .find((other) => /^(right|end)$/.test(other.attribute('w:val') ?? ''));
    const width =
      measureOf(tab, 'w:pos') ??
      pageOf(sectionsOf(this.additions.main).find(({ end }) => end > first.start)).text.width;
    const leader =
      (['underscore', 'hyphen', 'none'] as const).find(
        (name) => name === tab?.attribute('w:leader'),
      ) ?? 'dot';
    return (level) => {
      const model = old
        .find(
          (paragraph) =>
            this.styles.paragraphStyleName(paragraph)?.toLowerCase() === `toc ${level}`,
        )
        ?.child('w:pPr');
      const isPlain =
        model &&
        !model.child('w:sectPr') &&
        !model.child('w:pPrChange') &&
        model.child('w:tabs')?.children.length === 1;
      return isPlain ? model.xml : entryProperties(this.additions, level, width, leader);
    };
  }

  private bookmarkOf(heading: XmlElement): string {
    let name = this.bookmarks.get(heading);
    if (name !== undefined) return name;
    const id = this.document.freshId();
    name = this.document.freshId('_Toc9');
    this.bookmarks.set(heading, name);
    const start = heading.child('w:pPr')?.end ?? heading.innerStart;
    this.edits.push(
      { start, end: start, text: `<w:bookmarkStart w:id="${id}" w:name="${name}"/>` },
      { start: heading.innerEnd, end: heading.innerEnd, text: `<w:bookmarkEnd w:id="${id}"/>` },
    );
    return name;
  }
}

/** What follows the field in its last paragraph, if that is text or a section break. */
function tailOf(last: XmlElement, end: XmlElement): string {
  const after = last.children.filter(({ start }) => start >= end.end);
  const properties = last.child('w:pPr');
  const xml = after.map((child) => child.xml).join('');
  const isNeeded =
    properties?.child('w:sectPr') ?? after.some(({ name }) => !name.startsWith('w:bookmark'));
  return isNeeded ? `<w:p>${properties?.xml ?? ''}${xml}</w:p>` : xml;
}

/** Fills new tables of contents, and gives new entries to those of the template whose headings have changed. */
export function rebuildContents(filled: Package, document: DocumentState): Package {
  const { source } = document;
  const hadContents =
    document.outputs.has(source.main) &&
    source.view.paragraphs.some(({ inlines }) =>
      inlines.some(({ field }) => field?.instruction.includes('TOC')),
    );
  const main = filled.part(source.main.path);
  if (!main || !(hadContents || document.usedFeature(NewContents))) return filled;

  const rebuilder = new Rebuilder(filled, main, document);
  for (const field of findContentsFields(main.root)) rebuilder.rebuild(field);
  if (rebuilder.edits.length === 0) return filled;
  return rebuilder.additions.applyTo(
    filled.plus([new Part(main.path, splice(main.text, rebuilder.edits))]),
  );
}
