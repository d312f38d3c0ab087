import type { Size } from '../../../content/pictures/picture.ts';
import { namespaceOf } from '../../docx/package/namespaces.ts';
import { escapeXmlAttribute } from '../../docx/package/xml.ts';
import type { FontSet } from '../fonts/font-set.ts';
import type { Mark } from '../marks.ts';

/** Something that the layout only makes room for, and that we draw ourselves. */
export interface StandIn {
  /** What a warning calls it. */
  noun: string;
  /** From 0, 0 to the size. Nothing if it can't be drawn. */
  draw(size: Size, fonts: FontSet): Mark[] | undefined;
}

export function xmlns(...prefixes: string[]): string {
  return prefixes.map((prefix) => `xmlns:${prefix}="${namespaceOf(prefix, false)}"`).join(' ');
}

/** `extent` is the attributes `cx` and `cy`. */
export function pictureGraphic(relationshipId: string, extent: string): string {
  return (
    `<a:graphic ${xmlns('a', 'pic', 'r')}><a:graphicData uri="${namespaceOf('pic', false)}"><pic:pic>` +
    '<pic:nvPicPr><pic:cNvPr id="0" name=""/><pic:cNvPicPr/></pic:nvPicPr>' +
    `<pic:blipFill><a:blip r:embed="${escapeXmlAttribute(relationshipId)}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${extent}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
    '</pic:pic></a:graphicData></a:graphic>'
  );
}

/** The layout gets each as a picture whose file is missing, and gives back the id of its relationship. */
export class StandIns {
  private readonly byId = new Map<string, StandIn>();

  add(standIn: StandIn): string {
    const id = `galleyStandIn${this.byId.size}`;
    this.byId.set(id, standIn);
    return id;
  }

  get(relationshipId: string): StandIn | undefined {
    return this.byId.get(relationshipId);
  }
}
