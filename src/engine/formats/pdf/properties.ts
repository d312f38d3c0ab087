import type { PDFDocument } from '@cantoo/pdf-lib';
import { findMainPart } from '../docx/package/open.ts';
import type { Package } from '../docx/package/package.ts';
import type { Layout } from './layout/index.ts';

/** That of the default paragraph style, or else of the document's defaults. */
function languageOf(container: Package): string | undefined {
  const styles = container.related(findMainPart(container)?.path ?? '', 'styles')[0]?.root;
  const normal = styles?.children.find(
    (style) =>
      style.attribute('w:type') === 'paragraph' &&
      ['1', 'true'].includes(style.attribute('w:default') ?? ''),
  );
  return [normal, styles?.child('w:docDefaults')]
    .map((holder) => holder?.all('w:lang')[0]?.attribute('w:val'))
    .find(Boolean);
}

/** No date is written, so that the same document gives the same bytes on any day. */
export function setProperties(
  pdf: PDFDocument,
  container: Package,
  { properties, headings }: Layout,
  locale: string | undefined,
): void {
  const { creator, subject, keywords } = properties;
  const title = [properties.title?.trim(), headings[0]?.text].find(Boolean);
  const language = languageOf(container) ?? locale;
  pdf.setProducer('Galley');
  if (title) pdf.setTitle(title, { showInWindowTitleBar: title === properties.title?.trim() });
  if (creator) pdf.setAuthor(creator);
  if (subject) pdf.setSubject(subject);
  if (keywords) pdf.setKeywords([keywords]);
  if (language && /^[a-z\d-]+$/i.test(language)) pdf.setLanguage(language);
}
