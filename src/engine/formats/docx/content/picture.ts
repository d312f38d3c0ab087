import type { Picture, PictureFile, Size, Wrap } from '../../../content/pictures/picture.ts';
import { shownSize, turnedSize } from '../../../content/pictures/size.ts';
import type { PartOutput } from '../compile/part-output.ts';
import type { Additions } from '../finish/additions.ts';
import { namespaceOf } from '../package/namespaces.ts';
import { escapeXmlAttribute } from '../package/xml.ts';
import { emu } from '../units.ts';
import type { Room } from './site.ts';

export const UNITS_PER_DEGREE = 60_000;
/** In EMU: Word's usual gap between a floating picture and the text beside it. */
const SIDE_GAP = 114_300;
/** Where Word starts to count the layers of floating objects. */
const FIRST_LAYER = 251_658_240;

const WRAPS: Record<Wrap, string> = {
  square: '<wp:wrapSquare wrapText="bothSides"/>',
  'top-bottom': '<wp:wrapTopAndBottom/>',
  front: '<wp:wrapNone/>',
  behind: '<wp:wrapNone/>',
};

/** The part that shows a picture, and the place where its file and relationships are added. */
export interface PictureHost {
  additions: Additions;
  path: string;
}

export function hostOf({ document, path }: PartOutput): PictureHost {
  return { additions: document.additions, path };
}

/** A share from 0 to 1, as DrawingML counts it. */
export function percentage({ additions }: PictureHost, share: number): string {
  const thousandths = Math.round(share * 100_000);
  return additions.isStrict ? `${thousandths / 1000}%` : String(thousandths);
}

/** Stores a file, and gives the id that the host refers to it by. */
export function relateFile({ additions, path }: PictureHost, { bytes, type }: PictureFile): string {
  const media = additions.addMedia(`media/image.${type}`, bytes, `image/${type}`);
  return additions.relate(path, 'image', media);
}

export function blipXml(host: PictureHost, { file, opacity = 1 }: Picture): string {
  const fade = opacity < 1 ? `<a:alphaModFix amt="${percentage(host, opacity)}"/>` : '';
  return `<a:blip ${host.additions.xmlns('a', 'r')} r:embed="${relateFile(host, file)}">${fade}</a:blip>`;
}

export function linkXml({ additions, path }: PictureHost, link: string | undefined): string {
  if (!link) return '';
  const id = additions.relateExternal(path, 'hyperlink', link);
  return `<a:hlinkClick ${additions.xmlns('a', 'r')} r:id="${id}"/>`;
}

/** The room that a turned picture needs beyond its extent. Word itself swaps the sides of one that is nearer to lying than to standing. */
function effectExtent(size: Size, rotation: number): string {
  const isLying = Math.round(rotation / 90) % 2 === 1;
  const assumed = turnedSize(size, isLying ? 90 : 0);
  const turned = turnedSize(size, rotation);
  const beyond = (side: keyof Size): number => Math.max(0, emu((turned[side] - assumed[side]) / 2));
  const [across, down] = [beyond('width'), beyond('height')];
  return `<wp:effectExtent l="${across}" t="${down}" r="${across}" b="${down}"/>`;
}

/** A floating picture starts where its tag stands, and moves with that text. */
function anchorHead(
  wrap: Wrap,
  id: string,
  size: Size,
  rotation: number,
): { attributes: string; position: string } {
  const turned = turnedSize(size, rotation);
  const offset = (side: keyof Size): string =>
    `<wp:posOffset>${emu((turned[side] - size[side]) / 2)}</wp:posOffset>`;
  const isOverText = wrap === 'front' || wrap === 'behind';
  return {
    attributes:
      `distT="0" distB="0" distL="${SIDE_GAP}" distR="${SIDE_GAP}" simplePos="0" relativeHeight="${FIRST_LAYER + Number(id)}" ` +
      `behindDoc="${wrap === 'behind' ? 1 : 0}" locked="0" layoutInCell="1" allowOverlap="${isOverText ? 1 : 0}"`,
    position:
      '<wp:simplePos x="0" y="0"/>' +
      `<wp:positionH relativeFrom="${isOverText ? 'character' : 'column'}">${offset('width')}</wp:positionH>` +
      `<wp:positionV relativeFrom="${isOverText ? 'line' : 'paragraph'}">${offset('height')}</wp:positionV>`,
  };
}

/** A `w:drawing` that declares all the namespaces it uses. `id` is a number that no other drawing has. */
export function drawingXml(host: PictureHost, picture: Picture, size: Size, id: string): string {
  const { additions } = host;
  const { description, link, rotation = 0, wrap } = picture;
  const extent = `cx="${emu(size.width)}" cy="${emu(size.height)}"`;
  const turn = rotation ? ` rot="${Math.round(rotation * UNITS_PER_DEGREE)}"` : '';
  const described = description ? ` descr="${escapeXmlAttribute(description)}"` : '';
  const name = `name="Picture ${id}"`;

  const content =
    `<wp:extent ${extent}/>${effectExtent(size, rotation)}${wrap ? WRAPS[wrap] : ''}` +
    `<wp:docPr id="${id}" ${name}${described}>${linkXml(host, link)}</wp:docPr>` +
    '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>' +
    `<a:graphic><a:graphicData uri="${namespaceOf('pic', additions.isStrict)}"><pic:pic>` +
    `<pic:nvPicPr><pic:cNvPr id="0" ${name}/><pic:cNvPicPr/></pic:nvPicPr>` +
    `<pic:blipFill>${blipXml(host, picture)}<a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm${turn}><a:off x="0" y="0"/><a:ext ${extent}/></a:xfrm>` +
    '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>' +
    '</pic:pic></a:graphicData></a:graphic>';

  const namespaces = additions.xmlns('wp', 'a', 'pic');
  if (!wrap)
    return `<w:drawing><wp:inline ${namespaces} distT="0" distB="0" distL="0" distR="0">${content}</wp:inline></w:drawing>`;
  const { attributes, position } = anchorHead(wrap, id, size, rotation);
  return `<w:drawing><wp:anchor ${namespaces} ${attributes}>${position}${content}</wp:anchor></w:drawing>`;
}

/** A run that shows the picture, fitted to the room. Its file and relationships are added to `out`'s part. */
export function pictureRun(out: PartOutput, picture: Picture, room: Room, properties = ''): string {
  const placed = room.isInlineOnly ? { ...picture, wrap: undefined } : picture;
  const drawing = drawingXml(hostOf(out), placed, shownSize(picture, room), out.document.freshId());
  return `<w:r>${properties}${drawing}</w:r>`;
}
