import type { TextEdit } from '../../../types.ts';
import { textElement } from '../markup.ts';
import type { Relationship } from '../package/package.ts';
import { replacement, type XmlElement } from '../package/xml.ts';
import type { Styles } from '../styles.ts';
import { isDrawing } from '../view/marks.ts';
import { textBoxesOf } from '../view/stories.ts';
import { bookmark, outsideRun } from './bookmark.ts';
import type { ChartPictures } from './chart-pictures.ts';
import { placeholder, plainTextBoxes } from './drawings.ts';
import type { FontFallbacks } from './fonts.ts';
import { completeSection, missingSection } from './page-setup.ts';
import type { TabStop } from './stand-in-names.ts';
import { unicodeBullet, unicodeFor } from './symbols.ts';
import { watermark } from './watermark.ts';
import { isDropped, isUnwrapped, keepPrefixes, withoutTags } from './wrappers.ts';

/** What the stand-ins of one part depend on. */
export interface PartContext {
  styles: Styles;
  fonts: FontFallbacks;
  charts: ChartPictures;
  relationships: Relationship[];
}

interface Walk extends PartContext {
  /** The elements whose tags are gone while their content stays. */
  removed: XmlElement[];
}

function tabStopsOf(paragraph: XmlElement, styles: Styles): TabStop[] {
  const stops = new Map<number, TabStop>();
  for (const tab of styles
    .paragraphProperties(paragraph, 'w:tabs')
    .reverse()
    .flatMap((tabs) => tabs.children)) {
    const position = Number(tab.attribute('w:pos')) / 20;
    stops.set(position, {
      position,
      align: tab.attribute('w:val') ?? 'left',
      leader: tab.attribute('w:leader') ?? 'none',
    });
  }
  return [...stops.values()].filter(
    ({ align, position }) => align !== 'clear' && Number.isFinite(position),
  );
}

function tab(node: XmlElement, styles: Styles): TextEdit[] | undefined {
  if (node.parent?.name !== 'w:r') return undefined;
  const paragraph = node.ancestors().find(({ name }) => name === 'w:p');
  const stops = paragraph ? tabStopsOf(paragraph, styles) : [];
  return outsideRun(
    node,
    bookmark({ kind: 'tab', stops, alignment: node.attribute('w:alignment') }),
  );
}

function symbol(node: XmlElement): TextEdit[] | undefined {
  const [font, digits] = [node.attribute('w:font') ?? '', node.attribute('w:char') ?? ''];
  const code = parseInt(digits, 16);
  const isSafe = /^[\w ]*$/.test(font) && /^[\da-f]{1,4}$/i.test(digits) && code > 0;
  const character = isSafe ? unicodeFor(font, code) : '□';
  return character === undefined ? undefined : [replacement(node, textElement(character))];
}

/** A form field's box has no text in the file, and docx-preview skips any run with a field character. */
function checkBox(node: XmlElement): TextEdit[] | undefined {
  const box = node.child('w:ffData')?.child('w:checkBox');
  if (!box) return undefined;
  const state = box.child('w:checked') ?? box.child('w:default');
  const isChecked = state && !/^(0|false|off)$/.test(state.attribute('w:val') ?? '');
  const properties = node.parent?.child('w:rPr')?.xml ?? '';
  return outsideRun(node, `<w:r>${properties}${textElement(isChecked ? '☒' : '☐')}</w:r>`);
}

/** docx-preview looks for the kind of layout in the wrong attribute, and lets long words widen a fixed table. */
function tableLayout(node: XmlElement): TextEdit[] | undefined {
  if (node.attribute('w:type') !== 'fixed') return undefined;
  return [replacement(node, '<w:tblLayout w:val="fixed"/>')];
}

function drawing(node: XmlElement, walk: Walk): TextEdit[] | undefined {
  const { charts, relationships } = walk;
  if (textBoxesOf(node).length === 0)
    return watermark(node) ?? charts.edits(node, relationships) ?? placeholder(node, relationships);
  const boxes = plainTextBoxes(node);
  if (!boxes) return undefined;
  walk.removed.push(...boxes.contents.flatMap((content) => [content, ...content.ancestors()]));
  return [...boxes.edits, ...boxes.contents.flatMap((content) => editsInside(content, walk))];
}

/** The edits for an element and all that it holds, or `undefined` to look at its children. */
function standInFor(node: XmlElement, walk: Walk): TextEdit[] | undefined {
  if (isDropped(node)) return [replacement(node, '')];
  if (isUnwrapped(node)) {
    walk.removed.push(node);
    return [...withoutTags(node), ...editsInside(node, walk)];
  }
  switch (node.name) {
    case 'w:tab':
    case 'w:ptab':
      return tab(node, walk.styles);
    case 'w:sym':
      return symbol(node);
    case 'w:fldChar':
      return checkBox(node);
    case 'w:lvl':
      return unicodeBullet(node);
    case 'w:sectPr':
      return completeSection(node);
    case 'w:tblLayout':
      return tableLayout(node);
    case 'w:rFonts':
      return walk.fonts.edits(node, 'w:ascii');
    case 'a:latin':
      return walk.fonts.edits(node, 'typeface');
    case 'w:vertAlign': {
      // docx-preview raises a note's number itself, and draws the note twice if the run is raised too.
      const isNote = node.parent?.parent?.children.some(({ name }) => /noteReference$/.test(name));
      return isNote ? [replacement(node, '')] : undefined;
    }
    case 'w:altChunk': {
      const box = bookmark({ kind: 'box', label: 'embedded content', width: 0, height: 0 });
      return [replacement(node, `<w:p>${box}</w:p>`)];
    }
    default: {
      const isObject = isDrawing(node) || node.name === 'w:object';
      return isObject && node.parent?.name === 'w:r' ? drawing(node, walk) : undefined;
    }
  }
}

function editsInside(element: XmlElement, walk: Walk): TextEdit[] {
  return element.children.flatMap((child) => standInFor(child, walk) ?? editsInside(child, walk));
}

/** Edits that replace what docx-preview can't draw, or draws wrongly. */
export function standIns(root: XmlElement, context: PartContext): TextEdit[] {
  const walk: Walk = { ...context, removed: [] };
  const edits = editsInside(root, walk);
  return [...edits, ...keepPrefixes(root, walk.removed), ...missingSection(root.child('w:body'))];
}
