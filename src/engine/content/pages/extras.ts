import type { Run } from '../../evaluate/program.ts';
import type { TagContext } from '../../evaluate/tag-context.ts';
import { templateRun, templateTag } from '../documents/fill.ts';
import type { FormField } from '../forms/model.ts';
import type { PagesFile } from './model.ts';

interface FieldExtra {
  field: FormField;
  /** Its tag, as typed. */
  quote: string;
  /** How far below its picture's place it goes, in points. */
  drop: number;
}

/** What only a PDF can hold. */
export type Extra = FieldExtra | { file: PagesFile };

/** The description of the picture that keeps an extra's place. */
const KEY = /^galley-extra-(\d+)$/;

/**
 * The extras of one document and all its sub-templates. Each leaves a blank picture in the Word file that the
 * PDF is laid out from, and the layout then tells where it goes.
 */
export class Extras {
  readonly all: Extra[] = [];
  /** The kinds of tag that have said that they need PDF. Once is enough for a form of fifty fields. */
  readonly warnedKinds = new Set<string | undefined>();

  /** Gives the description for its picture. */
  add(extra: Extra): string {
    return `galley-extra-${this.all.push(extra) - 1}`;
  }

  find(description: string | null | undefined): Extra | undefined {
    return this.all[Number(KEY.exec(description ?? '')?.[1])];
  }
}

const byRun = new WeakMap<Run, Extras>();

export function extrasOf(run: Run): Extras {
  const top = templateRun(run);
  const extras = byRun.get(top) ?? new Extras();
  byRun.set(top, extras);
  return extras;
}

export function isForPdf(run: Run): boolean {
  return templateRun(run).output === 'pdf';
}

/** Only the making of another kind of file warns: a preview or a check can't know what will be downloaded. */
export function warnUnlessPdf(context: TagContext, say: (ending: string) => string): void {
  const { output, interpreter } = templateRun(context.run);
  if (output === undefined || output === 'pdf') return;
  const { warnedKinds } = extrasOf(context.run);
  const kind = context.tag.definition?.name;
  if (warnedKinds.has(kind)) return;
  warnedKinds.add(kind);
  const explain = (): string => `${say(`.${output}`)} Make a PDF instead.`;
  interpreter.reportAt(templateTag(context), 'needs-pdf', explain);
}
