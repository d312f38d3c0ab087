import type { XmlElement } from '../package/xml.ts';
import type { HeaderKind, MergedHeaders } from './headers.ts';
import { withProperties } from './properties.ts';

const KINDS: HeaderKind[] = ['header', 'footer'];
const PAGES = ['default', 'first', 'even'];

/** What a section's properties need to know of its letter. */
export interface SectionPlace {
  isFirst: boolean;
  isLast: boolean;
  hasFootnotes: boolean;
  hasEndnotes: boolean;
  headers: MergedHeaders;
  /** The namespace declaration for `r:id`, where the document lacks it. */
  declaration: string;
  /** The id in the merged document for one of the letter's. */
  headerId(kind: HeaderKind, id: string): string | undefined;
}

function references(
  section: XmlElement | undefined,
  kind: HeaderKind,
  place: SectionPlace,
): string {
  const { headers, isFirst, declaration } = place;
  const reference = (pages: string): string => {
    const own = section?.children.find(
      (child) =>
        child.name === `w:${kind}Reference` && (child.attribute('w:type') ?? 'default') === pages,
    );
    const key = `${kind} ${pages}`;
    let id = own && place.headerId(kind, own.attribute('r:id') ?? '');
    if (id !== undefined) headers.inForce.add(key);
    else if (isFirst && headers.inForce.delete(key)) id = headers.blank(kind);
    return id === undefined
      ? ''
      : `<w:${kind}Reference${declaration} w:type="${pages}" r:id="${id}"/>`;
  };
  return PAGES.map(reference).join('');
}

/** An empty element, with an attribute of ours in the place of its own. */
function withAttribute(element: XmlElement, name: string, value: string): string {
  return `${element.startTagWith({ [name]: undefined }).slice(0, -1)} ${name}="${value}"/>`;
}

/** What makes a letter start on a new page, and count its pages, lines and notes from the start. */
function restarts(section: XmlElement | undefined, place: SectionPlace): Record<string, string> {
  const pages = section?.child('w:pgNumType');
  const start = String(Number(pages?.attribute('w:start') ?? 1));
  const changes: Record<string, string> = {
    'w:type': '<w:type w:val="nextPage"/>',
    'w:pgNumType': pages ? withAttribute(pages, 'w:start', start) : '<w:pgNumType w:start="1"/>',
  };
  const lines = section?.child('w:lnNumType');
  if (lines?.attribute('w:restart') === 'continuous')
    changes['w:lnNumType'] = withAttribute(lines, 'w:restart', 'newSection');

  for (const name of ['w:footnotePr', 'w:endnotePr'] as const) {
    const own = section?.child(name);
    const hasNotes = name === 'w:footnotePr' ? place.hasFootnotes : place.hasEndnotes;
    if (hasNotes && own?.value('w:numRestart') !== 'eachPage')
      changes[name] = withProperties(name, own, {
        'w:numRestart': '<w:numRestart w:val="eachSect"/>',
      });
  }
  return changes;
}

/** The `w:sectPr` of one section of a letter, for the merged document. */
export function sectionProperties(section: XmlElement | undefined, place: SectionPlace): string {
  return withProperties('w:sectPr', section, {
    ...Object.fromEntries(
      KINDS.map((kind) => [`w:${kind}Reference`, references(section, kind, place)]),
    ),
    ...(place.isFirst && restarts(section, place)),
    // The letter's endnotes wait for its last section.
    ...(place.hasEndnotes && !place.isLast && { 'w:noEndnote': '<w:noEndnote/>' }),
    'w:printerSettings': '',
    'w:sectPrChange': '',
  });
}
