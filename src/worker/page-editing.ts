import type { MappedParagraph } from '../engine/formats/docx/resave/paragraph-map.ts';
import { Visit } from '../engine/formats/docx/resave/visit.ts';
import type { NamedFile } from '../engine/types.ts';
import type { EditHistory } from './edit-history.ts';
import type { TemplateState } from './protocol.ts';

/** A template as the page view has opened it. It comes with each call, since the worker may be a new one. */
export interface PageVisit {
  id: number;
  template: NamedFile;
  /** What the page view saves of it before any edit. */
  baseline: Uint8Array;
}

export interface PageOpening {
  /** What an edit in the page view would drop from the file. */
  losses: string[];
  paragraphs: MappedParagraph[];
}

export type PageOutcome = TemplateState & { paragraphs: MappedParagraph[] };

type ChangeTemplate = (change: (history: EditHistory) => void) => TemplateState;

/** Takes the page view's edits, which come as whole files, into the template and its history. */
export class PageEditing {
  private readonly changeTemplate: ChangeTemplate;
  /** `steps` is how many steps of undo it has made. */
  private current: { id: number; visit: Visit; steps: number } | undefined;

  constructor(changeTemplate: ChangeTemplate) {
    this.changeTemplate = changeTemplate;
  }

  async open(page: PageVisit): Promise<PageOpening> {
    const { visit } = await this.resume(page);
    return { losses: visit.losses, paragraphs: visit.original.mapParagraphs() };
  }

  /** With `continues`, it is undone together with the edit before it. */
  async edit(page: PageVisit, bytes: Uint8Array, continues: boolean): Promise<PageOutcome> {
    const current = await this.resume(page);
    const document = await current.visit.read(bytes);
    const state = this.changeTemplate((history) => {
      if (document === current.visit.original) {
        history.rewind(document, current.steps);
        current.steps = 0;
        return;
      }
      const isNewStep = !continues || current.steps === 0;
      history.replace(document, isNewStep);
      current.steps += Number(isNewStep);
    });
    return { ...state, paragraphs: document.mapParagraphs() };
  }

  private async resume(page: PageVisit): Promise<NonNullable<PageEditing['current']>> {
    const { id, template, baseline } = page;
    if (this.current?.id !== id)
      this.current = { id, visit: await Visit.begin(template, baseline), steps: 0 };
    return this.current;
  }
}
