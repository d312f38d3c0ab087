/** The layout reads VML only as Word itself writes it, and leaves out the rest. So we hand it DrawingML. */
import { toColour } from '../../../content/measures.ts';
import { escapeXmlAttribute, type XmlElement } from '../../docx/package/xml.ts';
import { vmlLength } from '../../docx/preview/drawings.ts';
import { fractionOf, styleOf } from '../../docx/preview/watermark.ts';
import { emu } from '../../docx/units.ts';
import { inkOf } from '../fonts/ink.ts';
import { turned } from '../geometry.ts';
import type { Mark } from '../marks.ts';
import { pictureGraphic, xmlns, type StandIn, type StandIns } from './stand-in.ts';

const WORD_PICTURE = '#_x0000_t75';
/** What a position is measured from, where DrawingML has another name for it. */
const FRAMES = {
  horizontal: { text: 'column', char: 'character' },
  vertical: { text: 'paragraph' },
};
const ALIGNMENTS = ['left', 'center', 'right', 'top', 'bottom', 'inside', 'outside'];

function positionXml(
  shape: XmlElement,
  axis: keyof typeof FRAMES,
  name: string,
  margin: string,
): string {
  const frame = styleOf(shape, `mso-position-${axis}-relative`) ?? 'text';
  const from =
    new Map(Object.entries(FRAMES[axis])).get(frame) ??
    (['page', 'line'].includes(frame) ? frame : 'margin');
  const alignment = styleOf(shape, `mso-position-${axis}`) ?? '';
  const offset = emu(parseFloat(styleOf(shape, margin) ?? '') || 0);
  const place = ALIGNMENTS.includes(alignment)
    ? `<wp:align>${alignment}</wp:align>`
    : `<wp:posOffset>${offset}</wp:posOffset>`;
  return `<${name} relativeFrom="${from}">${place}</${name}>`;
}

function drawingXml(shape: XmlElement, relationshipId: string): string {
  const extent = `cx="${emu(vmlLength(shape, 'width'))}" cy="${emu(vmlLength(shape, 'height'))}"`;
  const description = escapeXmlAttribute(shape.attribute('alt') ?? '');
  const content = `<wp:docPr id="${shape.start}" name="" descr="${description}"/>${pictureGraphic(relationshipId, extent)}`;
  const start = `<w:drawing ${xmlns('w', 'wp')}>`;
  if (styleOf(shape, 'position') !== 'absolute')
    return `${start}<wp:inline><wp:extent ${extent}/>${content}</wp:inline></w:drawing>`;
  const layer = parseInt(styleOf(shape, 'z-index') ?? '') || 0;
  return (
    `${start}<wp:anchor simplePos="0" relativeHeight="${Math.abs(layer)}" behindDoc="${Number(layer < 0)}" locked="0" layoutInCell="0" allowOverlap="1">` +
    '<wp:simplePos x="0" y="0"/>' +
    positionXml(shape, 'horizontal', 'wp:positionH', 'margin-left') +
    positionXml(shape, 'vertical', 'wp:positionV', 'margin-top') +
    `<wp:extent ${extent}/><wp:wrapNone/>${content}</wp:anchor></w:drawing>`
  );
}

/** WordArt, which is also what a watermark is: straight text whose ink fills the shape. */
function wordArt(shape: XmlElement, path: XmlElement): StandIn {
  const font = {
    family: styleOf(path, 'font-family')?.replace(/["']/g, '').trim() ?? 'Arial',
    isBold: styleOf(path, 'font-weight') === 'bold',
    isItalic: styleOf(path, 'font-style') === 'italic',
  };
  const colourOf = (name: string): string | undefined =>
    toColour(shape.attribute(name)?.split(' ')[0])?.hex;
  const fill = {
    colour: colourOf('fillcolor') ?? 'FFFFFF',
    opacity: fractionOf(shape.child('v:fill')?.attribute('opacity')),
  };
  const outline = shape.attribute('stroked')?.startsWith('f')
    ? undefined
    : { colour: colourOf('strokecolor') ?? '000000', width: 0.5 };
  const rotation = parseFloat(styleOf(shape, 'rotation') ?? '') || 0;
  const lines = (path.attribute('string') ?? '').trim().split(/\r?\n/);

  return {
    noun: 'WordArt',
    draw({ width, height }, fonts) {
      const share = height / lines.length;
      const marks = lines.flatMap((line, index): Mark[] => {
        const text = fonts.shapeLine(line, font);
        const ink = inkOf(text);
        if (!ink) return [];
        const size = (share * (lines.length > 1 ? 0.9 : 1)) / ink.height;
        const stretch = width / ink.width / size;
        return [
          {
            kind: 'text',
            text,
            x: -ink.x * size * stretch,
            y: index * share - ink.y * size,
            size,
            stretch,
            fill,
            outline,
          },
        ];
      });
      return [{ kind: 'group', matrix: turned(rotation, { x: width / 2, y: height / 2 }), marks }];
    },
  };
}

/** A `w:drawing` for a `w:pict` or `w:object` that is WordArt, or a picture that Word didn't write. */
export function vmlAsDrawing(holder: XmlElement, standIns: StandIns): string | undefined {
  const [shape, other] = holder.children.filter(
    ({ name }) => name.startsWith('v:') && name !== 'v:shapetype',
  );
  if (shape?.name !== 'v:shape' || other || styleOf(shape, 'visibility') === 'hidden')
    return undefined;
  const path = shape.child('v:textpath');
  if (path?.attribute('string')) return drawingXml(shape, standIns.add(wordArt(shape, path)));
  const picture = shape.child('v:imagedata')?.attribute('r:id');
  return picture && shape.attribute('type') !== WORD_PICTURE
    ? drawingXml(shape, picture)
    : undefined;
}
