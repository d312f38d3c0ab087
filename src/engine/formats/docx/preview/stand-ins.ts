import type { TextEdit } from '../../../types.ts';
import { textElement } from '../markup.ts';
import { replacement, type XmlElement } from '../package/xml.ts';
import type { Styles } from '../styles.ts';
import { drawingName, isDrawing } from '../view/marks.ts';
import { textBoxesOf } from '../view/stories.ts';
import { encodeStandIn, type StandIn, type TabStop } from './stand-in-names.ts';

const EMU_PER_POINT = 12_700;

/** A bookmark is the one thing whose name reaches docx-preview's DOM. */
function bookmark(standIn: StandIn): string {
  return `<w:bookmarkStart w:id="0" w:name="${encodeStandIn(standIn)}"/>`;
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

/** Edits that close a node's run, put `xml` in its place and open the run again. */
function outsideRun(node: XmlElement, xml: string): TextEdit[] {
  const run = node.parent;
  if (run?.name !== 'w:r') return [];
  return [replacement(node, run.endTag + xml + run.startTag + (run.child('w:rPr')?.xml ?? ''))];
}

function placeholder(node: XmlElement, label: string): TextEdit[] {
  const [extent] = node.all('wp:extent');
  const size = (name: string): number =>
    Math.round(Number(extent?.attribute(name) ?? 0) / EMU_PER_POINT);
  return outsideRun(node, bookmark({ kind: 'box', label, width: size('cx'), height: size('cy') }));
}

function standInFor(node: XmlElement, styles: Styles): TextEdit[] | undefined {
  const paragraph = (): XmlElement | undefined =>
    node.ancestors().find(({ name }) => name === 'w:p');
  if ((node.name === 'w:tab' || node.name === 'w:ptab') && node.parent?.name === 'w:r') {
    const owner = paragraph();
    const alignment = node.attribute('w:alignment');
    return outsideRun(
      node,
      bookmark({ kind: 'tab', stops: owner ? tabStopsOf(owner, styles) : [], alignment }),
    );
  }
  if (node.name === 'w:fldSimple') {
    const inner = node.children.flatMap((child) => editsWithin(child, styles));
    const tags = [
      { start: node.start, end: node.innerStart },
      { start: node.innerEnd, end: node.end },
    ];
    return [...tags.map((span) => replacement(span, '')), ...inner];
  }
  // docx-preview raises a note's number itself, and draws the note twice if the run is raised too.
  if (
    node.name === 'w:vertAlign' &&
    node.parent?.parent?.children.some(({ name }) => /noteReference$/.test(name))
  ) {
    return [replacement(node, '')];
  }
  if (node.name === 'w:altChunk') {
    return [
      replacement(
        node,
        `<w:p>${bookmark({ kind: 'box', label: 'embedded content', width: 0, height: 0 })}</w:p>`,
      ),
    ];
  }
  if (node.name === 'w:sym') {
    const code = parseInt(node.attribute('w:char') ?? '', 16);
    const isSafe =
      /^[\w ]*$/.test(node.attribute('w:font') ?? '') &&
      /^[\da-f]{1,4}$/i.test(node.attribute('w:char') ?? '');
    return isSafe && code ? undefined : [replacement(node, textElement('□'))];
  }
  if (!isDrawing(node) || node.parent?.name !== 'w:r' || textBoxesOf(node).length > 0)
    return undefined;
  const name = drawingName(node);
  const isDrawn = name === 'picture' || (name === 'shape' && node.name !== 'w:drawing');
  return isDrawn ? undefined : placeholder(node, name);
}

function editsWithin(element: XmlElement, styles: Styles): TextEdit[] {
  return (
    standInFor(element, styles) ?? element.children.flatMap((child) => editsWithin(child, styles))
  );
}

/** Edits that replace what docx-preview can't draw, or draws wrongly. */
export function standIns(root: XmlElement, styles: Styles): TextEdit[] {
  return editsWithin(root, styles);
}
