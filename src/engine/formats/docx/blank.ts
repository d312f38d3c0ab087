import type { WordSource } from './compile/plan.ts';
import { COMPATIBILITY, WORD_TYPES, XML_DECLARATION } from './package/boilerplate.ts';
import { namespaceOf } from './package/namespaces.ts';
import { Package, Part } from './package/package.ts';
import { escapeXmlAttribute } from './package/xml.ts';
import { Styles } from './styles.ts';
import { buildTextView } from './view/build-view.ts';

/** The regions that print on Letter paper. All others get A4. */
const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'VE', 'CR', 'GT', 'PR'];
const MARGINS =
  '<w:pgMar w:top="1304" w:right="1304" w:bottom="1304" w:left="1304" w:header="680" w:footer="680" w:gutter="0"/>';

function wordPart(name: string, inside: string): Part {
  const xml = `<w:${name} xmlns:w="${namespaceOf('w', false)}">${inside}</w:${name}>`;
  return new Part(`word/${name}.xml`, XML_DECLARATION + xml);
}

function relationships(path: string, targets: Record<string, string>): Part {
  const items = Object.entries(targets).map(
    ([type, target]) =>
      `<Relationship Id="${type}" Type="${namespaceOf('r', false)}/${type}" Target="${target}"/>`,
  );
  const xml = `<Relationships xmlns="${namespaceOf('rel', false)}">${items.join('')}</Relationships>`;
  return new Part(path, XML_DECLARATION + xml);
}

function contentTypes(): Part {
  const override = (name: string, type = name): string =>
    `<Override PartName="/word/${name}.xml" ContentType="${WORD_TYPES}.${type}+xml"/>`;
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    override('document', 'document.main'),
    override('styles'),
    override('settings'),
  ];
  const xml = `<Types xmlns="${namespaceOf('ct', false)}">${types.join('')}</Types>`;
  return new Part('[Content_Types].xml', XML_DECLARATION + xml);
}

/** Headings, lists, quotes and tables bring their styles when they are written. */
function baseStyles(language: string): string {
  const font = [
    '<w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/>',
    '<w:sz w:val="22"/><w:szCs w:val="22"/>',
    `<w:lang w:val="${escapeXmlAttribute(language)}"/>`,
  ];
  const spacing = '<w:spacing w:after="150" w:line="264" w:lineRule="auto"/>';
  return [
    `<w:docDefaults><w:rPrDefault><w:rPr>${font.join('')}</w:rPr></w:rPrDefault>`,
    `<w:pPrDefault><w:pPr>${spacing}</w:pPr></w:pPrDefault></w:docDefaults>`,
    '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>',
  ].join('');
}

/** A Word document with an empty body. The locale gives its language and its paper. */
export function blankDocument(locale: string): WordSource {
  const tag = new Intl.Locale(locale);
  const paper = LETTER_REGIONS.includes(tag.maximize().region ?? '')
    ? '<w:pgSz w:w="12240" w:h="15840"/>'
    : '<w:pgSz w:w="11906" w:h="16838"/>';
  const main = wordPart(
    'document',
    `<w:body><w:p/><w:sectPr>${paper}${MARGINS}</w:sectPr></w:body>`,
  );
  const stylesPart = wordPart('styles', baseStyles(tag.baseName));
  const container = new Package([
    contentTypes(),
    relationships('_rels/.rels', { officeDocument: main.path }),
    main,
    relationships('word/_rels/document.xml.rels', {
      styles: 'styles.xml',
      settings: 'settings.xml',
    }),
    stylesPart,
    wordPart('settings', COMPATIBILITY),
  ]);
  const styles = new Styles(stylesPart);
  const view = buildTextView(container, main);
  return { container, main, styles, view, numbering: undefined };
}
