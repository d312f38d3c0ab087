import { sectionTags, splitLines, type Line } from '../../formats/text/lines.ts';
import type { ParsedTemplate } from '../../syntax/parse.ts';
import { contains, spansWithin } from '../../syntax/span.ts';
import { lineBreakIn, type Joiner } from './text.ts';

/** How many lines stand above the first with a value. Those in a loop over columns are headings too. */
function headingLength(text: string, parsed: ParsedTemplate): number {
  const silent = sectionTags(parsed);
  const lines = splitLines(`${text}\n`, silent).filter(({ isTagLine }) => !isTagLine);
  const columns = parsed.sections.filter(({ open }) => open.definition?.repeatsColumns);
  const hasValue = (line: Line, index: number): boolean =>
    spansWithin(parsed.tags, line).some(
      (tag) =>
        !silent.includes(tag) &&
        (index > 0 || !columns.some(({ extent }) => contains(extent, tag))),
    );
  const length = lines.findIndex(hasValue);
  // The first line's columns head those of a later line.
  const hasLaterTags = lines.slice(1).some((line) => spansWithin(parsed.tags, line).length > 0);
  return length < 0 ? Number(hasLaterTags) : length;
}

/** The rows of all documents, under the heading of the first. A heading that differs is kept. */
export class CsvJoiner implements Joiner {
  private readonly headingPattern: RegExp;
  private readonly lineBreak: string;
  private heading = '';

  constructor(template: string, parsed: ParsedTemplate) {
    this.headingPattern = new RegExp(
      `^(?:[^\\r\\n]*(?:\\r\\n?|\\n)){${headingLength(template, parsed)}}`,
    );
    this.lineBreak = lineBreakIn(template);
  }

  next(text: string): string {
    const whole = text === '' || /[\r\n]$/.test(text) ? text : text + this.lineBreak;
    const heading = this.headingPattern.exec(whole)?.[0] ?? '';
    if (heading === this.heading) return whole.slice(heading.length);
    this.heading = heading || this.heading;
    return whole;
  }
}
