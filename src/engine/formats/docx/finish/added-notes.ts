import { Part, type Package } from '../package/package.ts';
import { replacement, splice, withContent } from '../package/xml.ts';
import { appendTo, type Additions } from './additions.ts';

type Kind = 'footnote' | 'endnote';

/** Above the id of any note that a template or a loop makes. All are numbered anew at the end. */
const FIRST_ID = 1_000_000_000;

function separators(kind: Kind): string {
  const note = (type: string, id: number): string =>
    `<w:${kind} w:type="${type}" w:id="${id}"><w:p><w:pPr><w:spacing w:after="0"/></w:pPr><w:r><w:${type}/></w:r></w:p></w:${kind}>`;
  return note('separator', -1) + note('continuationSeparator', 0);
}

/** The footnotes and endnotes that content adds. */
export class AddedNotes {
  private readonly additions: Additions;
  private readonly added = new Map<Kind, string[]>();

  constructor(additions: Additions) {
    this.additions = additions;
  }

  /** The part that such notes go into, which their relationships start from. */
  pathOf(kind: Kind): string {
    return this.additions.wordPart(`${kind}s`, separators(kind)).path;
  }

  /** Takes a note's paragraphs, and gives the id for its reference in the main part. */
  add(kind: Kind, blocks: string): number {
    const notes = this.added.get(kind) ?? [];
    const id = FIRST_ID + notes.length;
    this.pathOf(kind);
    this.added.set(kind, notes);
    notes.push(`<w:${kind} w:id="${id}">${blocks}</w:${kind}>`);
    return id;
  }

  applyTo(container: Package): Package {
    return [...this.added].reduce((current, [kind, notes]) => {
      const [main, part] = [
        current.part(this.additions.main.path),
        current.part(this.pathOf(kind)),
      ];
      return main && part
        ? current.plus(inOrder(kind, main, appendTo(part, notes.join(''))))
        : current;
    }, container);
  }
}

/** LibreOffice finds a note by its position, so the notes are put in the order of their references. */
function inOrder(kind: Kind, main: Part, notes: Part): Part[] {
  const special = notes.root.children.filter(
    (note) => (note.attribute('w:type') ?? 'normal') !== 'normal',
  );
  const byId = new Map(notes.root.children.map((note) => [note.attribute('w:id'), note]));
  let lastId = Math.max(0, ...special.map((note) => Number(note.attribute('w:id'))));
  let inside = special.map(({ xml }) => xml).join('');
  const edits = main.root.all(`w:${kind}Reference`).map((reference) => {
    const note = byId.get(reference.attribute('w:id'));
    if (!note) return replacement(reference, '');
    const id = { 'w:id': String(++lastId) };
    inside +=
      note.startTagWith(id) + note.source.slice(note.innerStart, note.innerEnd) + note.endTag;
    return replacement(reference, reference.startTagWith(id) + reference.endTag);
  });
  return [
    new Part(main.path, splice(main.text, edits)),
    new Part(notes.path, splice(notes.text, [withContent(notes.root, inside)])),
  ];
}
