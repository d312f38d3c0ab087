import type { Watermark } from '../../../content/content.ts';
import { ContentError } from '../../../content/resources.ts';
import { layOutWatermark } from '../../../content/watermark.ts';
import type { DocumentState } from '../compile/document-state.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { Marks } from '../finish/marks.ts';
import { escapeXmlAttribute, type XmlElement } from '../package/xml.ts';
import { pageOf, sectionAt } from './room.ts';
import type { WordSite } from './site.ts';

/** Stands in the body, for a watermark that goes into the headers of its section. */
export class WatermarkMarks extends Marks<Watermark> {
  constructor(document: DocumentState) {
    super(document, 'watermark');
  }
}

/** Plain WordArt: text stretched between a line at the top and one at the bottom. */
const TEXT_SHAPE =
  'coordsize="21600,21600" o:spt="136" adj="10800" path="m0,l21600,m0,21600l21600,21600e"';

/** Word's own kind of watermark, which its Remove Watermark command knows by the id. */
export function watermarkRun(
  document: DocumentState,
  watermark: Watermark,
  section: XmlElement | undefined,
): string {
  const { width, height, rotation } = layOutWatermark(watermark, pageOf(section).page);
  const place = ['horizontal', 'vertical'].map(
    (axis) => `mso-position-${axis}:center;mso-position-${axis}-relative:page`,
  );
  const turn = (((-Math.round(rotation) % 360) + 360) % 360).toString();
  const style = `position:absolute;margin-left:0;margin-top:0;width:${width}pt;height:${height}pt;rotation:${turn};z-index:-251658240;${place.join(';')}`;
  const font = escapeXmlAttribute(
    `font-family:"${watermark.font.replace(/[";]/g, '')}";font-size:1pt`,
  );
  const typeId = document.freshId('WatermarkType');
  return (
    `<w:r><w:pict ${document.additions.xmlns('v', 'o')}>` +
    `<v:shapetype id="${typeId}" ${TEXT_SHAPE}><v:path textpathok="t"/><v:textpath on="t" fitshape="t"/></v:shapetype>` +
    `<v:shape id="${document.freshId('PowerPlusWaterMarkObject')}" type="#${typeId}" style="${style}" o:allowincell="f" fillcolor="#${watermark.colour}" stroked="f">` +
    `<v:fill opacity="${watermark.opacity}"/><v:textpath style="${font}" string="${escapeXmlAttribute(watermark.text)}"/>` +
    '</v:shape></w:pict></w:r>'
  );
}

export function writeWatermark(
  out: PartOutput,
  watermark: Watermark,
  { source, paragraph }: WordSite,
): void {
  const { document } = out;
  const { name } = paragraph.story.container;
  if (name === 'w:body') out.write(document.feature(WatermarkMarks).xml(watermark));
  else if (name === 'w:hdr' || name === 'w:ftr')
    out.write(watermarkRun(document, watermark, sectionAt(source, paragraph)));
  else
    throw new ContentError(
      "can't be a watermark in a note or a text box. Move the tag to the body or a header.",
      { code: 'misplaced-tag' },
    );
}
