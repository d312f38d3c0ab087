import { textElement } from '../markup.ts';
import { escapeXml, type XmlElement } from '../package/xml.ts';

const PAGE_COUNT = /^(\s*)NUMPAGES\b/i;
const CONTENTS = /^\s*TOC\b(?!.*\\b\s)/is;
const SEQUENCE = /^\s*SEQ\s+(\S+)/i;
const FIELD_PARTS = ['w:fldChar', 'w:instrText', 'w:fldSimple'];

const BEGIN = '<w:fldChar w:fldCharType="begin"/>';
const SEPARATE = '<w:fldChar w:fldCharType="separate"/>';
const END = '<w:fldChar w:fldCharType="end"/>';

/** The bookmarks by which fields find a letter in the merged document. Each is written if it is asked for. */
export interface LetterMarks {
  whole(): string;
  end(): string;
}

interface OpenField {
  /** What follows its start, up to the next field character. Word splits an instruction anywhere. */
  head: XmlElement[];
  isHeadDone: boolean;
  /** What has to go into its result. */
  inner?: string;
  isSeparated: boolean;
}

function code(instruction: string): string {
  return `<w:instrText xml:space="preserve">${escapeXml(instruction)}</w:instrText>`;
}

/** For the place of one child of a run: each piece in a run of its own, with the same formatting. */
function inRuns({ parent: run }: XmlElement, pieces: string[]): string {
  return pieces.join(`${run?.endTag ?? ''}${run?.startTag ?? ''}${run?.child('w:rPr')?.xml ?? ''}`);
}

/** Whether a header has a field or link that depends on which letter it is in. */
export function pointsIntoLetter(root: XmlElement): boolean {
  const instructions = root
    .find(({ name }) => FIELD_PARTS.includes(name))
    .map((part) =>
      part.name === 'w:instrText' ? part.text : ` ${part.attribute('w:instr') ?? ''}`,
    );
  return (
    /\b(NUMPAGES|(PAGE|NOTE)?REF|TOC)\b|\\l\s/i.test(instructions.join('')) ||
    root.all('w:hyperlink').some((link) => link.attribute('w:anchor'))
  );
}

/** Makes the fields that would look at the whole document look at one letter. */
export class LetterFields {
  private readonly marks: LetterMarks;
  private readonly isOneSection: boolean;
  private readonly sequences = new Set<string>();

  constructor(marks: LetterMarks, isOneSection: boolean) {
    this.marks = marks;
    this.isOneSection = isOneSection;
  }

  /** New XML for the elements of fields. `rename` leads an instruction to the new names of bookmarks. */
  changesIn(root: XmlElement, rename: (instruction: string) => string): Map<XmlElement, string> {
    const changes = new Map<XmlElement, string>();
    const open: OpenField[] = [];
    for (const element of root.find(({ name }) => FIELD_PARTS.includes(name))) {
      const field = open.at(-1);
      if (element.name === 'w:fldSimple') {
        const xml = this.simpleField(element, rename);
        if (xml !== undefined) changes.set(element, xml);
      } else if (element.name === 'w:instrText') {
        if (field && !field.isHeadDone) field.head.push(element);
      } else {
        if (field && !field.isHeadDone) this.changeHead(field, rename, changes);
        this.passCharacter(element, open, changes);
      }
    }
    return changes;
  }

  private changeHead(
    field: OpenField,
    rename: (text: string) => string,
    changes: Map<XmlElement, string>,
  ): void {
    const { instruction, inner } = this.change(rename(field.head.map(({ text }) => text).join('')));
    for (const [index, piece] of field.head.entries())
      changes.set(piece, index === 0 ? code(instruction) : '');
    field.inner = inner;
    field.isHeadDone = true;
  }

  private passCharacter(
    character: XmlElement,
    open: OpenField[],
    changes: Map<XmlElement, string>,
  ): void {
    const type = character.attribute('w:fldCharType');
    if (type === 'begin') open.push({ head: [], isHeadDone: false, isSeparated: false });
    const field = type === 'end' ? open.pop() : open.at(-1);
    if (field?.inner === undefined) return;
    const start = field.isSeparated ? [] : [SEPARATE, BEGIN, code(field.inner), SEPARATE];
    changes.set(character, inRuns(character, type === 'end' ? [...start, END, END] : start));
    field.isSeparated = true;
  }

  /** Nothing for a field that needs no more than new names of bookmarks. */
  private simpleField(field: XmlElement, rename: (text: string) => string): string | undefined {
    const renamed = rename(field.attribute('w:instr') ?? '');
    const { instruction, inner } = this.change(renamed);
    if (instruction === renamed) return undefined;
    const shown = textElement(
      field
        .all('w:t')
        .map(({ text }) => text)
        .join(''),
    );
    const result = inner === undefined ? [shown] : [BEGIN, code(inner), SEPARATE, shown, END];
    const look = field.child('w:r')?.child('w:rPr')?.xml ?? '';
    return [BEGIN, code(instruction), SEPARATE, ...result, END]
      .map((piece) => `<w:r>${look}${piece}</w:r>`)
      .join('');
  }

  private change(instruction: string): { instruction: string; inner?: string } {
    if (PAGE_COUNT.test(instruction)) {
      // Word keeps SECTIONPAGES up to date as it lays out. LibreOffice doesn't know it, and shows the field within.
      const lastPage = instruction.replace(PAGE_COUNT, `$1PAGEREF ${this.marks.end()}`);
      if (!this.isOneSection) return { instruction: lastPage };
      return { instruction: instruction.replace(PAGE_COUNT, '$1SECTIONPAGES'), inner: lastPage };
    }
    if (CONTENTS.test(instruction))
      return { instruction: instruction.replace(/TOC/i, `$& \\b ${this.marks.whole()}`) };
    const sequence = SEQUENCE.exec(instruction)?.[1]?.toLowerCase();
    if (sequence === undefined || this.sequences.has(sequence)) return { instruction };
    this.sequences.add(sequence);
    return { instruction: /\\[rsc]\b/.test(instruction) ? instruction : `${instruction} \\r 1 ` };
  }
}
