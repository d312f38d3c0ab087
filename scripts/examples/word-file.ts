import { Package, Part } from '../../src/engine/formats/docx/package/package.ts';
import { numbering, styles } from './styles.ts';

export interface WordTemplate {
  accent: string;
  numbersHeadings?: boolean;
  body: string[];
  header?: string;
  footer?: string;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const PAGE =
  '<w:pgSz w:w="12240" w:h="15840"/><w:pgMar w:top="1304" w:right="1440" w:bottom="1304" w:left="1440" w:header="850" w:footer="680" w:gutter="0"/>';
const SETTINGS =
  '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>';

function wordPart(name: string, root: string, content: string): Part {
  const namespaces = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${RELATIONSHIPS}"`;
  return new Part(
    `word/${name}.xml`,
    `${DECLARATION}<w:${root} ${namespaces}>${content}</w:${root}>`,
  );
}

function relationshipsPart(path: string, targets: [type: string, target: string][]): Part {
  const items = targets.map(
    ([type, target]) =>
      `<Relationship Id="${type}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return new Part(
    path,
    `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`,
  );
}

function contentTypesPart(names: string[]): Part {
  const override = (name: string, type: string): string =>
    `<Override PartName="/word/${name}.xml" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    override('document', 'document.main'),
    ...names.map((name) => override(name, name)),
  ];
  return new Part(
    '[Content_Types].xml',
    `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`,
  );
}

export function wordFile({
  accent,
  numbersHeadings,
  body,
  header,
  footer,
}: WordTemplate): Uint8Array {
  const parts = new Map([
    ['styles', wordPart('styles', 'styles', styles(accent, numbersHeadings))],
    ['numbering', wordPart('numbering', 'numbering', numbering(accent, numbersHeadings))],
    ['settings', wordPart('settings', 'settings', SETTINGS)],
  ]);
  if (header) parts.set('header', wordPart('header', 'hdr', header));
  if (footer) parts.set('footer', wordPart('footer', 'ftr', footer));
  const names = [...parts.keys()];
  const references = ['header', 'footer']
    .filter((name) => parts.has(name))
    .map((name) => `<w:${name}Reference w:type="default" r:id="${name}"/>`);

  return new Package([
    contentTypesPart(names),
    relationshipsPart('_rels/.rels', [['officeDocument', 'word/document.xml']]),
    wordPart(
      'document',
      'document',
      `<w:body>${body.join('')}<w:sectPr>${references.join('')}${PAGE}</w:sectPr></w:body>`,
    ),
    relationshipsPart(
      'word/_rels/document.xml.rels',
      names.map((name) => [name, `${name}.xml`]),
    ),
    ...parts.values(),
  ]).toBytes();
}
