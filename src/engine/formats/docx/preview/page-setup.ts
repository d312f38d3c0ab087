import type { TextEdit } from '../../../types.ts';
import { innerXml, withContent, type XmlElement } from '../package/xml.ts';

/** What Word assumes where a file says nothing: US Letter, with margins of an inch. */
const SIZE = '<w:pgSz w:w="12240" w:h="15840"/>';
const MARGINS =
  '<w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720"/>';

/** Without a size and margins, docx-preview shrinks the page to its text. */
export function completeSection(section: XmlElement): TextEdit[] {
  const missing =
    (section.child('w:pgSz')?.attribute('w:w') ? '' : SIZE) +
    (section.child('w:pgMar') ? '' : MARGINS);
  return missing ? [withContent(section, innerXml(section) + missing)] : [];
}

/** The last section's properties, for a body that has none. */
export function missingSection(body: XmlElement | undefined): TextEdit[] {
  if (!body || body.child('w:sectPr')) return [];
  const text = `<w:sectPr>${SIZE}${MARGINS}</w:sectPr>`;
  return body.children.length === 0
    ? [withContent(body, text)]
    : [{ start: body.innerEnd, end: body.innerEnd, text }];
}
