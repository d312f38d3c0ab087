import { Part } from '../../src/engine/formats/docx/package/package.ts';
import { openWordPackage } from '../../src/engine/formats/docx/package/open.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const OFFICE_TYPE = 'application/vnd.openxmlformats-officedocument';

function repeat(count: number, item: (index: number) => string): string {
  return Array.from({ length: count }, (_item, index) => item(index)).join('');
}

const LATENT_STYLES = `<w:latentStyles w:count="376">${repeat(
  376,
  (index) =>
    `<w:lsdException w:name="Built-in style ${index}" w:uiPriority="${(index * 7) % 73}"${index % 3 === 0 ? ' w:semiHidden="1"' : ''}/>`,
)}</w:latentStyles>`;

const THEME = `<a:theme xmlns:a="${SCHEMAS}/drawingml/2006/main" name="Plain"><a:themeElements><a:fontScheme name="Plain"><a:minorFont>${repeat(
  150,
  (index) => `<a:font script="S${index}" typeface="Typeface ${(index * 7919) % 1000}"/>`,
)}</a:minorFont></a:fontScheme></a:themeElements></a:theme>`;

const FONTS = `<w:fonts xmlns:w="${SCHEMAS}/wordprocessingml/2006/main">${repeat(
  12,
  (index) =>
    `<w:font w:name="Typeface ${index}"><w:charset w:val="00"/><w:family w:val="swiss"/><w:pitch w:val="variable"/></w:font>`,
)}</w:fonts>`;

const PROPERTIES = `<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>Order</dc:title><dc:creator>Sales</dc:creator></cp:coreProperties>`;

function relationship(id: string, type: string, target: string): string {
  return `<Relationship Id="${id}" Type="${SCHEMAS}/${type}" Target="${target}"/>`;
}

function override(path: string, type: string): string {
  return `<Override PartName="/${path}" ContentType="${type}+xml"/>`;
}

/** Adds stand-ins, of the usual size, for what Word puts in every file: its list of styles, a theme, fonts and properties. */
export async function asSavedByWord(bytes: Uint8Array): Promise<Uint8Array> {
  const container = await openWordPackage({ name: 'template.docx', bytes });
  const insert = (path: string, before: string, xml: string): Part =>
    new Part(path, container.part(path)?.text.replace(before, xml + before) ?? '');
  return container
    .plus([
      insert('word/styles.xml', '<w:style ', LATENT_STYLES),
      new Part('word/theme/theme1.xml', THEME),
      new Part('word/fontTable.xml', FONTS),
      new Part('docProps/core.xml', PROPERTIES),
      insert(
        '_rels/.rels',
        '</Relationships>',
        relationship(
          'core',
          'package/2006/relationships/metadata/core-properties',
          'docProps/core.xml',
        ),
      ),
      insert(
        'word/_rels/document.xml.rels',
        '</Relationships>',
        relationship('theme', 'officeDocument/2006/relationships/theme', 'theme/theme1.xml') +
          relationship('fonts', 'officeDocument/2006/relationships/fontTable', 'fontTable.xml'),
      ),
      insert(
        '[Content_Types].xml',
        '</Types>',
        override('word/theme/theme1.xml', `${OFFICE_TYPE}.theme`) +
          override('word/fontTable.xml', `${OFFICE_TYPE}.wordprocessingml.fontTable`) +
          override('docProps/core.xml', 'application/vnd.openxmlformats-package.core-properties'),
      ),
    ])
    .toBytes();
}
