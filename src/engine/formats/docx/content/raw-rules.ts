import { shorten } from '../../../diagnostics/finding.ts';
import { lookUp } from '../../../look-up.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { pointersOf } from '../import/parts.ts';
import { hasReservedName } from '../import/rewrite.ts';
import { childrenThroughWrappers, PARAGRAPH_PROPERTY_ORDER, RANGE_MARK } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';

/** Local names, separated by spaces, are those of WordprocessingML. */
function names(list: string): Set<string> {
  return new Set(list.split(/\s+/).map((name) => (name.includes(':') ? name : `w:${name}`)));
}

const BLOCKS = names('p tbl sdt customXml');
const INLINES = names(`r hyperlink fldSimple sdt customXml smartTag ins del moveFrom moveTo dir bdo
  m:oMath m:oMathPara`);
const RUN_CONTENT =
  names(`t tab br cr sym ptab noBreakHyphen softHyphen drawing pict object ruby fldChar
  instrText delText delInstrText lastRenderedPageBreak pgNum mc:AlternateContent`);
const PARAGRAPH_PROPERTIES = new Set(PARAGRAPH_PROPERTY_ORDER);
const RUN_PROPERTIES =
  names(`ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike
  outline shadow emboss imprint noProof snapToGrid vanish webHidden color spacing w kern position sz szCs
  highlight u effect bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath rPrChange`);

interface Model {
  /** The properties, which come first and in this order. */
  head?: string[];
  holds: Set<string>;
}

const MODELS: Record<string, Model> = {
  'w:p': { head: ['w:pPr'], holds: INLINES },
  'w:r': { head: ['w:rPr'], holds: RUN_CONTENT },
  'w:tbl': { head: ['w:tblPr', 'w:tblGrid'], holds: names('tr sdt customXml') },
  'w:tr': { head: ['w:tblPrEx', 'w:trPr'], holds: names('tc sdt customXml') },
  'w:tc': { head: ['w:tcPr'], holds: BLOCKS },
  'w:txbxContent': { holds: BLOCKS },
  'w:hyperlink': { holds: INLINES },
  'w:fldSimple': { head: ['w:fldData'], holds: INLINES },
  'w:sdt': { head: ['w:sdtPr', 'w:sdtEndPr'], holds: names('sdtContent') },
  'w:pPr': { holds: PARAGRAPH_PROPERTIES },
  'w:rPr': { holds: RUN_PROPERTIES },
  'w:t': { holds: new Set() },
  'w:instrText': { holds: new Set() },
};

/** Where an element at the top of a value goes: between paragraphs, between runs, or into a run. */
export function levelOf(element: XmlElement): 'block' | 'inline' | 'run' | undefined {
  const { name } = element;
  if (name === 'w:p' || name === 'w:tbl') return 'block';
  if (BLOCKS.has(name) && childrenThroughWrappers(element, ['w:p', 'w:tbl']).length > 0)
    return 'block';
  if (INLINES.has(name) || isMark(element)) return 'inline';
  return RUN_CONTENT.has(name) ? 'run' : undefined;
}

function isMark({ name }: XmlElement): boolean {
  return RANGE_MARK.test(name) || name === 'w:proofErr';
}

function label({ endTag }: XmlElement): string {
  return shorten(endTag.replace('/', ''));
}

/** A content control holds what its own place would. */
function modelOf(element: XmlElement): Model | undefined {
  const control = element.name === 'w:sdtContent' ? element.parent : undefined;
  const outer = control?.parent;
  if (!control || !outer) return lookUp(MODELS, element.name);
  if (!outer.parent) return { holds: levelOf(control) === 'block' ? BLOCKS : INLINES };
  const holds = modelOf(outer)?.holds;
  return holds && { holds };
}

function misplacedChild(parent: XmlElement, { head = [], holds }: Model): XmlElement | undefined {
  const content = [...parent.children];
  for (const name of head) if (content[0]?.name === name) content.shift();
  const takesMarks = holds.has('w:sdt');
  const takesExtensions = parent.name === 'w:rPr';
  return content.find(
    (child) =>
      !holds.has(child.name) &&
      !(takesMarks && isMark(child)) &&
      !(takesExtensions && child.name.startsWith('w14:')),
  );
}

function structureFault(element: XmlElement): string | undefined {
  const { name } = element;
  const model = modelOf(element);
  if (!model) return undefined;
  const stray = misplacedChild(element, model);
  if (stray)
    return `has ${label(stray)} where it can't stand in ${label(element)}. Move or remove it.`;
  if (model.holds.size > 0 && element.text.trim() !== '')
    return `has text directly in ${label(element)}. Put it into the <w:t> of a run.`;
  const last = (...kinds: string[]): string | undefined =>
    childrenThroughWrappers(element, kinds).at(-1)?.name;
  if (model.holds === BLOCKS && name !== 'w:sdtContent' && last('w:p', 'w:tbl') !== 'w:p')
    return `has a ${label(element)} that doesn't end with a paragraph. Add <w:p/>.`;
  if (name === 'w:tbl' && !last('w:tr'))
    return 'has a table with no row. Add one, or remove the table.';
  if (name === 'w:tr' && !last('w:tc'))
    return 'has a row with no cell. Add one, or remove the row.';
  return undefined;
}

function referenceFault(element: XmlElement, { document, path }: PartOutput): string | undefined {
  if (/^w:((foot|end)noteReference|comment(Reference|Range\w+))$/.test(element.name))
    return `has ${label(element)}, but can't bring the note or comment that it stands for. Remove it.`;
  const missing = pointersOf(element)
    .map((name) => element.attribute(name))
    .find((id) => !document.source.container.relationships(path).some((known) => known.id === id));
  return (
    missing &&
    `points at the relationship "${shorten(missing)}", which ${path} lacks. Use a picture or link tag instead.`
  );
}

function hasOpenField(root: XmlElement): boolean {
  let depth = 0;
  for (const character of root.all('w:fldChar')) {
    const type = character.attribute('w:fldCharType');
    if (type === 'begin') depth++;
    else if (depth === 0) return true;
    else if (type === 'end') depth--;
  }
  return depth > 0;
}

/** Why Word would refuse the children of `root` in this paragraph's place, as a `ContentError` puts it. */
export function findFault(
  root: XmlElement,
  out: PartOutput,
  paragraph: XmlElement,
): string | undefined {
  const all = root.find(() => true);
  const reserved = all.find(hasReservedName);
  if (reserved)
    return `has ${label(reserved)}, but names that start with "galley-" are Galley's own. Remove it.`;
  const stray = root.children.find((child) => !levelOf(child));
  if (stray)
    return `has ${label(stray)}, which can't stand here. Give paragraphs, tables, runs or text.`;

  const fault =
    all.map((element) => referenceFault(element, out)).find(Boolean) ??
    all.map(structureFault).find(Boolean);
  if (fault) return fault;
  const endsNoSection = (section: XmlElement): boolean =>
    section.parent?.parent?.parent !== root || paragraph.parent?.name !== 'w:body';
  if (root.all('w:sectPr').some(endsNoSection))
    return 'has a section break, which can stand only in a paragraph of the body. Remove it, or move the tag.';
  return hasOpenField(root)
    ? 'has a field with one end only. Give both <w:fldChar> in one value.'
    : undefined;
}
