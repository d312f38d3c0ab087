import type { XmlElement } from '../package/xml.ts';
import type { ElementCompiler } from './element-compiler.ts';

/** The properties that the schema puts before `w:numPr`. */
const BEFORE_NUMBERING = /^w:(pStyle|keepNext|keepLines|pageBreakBefore|framePr|widowControl)$/;

/** Compiles a paragraph's start tag and properties. One that a section cuts gets its section break later. */
export function compileParagraphHead(
  compiler: ElementCompiler,
  paragraph: XmlElement,
  isCut: boolean,
): void {
  const { builder, context } = compiler;
  const list = context.listOf.get(paragraph);
  const properties = paragraph.child('w:pPr');
  compiler.startTag(paragraph);
  if (!isCut && !list) {
    if (properties) compiler.element(properties);
    return;
  }

  const children = properties?.children ?? [];
  const isReplaced = ({ name }: XmlElement): boolean =>
    (name === 'w:numPr' && list !== undefined) || (name === 'w:sectPr' && isCut);
  const isLast = ({ name }: XmlElement): boolean => name === 'w:pPrChange';
  builder.add('<w:pPr>');
  compiler.elements(children.filter((child) => BEFORE_NUMBERING.test(child.name)));
  if (list) {
    const level = context.plan.source.styles.listLevel(paragraph)?.level ?? 0;
    builder.add((out) => {
      const id = out.document.lists.idFor(list);
      out.write(`<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${id}"/></w:numPr>`);
    });
  }
  compiler.elements(
    children.filter(
      (child) => !BEFORE_NUMBERING.test(child.name) && !isReplaced(child) && !isLast(child),
    ),
  );
  if (isCut) builder.add((out) => out.reserveSectionBreak());
  compiler.elements(children.filter(isLast));
  builder.add('</w:pPr>');
  if (isCut) builder.add((out) => out.endParagraphHead());
}
