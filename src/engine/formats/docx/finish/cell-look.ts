import { SIDES, type Border, type CellLook, type Side } from '../../../content/tables/cell.ts';
import type { XmlElement } from '../package/xml.ts';
import { changedProperties, type Changes } from '../table-markup.ts';

/** Each side's element, and the name that it has in Strict files. */
const NAMES: Record<Side, [string, string]> = {
  top: ['w:top', 'w:top'],
  left: ['w:left', 'w:start'],
  bottom: ['w:bottom', 'w:bottom'],
  right: ['w:right', 'w:end'],
  diagonal_down: ['w:tl2br', 'w:tl2br'],
  diagonal_up: ['w:tr2bl', 'w:tr2bl'],
};

function borderXml(name: string, { style, size, colour = 'auto' }: Border): string {
  if (style === 'none') return `<${name} w:val="nil"/>`;
  return `<${name} w:val="${style}" w:sz="${Math.round(size * 8)}" w:space="0" w:color="${colour}"/>`;
}

/** The properties that give a cell its background and borders. Sides that the look leaves out stay as they are. */
export function lookChanges(cell: XmlElement, { background, borders }: CellLook): Changes {
  const changes: Changes = {};
  if (background) changes['w:shd'] = `<w:shd w:val="clear" w:color="auto" w:fill="${background}"/>`;

  const isStrict = cell.namespace.includes('purl.oclc.org');
  const sides: Changes = {};
  for (const side of SIDES) {
    const border = borders?.[side];
    if (!border) continue;
    const [usual, strict] = NAMES[side];
    const [name, other] = isStrict ? [strict, usual] : [usual, strict];
    sides[other] = '';
    sides[name] = borderXml(name, border);
  }
  if (Object.keys(sides).length > 0) {
    const own = cell.child('w:tcPr')?.child('w:tcBorders');
    changes['w:tcBorders'] = changedProperties('w:tcBorders', own, sides);
  }
  return changes;
}
