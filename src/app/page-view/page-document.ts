import type { PageVisit } from '../../worker/page-editing.ts';
import type { NamedFile, TemplateState } from '../../worker/protocol.ts';
import { canKeepVersion } from '../projects/history.ts';
import { held, type HeldEdit } from '../workspace/held-edit.ts';
import { messageOf, reportFailure, useWorkspace } from '../workspace/store.ts';
import { ask, holdEdit, requestRound } from '../workspace/sync.ts';
import { Offsets } from './offsets.ts';
import { usePageView, type Phase } from './store.ts';
import type { ParagraphFinder, WordProcessor } from './word-processor/contract.ts';

/** In milliseconds. Edits are sent after a pause in typing, or after the longest wait. */
const PAUSE = 120;
const LONGEST_WAIT = 800;
/** Edits that follow each other more closely are one step of the text view's undo. */
const STEP_GAP = 1_000;
const TIMEOUT = 60_000;

interface Listeners {
  onOpening(): void;
  onOpened(): void;
}

let visitCount = 0;
/** Each is a project's id and a loss, so that the same question isn't asked twice. */
const accepted = new Set<string>();

function isSame(bytes: Uint8Array, other: Uint8Array | undefined): boolean {
  return (
    bytes === other ||
    (bytes.length === other?.length && bytes.every((byte, index) => byte === other[index]))
  );
}

function enter(phase: Phase): void {
  usePageView.setState({ phase });
}

/** Keeps the word processor and the project's template the same file, whichever of the two changes. */
export class PageDocument {
  /** For the state that the worker was last given. */
  offsets: Offsets | undefined;
  private readonly processor: WordProcessor;
  private readonly listeners: Listeners;
  private visit: PageVisit | undefined;
  private visitId = 0;
  /** The template's bytes that the pages stand for. */
  private shown: Uint8Array | undefined;
  private keepsVersion = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private heldSince = 0;
  private editedAt = 0;
  private continuesStep = false;
  /** Saved on closing, for an edit that is sent after it. */
  private lastSave: { bytes: Uint8Array; find: ParagraphFinder } | undefined;

  constructor(processor: WordProcessor, listeners: Listeners) {
    this.processor = processor;
    this.listeners = listeners;
  }

  /** Whether `offsets` holds for what the pages show. */
  get isInStep(): boolean {
    return this.visit !== undefined && !held.edit;
  }

  /** To be called whenever the project may have another template. */
  follow(template: NamedFile): void {
    if (isSame(template.bytes, this.shown)) this.shown = template.bytes;
    else void this.open(template);
  }

  noteEdit(): void {
    const { visit } = this;
    if (!visit) return;
    const now = performance.now();
    if (!held.edit) {
      this.heldSince = now;
      this.continuesStep = now - this.editedAt < STEP_GAP;
    }
    this.editedAt = now;
    holdEdit({
      send: (session) => this.send(session, visit),
      occasion: this.keepsVersion ? 'page-view' : undefined,
    });
    clearTimeout(this.timer);
    this.timer = setTimeout(requestRound, Math.min(PAUSE, this.heldSince + LONGEST_WAIT - now));
  }

  close(): void {
    if (this.visit && held.edit) this.lastSave = this.save();
    this.visit = undefined;
    this.visitId = 0;
  }

  private save(): { bytes: Uint8Array; find: ParagraphFinder } {
    return { bytes: this.processor.save(), find: this.processor.paragraphs() };
  }

  private async send(
    session: Parameters<HeldEdit['send']>[0],
    visit: PageVisit,
  ): Promise<TemplateState> {
    const { bytes, find } = this.lastSave ?? this.save();
    this.keepsVersion = false;
    const outcome = await session.pageEditing.edit(visit, bytes, this.continuesStep);
    if (visit === this.visit) {
      this.shown = outcome.bytes;
      this.offsets = new Offsets(outcome.paragraphs, find);
    }
    return outcome;
  }

  private async open(template: NamedFile): Promise<void> {
    const { processor } = this;
    const id = (this.visitId = ++visitCount);
    // An edit that is still held was made on pages that are gone.
    if (this.visit) held.edit = undefined;
    this.visit = this.offsets = undefined;
    this.shown = template.bytes;
    this.listeners.onOpening();
    enter({ kind: 'opening' });
    try {
      processor.setEditable(false);
      const baseline = await processor.open(template.bytes);
      if (id !== this.visitId) return;
      const visit = { id, template, baseline };
      const opening = await ask(async (session) => session.pageEditing.open(visit), TIMEOUT);
      if (id !== this.visitId) return;
      this.visit = visit;
      this.offsets = new Offsets(opening.paragraphs, processor.paragraphs());
      this.allowEditing(visit, opening.losses);
      this.listeners.onOpened();
    } catch (error) {
      if (id === this.visitId) enter({ kind: 'failed', reason: messageOf(error) });
    }
  }

  private allowEditing(visit: PageVisit, losses: string[]): void {
    const projectId = useWorkspace.getState().project?.id ?? '';
    const keys = losses.map((loss) => `${projectId} ${loss}`);
    const allow = (): void => {
      this.keepsVersion = losses.length > 0;
      this.processor.setEditable(true);
      enter({ kind: 'editing' });
    };
    const accept = async (): Promise<void> => {
      if (!(await canKeepVersion(projectId)) || visit !== this.visit) return;
      for (const key of keys) accepted.add(key);
      allow();
      this.processor.focus();
    };
    if (keys.every((key) => accepted.has(key))) allow();
    else enter({ kind: 'asking', losses, accept: () => void accept().catch(reportFailure) });
  }
}
