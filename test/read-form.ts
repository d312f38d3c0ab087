import { PDFDocument, PDFName, PDFRawStream, PDFString, StandardFonts } from '@cantoo/pdf-lib';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { compile } from '../src/engine/index.ts';

function describeWidget({ fieldName, fieldValue, checkBox, radioButton, buttonValue }) {
  if (checkBox) return `${fieldName} [${fieldValue === 'Off' ? ' ' : 'x'}]`;
  if (radioButton) return `${fieldName} (${fieldValue === buttonValue ? 'x' : ' '}) ${buttonValue}`;
  return `${fieldName} = ${fieldValue}`;
}

async function readPage(page) {
  const { items } = await page.getTextContent();
  const annotations = await page.getAnnotations();
  const widgets = annotations.filter(({ subtype }) => subtype === 'Widget');
  const text = items.map(({ str, hasEOL }) => str + (hasEOL ? ' ' : '')).join('');
  return {
    items,
    widgets,
    text: text
      .replace(/\s*\.{3,}\s*/g, '…')
      .replace(/\s+/g, ' ')
      .trim(),
    fields: widgets.map(describeWidget),
    links: annotations.filter(({ subtype }) => subtype === 'Link'),
    size: page.view.slice(2).map(Math.round),
  };
}

/** A PDF's pages and form, as PDF.js reads them. A field is `name = text`, `name [x]` or `name (x) value`. */
export async function readForm(bytes) {
  const task = getDocument({ data: new Uint8Array(bytes), stopAtErrors: true, verbosity: 0 });
  const pdf = await task.promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++)
    pages.push(await readPage(await pdf.getPage(number)));
  const pageOf = async ({ dest }) => (await pdf.getPageIndex(dest[0])) + 1;
  const links = pages.flatMap((page) => page.links).filter(({ dest }) => dest);
  const linkedPages = await Promise.all(links.map(pageOf));
  const outline = await Promise.all(
    ((await pdf.getOutline()) ?? []).map(async (entry) => `${entry.title} ${await pageOf(entry)}`),
  );
  await task.destroy();
  return {
    bytes,
    pages,
    linkedPages,
    outline,
    texts: pages.map(({ text }) => text),
    fields: pages.flatMap(({ fields }) => fields),
  };
}

export async function renderForm(file, data, options = {}) {
  const template = await compile(file, options);
  const { bytes, diagnostics } = await template.render(data, { ...options, output: 'pdf' });
  return { ...(await readForm(bytes)), diagnostics, codes: diagnostics.map(({ code }) => code) };
}

/** How many of a PDF's streams have this key. */
export async function countStreams(bytes, key) {
  const { context } = await PDFDocument.load(bytes);
  return context
    .enumerateIndirectObjects()
    .filter(([, object]) => object instanceof PDFRawStream && object.dict.has(PDFName.of(key)))
    .length;
}

/** A PDF from another program: a page for each text, a field, and a link by name from its first page to its last. */
export async function otherPdf(texts, fieldName?) {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const pages = texts.map((text) => {
    const page = pdf.addPage([300, 200]);
    page.drawText(text, { x: 20, y: 150, font, size: 12 });
    return page;
  });
  if (fieldName) {
    const field = pdf.getForm().createTextField(fieldName);
    field.setText('theirs');
    field.addToPage(pages[0], { x: 20, y: 20, width: 100, height: 20 });
  }
  if (pages.length > 1) {
    const { context, catalog } = pdf;
    const Dest = PDFString.of('end');
    catalog.set(
      PDFName.of('Names'),
      context.obj({ Dests: { Names: [Dest, [pages.at(-1).ref, 'Fit']] } }),
    );
    pages[0].node.addAnnot(
      context.register(context.obj({ Subtype: 'Link', Rect: [0, 0, 9, 9], Dest })),
    );
  }
  return pdf.save();
}
