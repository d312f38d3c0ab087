import { namespaceOf } from '../../docx/package/namespaces.ts';
import { escapeXmlAttribute } from '../../docx/package/xml.ts';
import { valueOf } from '../read/formatting.ts';
import type { RtfPicture } from '../read/picture.ts';
import { shapeProperty } from '../read/picture.ts';
import { groupsIn, wordsIn, type Group } from '../read/tree.ts';
import { within } from './properties.ts';

const EMU_PER_TWIP = 635;
/** By the value of `\shpwr`. */
const WRAPS: Record<number, string | undefined> = {
  1: '<wp:wrapTopAndBottom/>',
  3: '<wp:wrapNone/>',
};
const HORIZONTAL_BASES = ['margin', 'page', 'column', 'character'];
const VERTICAL_BASES = ['margin', 'page', 'paragraph', 'line'];
const HORIZONTAL_ALIGNMENTS = [undefined, 'left', 'center', 'right'];
const VERTICAL_ALIGNMENTS = [undefined, 'top', 'center', 'bottom'];

/** Where a shape floats. Lengths are in twips. */
export interface Frame {
  width: number;
  height: number;
  /** Nothing for one that stands in the line of text. */
  anchor?: { position: string; wrap: string; isBehindText: boolean };
}

function emu(twips: number): number {
  return within(twips, -31_680) * EMU_PER_TWIP;
}

export function frameOf(shape: Group, source: string): Frame | undefined {
  const [instructions] = groupsIn(shape, 'shpinst');
  if (!instructions) return undefined;
  const words = [...wordsIn(shape), ...wordsIn(instructions)];
  const [left = 0, top = 0, right = 0, bottom = 0] = [
    'shpleft',
    'shptop',
    'shpright',
    'shpbottom',
  ].map((name) => valueOf(words, name));
  const size = { width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
  const number = (name: string): number => Number(shapeProperty(instructions, name, source) ?? NaN);
  if (number('fPseudoInline') === 1) return size;

  function position(
    axis: 'H' | 'V',
    offset: number,
    bases: string[],
    alignments: (string | undefined)[],
  ): string {
    const word =
      words.find(({ name }) => name.startsWith(axis === 'H' ? 'shpbx' : 'shpby'))?.name ?? '';
    const letter = axis.toLowerCase();
    const base =
      bases[number(`posrel${letter}`)] ?? bases.find((name) => word.endsWith(name)) ?? bases[2];
    const alignment = alignments[number(`pos${letter}`)];
    const place = alignment
      ? `<wp:align>${alignment}</wp:align>`
      : `<wp:posOffset>${emu(offset)}</wp:posOffset>`;
    return `<wp:position${axis} relativeFrom="${base}">${place}</wp:position${axis}>`;
  }
  const anchor = {
    position:
      position('H', left, HORIZONTAL_BASES, HORIZONTAL_ALIGNMENTS) +
      position('V', top, VERTICAL_BASES, VERTICAL_ALIGNMENTS),
    wrap: WRAPS[valueOf(words, 'shpwr') ?? 3] ?? '<wp:wrapSquare wrapText="bothSides"/>',
    isBehindText: valueOf(words, 'shpfblwtxt') === 1 || number('fBehindDocument') === 1,
  };
  return { ...size, anchor };
}

function extentOf({ width, height }: Frame): string {
  return `cx="${emu(Math.max(1, width))}" cy="${emu(Math.max(1, height))}"`;
}

function outline(frame: Frame): string {
  return `<a:xfrm><a:off x="0" y="0"/><a:ext ${extentOf(frame)}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`;
}

function drawingXml(frame: Frame, id: number, description: string, graphic: string): string {
  const { anchor } = frame;
  const described = description && ` descr="${escapeXmlAttribute(description)}"`;
  const content = `<wp:extent ${extentOf(frame)}/>${anchor?.wrap ?? ''}<wp:docPr id="${id}" name="Drawing ${id}"${described}/><a:graphic>${graphic}</a:graphic>`;
  if (!anchor) return `<w:drawing><wp:inline>${content}</wp:inline></w:drawing>`;
  const attributes = `simplePos="0" relativeHeight="${id}" behindDoc="${Number(anchor.isBehindText)}" locked="0" layoutInCell="1" allowOverlap="1"`;
  return `<w:drawing><wp:anchor distL="114300" distR="114300" ${attributes}><wp:simplePos x="0" y="0"/>${anchor.position}${content}</wp:anchor></w:drawing>`;
}

/** `relationship` is the id of its file. */
export function pictureXml(
  { description, crop }: RtfPicture,
  frame: Frame,
  id: number,
  relationship: string,
): string {
  const cut = Object.entries(crop).map(
    ([side, share]) => ` ${side}="${Math.round(share * 100_000)}"`,
  );
  const fill = `<a:blip r:embed="${relationship}"/>${cut.length > 0 ? `<a:srcRect${cut.join('')}/>` : ''}<a:stretch><a:fillRect/></a:stretch>`;
  const picture = `<pic:nvPicPr><pic:cNvPr id="0" name="Picture"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>${fill}</pic:blipFill><pic:spPr>${outline(frame)}</pic:spPr>`;
  const graphic = `<a:graphicData uri="${namespaceOf('pic', false)}"><pic:pic>${picture}</pic:pic></a:graphicData>`;
  return drawingXml(frame, id, description, graphic);
}

/** A box with no line and no fill. */
export function textBoxXml(blocks: string, frame: Frame, id: number): string {
  const namespace = 'http://schemas.microsoft.com/office/word/2010/wordprocessingShape';
  const shape = `<wps:cNvSpPr txBox="1"/><wps:spPr>${outline(frame)}</wps:spPr><wps:txbx><w:txbxContent>${blocks}</w:txbxContent></wps:txbx><wps:bodyPr/>`;
  const graphic = `<a:graphicData uri="${namespace}"><wps:wsp xmlns:wps="${namespace}">${shape}</wps:wsp></a:graphicData>`;
  return drawingXml(frame, id, '', graphic);
}
