import type { Program, Step } from '../../../evaluate/program.ts';
import type { Part } from '../package/package.ts';
import { splice, withContent, type XmlElement } from '../package/xml.ts';
import { NOTE_REFERENCES, type BlockStory, type NoteKind } from '../view/model.ts';
import type { PartOutput } from './part-output.ts';
import type { Plan } from './plan.ts';

/**
 * A footnotes, endnotes or comments part that is written anew: each note when its reference is, in
 * the scope of that reference. So a loop's note is filled for each item, and a skipped one is gone.
 */
export class Notes {
  readonly kind: NoteKind;
  readonly part: Part;
  readonly stories: BlockStory[];
  private readonly programs = new Map<
    string | undefined,
    { note: XmlElement; program: Program<PartOutput> }
  >();
  /** Separators, and comments that nothing refers to. */
  private readonly kept: XmlElement[];
  private readonly firstId: number;

  constructor(kind: NoteKind, part: Part, stories: BlockStory[]) {
    this.kind = kind;
    this.part = part;
    this.stories = stories;
    const isKept = (note: XmlElement): boolean =>
      kind === 'comment' || (note.attribute('w:type') ?? 'normal') !== 'normal';
    const referenced = new Set(stories.map((story) => story.container));
    this.kept = part.root.children.filter((note) => !referenced.has(note) && isKept(note));
    this.firstId = Math.max(0, ...this.kept.map((note) => Number(note.attribute('w:id')))) + 1;
  }

  setProgram(note: XmlElement, program: Program<PartOutput>): void {
    this.programs.set(note.attribute('w:id'), { note, program });
  }

  referenceStep(reference: XmlElement): Step<PartOutput> {
    const originalId = reference.attribute('w:id') ?? '';
    return (out, scope, run) => {
      const { note, program } = this.programs.get(originalId) ?? {};
      if (!note || !program) return;
      const { document } = out;
      if (this.kind === 'comment' && document.countUse(note) > 0) return;
      if (this.kind === 'comment') out.ranges.noteCommentReference(originalId);

      // LibreOffice finds a footnote by its position, so they are numbered in the order of their references.
      const id =
        this.kind === 'comment' ? originalId : String(this.firstId + document.countUse(this.part));
      out.write(reference.startTagWith({ 'w:id': id }) + reference.endTag);
      const notes = document.outputFor(this.part);
      notes.write(note.startTagWith({ 'w:id': id }));
      run.execute(program, notes, scope);
      notes.write(note.endTag);
    };
  }

  /** The part's XML around the notes that were written. */
  wrap(notes: string): string {
    return splice(this.part.text, [
      withContent(this.part.root, this.kept.map((note) => note.xml).join('') + notes),
    ]);
  }
}

/** The kinds of notes that can't be copied as they are. */
export function findChangingNotes(
  plan: Plan,
  partsWithTags: ReadonlySet<Part>,
): Map<NoteKind, Notes> {
  const { blockStories, noteReferences } = plan.source.view;
  const changing = new Map<NoteKind, Notes>();
  // Comments come first: a footnote that holds the reference to a changing comment has to change too.
  for (const kind of [...NOTE_REFERENCES.values()].reverse()) {
    const stories = blockStories.filter((story) => story.noteKind === kind);
    const part = stories[0]?.part;
    if (!part) continue;
    const isRepeated = noteReferences.some(
      (reference) => reference.kind === kind && plan.isInSection(reference.offset),
    );
    const holdsChanging = noteReferences.some(
      (reference) => reference.part === part && changing.has(reference.kind),
    );
    if (isRepeated || holdsChanging || partsWithTags.has(part))
      changing.set(kind, new Notes(kind, part, stories));
  }
  return changing;
}
