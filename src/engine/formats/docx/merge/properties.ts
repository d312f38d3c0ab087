import { PARAGRAPH_PROPERTY_ORDER } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';

function names(list: string): string[] {
  return list.split(/\s+/).map((name) => `w:${name}`);
}

/** The schema's order of children, which Word insists on. */
const ORDERS = {
  'w:pPr': PARAGRAPH_PROPERTY_ORDER,
  'w:sectPr': names(`headerReference footerReference footnotePr endnotePr type pgSz pgMar paperSrc
    pgBorders lnNumType pgNumType cols formProt vAlign noEndnote titlePg textDirection bidi rtlGutter
    docGrid printerSettings sectPrChange`),
  'w:footnotePr': names('pos numFmt numStart numRestart footnote'),
  'w:endnotePr': names('pos numFmt numStart numRestart endnote'),
};

/** An element of properties, in which `changes` take the place of the children of their names. */
export function withProperties(
  name: keyof typeof ORDERS,
  original: XmlElement | undefined,
  changes: Record<string, string>,
  copy = (child: XmlElement): string => child.xml,
): string {
  const order = ORDERS[name];
  const rank = (property: string): number => order.indexOf(property) + 1 || order.length + 1;
  const kept = (original?.children ?? [])
    .filter((child) => !Object.hasOwn(changes, child.name))
    .map((child): [string, string] => [child.name, copy(child)]);
  const children = [...kept, ...Object.entries(changes)].sort(([a], [b]) => rank(a) - rank(b));
  return `<${name}>${children.map(([, xml]) => xml).join('')}</${name}>`;
}

/** The properties of a paragraph that has to be there, and should take no room. */
export const NO_HEIGHT =
  '<w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/><w:rPr><w:sz w:val="2"/></w:rPr>';
