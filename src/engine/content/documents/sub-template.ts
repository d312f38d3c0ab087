import { shorten, type Finding } from '../../diagnostics/finding.ts';
import { locate } from '../../diagnostics/locate.ts';
import type { Interpreter } from '../../evaluate/interpreter.ts';
import { memoizeByObject } from '../../evaluate/memoize.ts';
import type { CompiledDocument, FormatName, TemplateDocument } from '../../formats/format.ts';
import { limits } from '../../limits.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { Resources } from '../resources.ts';

/** One of the project's files, compiled as the template is. */
export interface SubTemplate {
  name: string;
  document: TemplateDocument;
  program: CompiledDocument;
}

export interface Link {
  template: SubTemplate;
  /** The format of the file that includes it. */
  into: FormatName;
}

/** What each sound include tag names, those in sub-templates too. `linkSubTemplates` fills it in before a pass. */
export const linksOf = memoizeByObject<Resources, Map<Tag, Link>>(() => new Map());

/** An include tag of the template itself. All that goes wrong beneath it is reported there. */
export class Entrance {
  readonly tag: Tag;
  /** Sub-templates were nested too deep, so no further one is filled. */
  isTooDeep = false;
  private readonly interpreter: Interpreter;

  constructor(tag: Tag, interpreter: Interpreter) {
    this.tag = tag;
    this.interpreter = interpreter;
  }

  /** The finding lies in a sub-template, or else at the tag itself. */
  report(finding: Finding, within: SubTemplate | undefined): void {
    const { code, severity, message, span } = finding;
    const explain = (): string => (within ? `${placeOf(finding, within)}: ${message}` : message);
    const topic = `${within?.name ?? ''} ${span.start}`;
    this.interpreter.reportAt(this.tag, code, explain, { severity, topic });
  }

  reportTooDeep(chain: readonly SubTemplate[]): void {
    const names = chain.map(({ name }) => name).join(' → ');
    const message = `${shorten(this.tag.text)} nests sub-templates more than ${limits.includeDepth} deep: ${names}. Remove one of these includes, or put it inside a condition that ends the chain.`;
    this.report({ code: 'limit-exceeded', message, span: this.tag }, undefined);
    this.isTooDeep = true;
  }
}

/** `In terms.docx (word/document.xml, paragraph 3), at {total|sun}` */
function placeOf(finding: Finding, { name, document }: SubTemplate): string {
  const location = locate([finding], 'template', document)[0]?.location;
  const { part, paragraph, line = 1, excerpt = '' } = location ?? {};
  const inPart = paragraph === undefined ? part : `${part ?? ''}, paragraph ${paragraph}`;
  return `In ${name} (${inPart ?? `line ${line}`}), at ${excerpt}`;
}
