import type { XmlElement } from '../package/xml.ts';

/** Stands for an inner field, whose result can't be known. */
const UNKNOWN = '\0';
/** These read a file or an address, or start a program or a macro. */
const ACTIVE =
  /^[\s"]*(DDE(AUTO)?|INCLUDE(TEXT|PICTURE)?|IMPORT|LINK|DATABASE|RD|MACROBUTTON|PRINT)\b/i;
const UNKNOWN_KIND = /^[\s"]*\w*\0/;
const LINK = /^[\s"]*HYPERLINK\b/i;
const SWITCH = /\\[lot]\s*("[^"]*"|\S+)|\\[a-z]\b/gi;
const SAFE_TARGET = /^\s*($|"?(https?:|mailto:|tel:|#))/i;

interface OpenField {
  instruction: string;
  /** Its ends, and the pieces of its instruction. */
  code: XmlElement[];
  isInResult: boolean;
}

function isActive(instruction: string): boolean {
  if (!LINK.test(instruction)) return ACTIVE.test(instruction) || UNKNOWN_KIND.test(instruction);
  return !SAFE_TARGET.test(instruction.replace(LINK, '').replace(SWITCH, ''));
}

/**
 * The elements that make up the fields by which Word would reach beyond the document. Without them,
 * each field's last result stays as ordinary content. A `w:fldSimple` holds that result.
 */
export function activeFieldCode(root: XmlElement): XmlElement[] {
  const fields: OpenField[] = [];
  const open: OpenField[] = [];
  for (const node of root.find(({ name }) => /^w:(fldChar|fldSimple|instrText|t)$/.test(name))) {
    const type = node.attribute('w:fldCharType');
    const field = open.at(-1);
    if (type === 'begin' || node.name === 'w:fldSimple') {
      if (field && !field.isInResult) field.instruction += UNKNOWN;
      const instruction = node.attribute('w:instr') ?? '';
      const begun = { instruction, code: [node], isInResult: false };
      fields.push(begun);
      if (type === 'begin') open.push(begun);
    } else if (field && type) {
      field.code.push(node);
      field.isInResult = true;
      if (type === 'end') open.pop();
    } else if (field && !field.isInResult) {
      field.code.push(node);
      field.instruction += node.text;
    }
  }
  return fields.filter(({ instruction }) => isActive(instruction)).flatMap(({ code }) => code);
}
