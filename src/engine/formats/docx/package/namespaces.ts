const TRANSITIONAL = 'http://schemas.openxmlformats.org';
const STRICT = 'http://purl.oclc.org/ooxml';

/** The prefix that we know each namespace by, whatever prefix a file gives it. */
export const canonicalPrefixes = new Map([
  [`${TRANSITIONAL}/wordprocessingml/2006/main`, 'w'],
  [`${STRICT}/wordprocessingml/main`, 'w'],
  [`${TRANSITIONAL}/officeDocument/2006/relationships`, 'r'],
  [`${STRICT}/officeDocument/relationships`, 'r'],
  [`${TRANSITIONAL}/drawingml/2006/wordprocessingDrawing`, 'wp'],
  [`${STRICT}/drawingml/wordprocessingDrawing`, 'wp'],
  [`${TRANSITIONAL}/drawingml/2006/main`, 'a'],
  [`${STRICT}/drawingml/main`, 'a'],
  [`${TRANSITIONAL}/drawingml/2006/picture`, 'pic'],
  [`${STRICT}/drawingml/picture`, 'pic'],
  [`${TRANSITIONAL}/drawingml/2006/chart`, 'c'],
  [`${STRICT}/drawingml/chart`, 'c'],
  [`${TRANSITIONAL}/officeDocument/2006/math`, 'm'],
  [`${STRICT}/officeDocument/math`, 'm'],
  [`${TRANSITIONAL}/markup-compatibility/2006`, 'mc'],
  [`${TRANSITIONAL}/package/2006/relationships`, 'rel'],
  [`${TRANSITIONAL}/package/2006/content-types`, 'ct'],
  ['http://schemas.microsoft.com/office/word/2010/wordml', 'w14'],
  ['http://schemas.microsoft.com/office/word/2012/wordml', 'w15'],
  ['urn:schemas-microsoft-com:vml', 'v'],
  ['urn:schemas-microsoft-com:office:office', 'o'],
  ['http://www.w3.org/XML/1998/namespace', 'xml'],
]);

/** The namespace that a Strict or a Transitional file has for one of our prefixes. */
export function namespaceOf(prefix: string, isStrict: boolean): string {
  const known = [...canonicalPrefixes]
    .filter(([, other]) => other === prefix)
    .map(([namespace]) => namespace);
  return known.find((namespace) => namespace.startsWith(STRICT) === isStrict) ?? known[0] ?? '';
}

export function isStrictNamespace(namespace: string): boolean {
  return namespace.startsWith(STRICT);
}

/** Rewrites the relationship types of a Strict file as a Transitional one has them. */
export function toTransitionalRelationships(xml: string): string {
  return xml.replaceAll(
    `${STRICT}/officeDocument/relationships`,
    `${TRANSITIONAL}/officeDocument/2006/relationships`,
  );
}
