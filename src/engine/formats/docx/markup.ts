import { escapeXml, type XmlElement } from './package/xml.ts';

/** Elements that hold runs inside a paragraph. */
export const INLINE_WRAPPERS = new Set(
  'w:hyperlink w:sdt w:sdtContent w:smartTag w:customXml w:fldSimple w:ins w:moveTo w:dir w:bdo'.split(
    ' ',
  ),
);

/** Elements that hold paragraphs, rows or cells without being a level of their own. */
export const BLOCK_WRAPPERS = new Set(['w:sdt', 'w:sdtContent', 'w:customXml']);

/** The children that describe a wrapper, and are not its content. */
export const WRAPPER_PROPERTIES = new Set([
  'w:sdtPr',
  'w:sdtEndPr',
  'w:smartTagPr',
  'w:customXmlPr',
  'w:fldData',
]);

/** With these, Word would put its own text back into a content control, or treat ours as a prompt. */
export const CONTROL_BINDINGS = new Set(['w:dataBinding', 'w15:dataBinding', 'w:showingPlcHdr']);

/** Marks that may stand between paragraphs as well as inside them. */
export const RANGE_MARK = /^w:(bookmark|commentRange|perm|moveFromRange|moveToRange)(Start|End)$/;

/** The schema's order of run properties, which Word insists on. */
const RUN_PROPERTY_ORDER =
  `rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint
  noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd
  fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath`
    .split(/\s+/)
    .map((name) => `w:${name}`);

/** Likewise for a paragraph. */
export const PARAGRAPH_PROPERTY_ORDER =
  `pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr
  suppressLineNumbers pBdr shd tabs suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct
  autoSpaceDE autoSpaceDN bidi adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents
  suppressOverlap jc textDirection textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr
  sectPr pPrChange`
    .split(/\s+/)
    .map((name) => `w:${name}`);

/** The children with this name, also those inside content controls. */
export function childrenThroughWrappers(
  parent: XmlElement,
  names: readonly string[],
  found: XmlElement[] = [],
): XmlElement[] {
  for (const child of parent.children) {
    if (names.includes(child.name)) found.push(child);
    else if (BLOCK_WRAPPERS.has(child.name)) childrenThroughWrappers(child, names, found);
  }
  return found;
}

/** The XML of a `w:rPr` with some properties added or replaced, and without tracked changes. */
export function runProperties(
  original: XmlElement | undefined,
  changes: Record<string, string> = {},
): string {
  if (!original && Object.keys(changes).length === 0) return '';
  const kept = (original?.children ?? []).filter(
    (child) => !/^w:(rPrChange|ins|del|moveFrom|moveTo)$/.test(child.name),
  );
  const properties = new Map([
    ...kept.map((child) => [child.name, child.xml] as const),
    ...Object.entries(changes),
  ]);
  const rank = (name: string): number => RUN_PROPERTY_ORDER.indexOf(name) + 1 || Infinity;
  const ordered = [...properties].sort(([a], [b]) => (rank(a) === rank(b) ? 0 : rank(a) - rank(b)));
  return ordered.length === 0 ? '' : `<w:rPr>${ordered.map(([, xml]) => xml).join('')}</w:rPr>`;
}

export const TEXT_START = '<w:t xml:space="preserve">';

export function textElement(text: string): string {
  return `${TEXT_START}${escapeXml(text)}</w:t>`;
}

/** The children of a run that shows this text, with its tabs and line breaks. */
export function runContent(text: string, lineBreak = '<w:br/>'): string {
  if (!/[\t\r\n]/.test(text)) return textElement(text);
  return text
    .split(/(\t|\r\n?|\n)/)
    .map((piece, index) => {
      if (index % 2 === 0) return piece && textElement(piece);
      return piece === '\t' ? '<w:tab/>' : lineBreak;
    })
    .join('');
}

/** How many wrappers two paths from a paragraph share. */
export function sharedDepth(first: readonly XmlElement[], second: readonly XmlElement[]): number {
  let depth = 0;
  while (depth < first.length && first[depth] === second[depth]) depth++;
  return depth;
}

export const TRACKED_CHANGE = /^w:(ins|del|moveFrom|moveTo|cellIns|cellDel|cellMerge|\w+Change)$/;

/** An element around `inside`, or nothing if that is empty. */
export function wrap(name: string, inside: string): string {
  return inside && `<${name}>${inside}</${name}>`;
}
