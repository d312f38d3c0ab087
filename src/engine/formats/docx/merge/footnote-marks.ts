import { formatNumber } from '../finish/contents/headings.ts';
import type { Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';

const KNOWN_FORMAT = /^(decimal(Zero)?|(lower|upper)(Roman|Letter))$/;

/**
 * Counts the footnotes of one letter. Their numbers are written out, because LibreOffice can't start
 * again with a section: it counts on, or shows 0.
 */
export class FootnoteMarks {
  private readonly format: string;
  private readonly isCountable: boolean;
  private number: number;

  constructor(sections: readonly (XmlElement | undefined)[], settings: Part | undefined) {
    const owners = [sections[0], settings?.root].map((owner) => owner?.child('w:footnotePr'));
    const property = (name: string): string | undefined =>
      owners.map((owner) => owner?.value(name)).find(Boolean);
    const restart = property('w:numRestart') ?? 'continuous';
    this.format = property('w:numFmt') ?? 'decimal';
    this.number = Number(property('w:numStart') ?? 1);
    this.isCountable =
      KNOWN_FORMAT.test(this.format) &&
      (restart === 'continuous' || (restart === 'eachSect' && sections.length === 1));
  }

  /** Nothing for a reference that has a mark of its own, or that only Word can number. */
  next(reference: XmlElement): string | undefined {
    const hasOwnMark = /^(1|true|on)$/.test(reference.attribute('w:customMarkFollows') ?? '');
    const isDeleted = reference.parent?.parent?.name === 'w:del';
    return this.isCountable && !hasOwnMark && !isDeleted
      ? formatNumber(this.number++, this.format)
      : undefined;
  }
}
