/** A vocabulary for building small Word files, independent of the engine's own writer. */
import JSZip from 'jszip';

const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const NAMESPACES = Object.entries({
  w: `${SCHEMAS}/wordprocessingml/2006/main`,
  r: RELATIONSHIPS,
  wp: `${SCHEMAS}/drawingml/2006/wordprocessingDrawing`,
  a: `${SCHEMAS}/drawingml/2006/main`,
  mc: `${SCHEMAS}/markup-compatibility/2006`,
  w14: 'http://schemas.microsoft.com/office/word/2010/wordml',
  wps: 'http://schemas.microsoft.com/office/word/2010/wordprocessingShape',
  v: 'urn:schemas-microsoft-com:vml',
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(' ');
const ROOTS = { header: 'hdr', footer: 'ftr' };

export const BOLD = '<w:b/>';
export const ITALIC = '<w:i/>';

export function r(text, properties = '') {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${escaped}</w:t></w:r>`;
}

/** Plain text becomes a run; XML is taken as it is. */
const inline = (content) => (/^<(w|mc):/.test(content) ? content : r(content));
const block = (content) => (/^<w:(p|tbl|sdt)[ >/]/.test(content) ? content : p(content));

export const p = (...contents) => `<w:p>${contents.map(inline).join('')}</w:p>`;
export const styled = (properties, ...contents) => p(`<w:pPr>${properties}</w:pPr>`, ...contents);
export const item = (text, listId = 1) =>
  styled(`<w:numPr><w:ilvl w:val="0"/><w:numId w:val="${listId}"/></w:numPr>`, text);
export const link = (id, ...contents) =>
  `<w:hyperlink r:id="${id}">${contents.map(inline).join('')}</w:hyperlink>`;
export const control = (content, properties = '') =>
  `<w:sdt><w:sdtPr><w:id w:val="77"/>${properties}</w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
export const bookmarkStart = (id, name) => `<w:bookmarkStart w:id="${id}" w:name="${name}"/>`;
export const bookmarkEnd = (id) => `<w:bookmarkEnd w:id="${id}"/>`;
export const pageBreak = '<w:r><w:br w:type="page"/></w:r>';
export const footnoteReference = (id) => `<w:r><w:footnoteReference w:id="${id}"/></w:r>`;
export const footnote = (id, text) => `<w:footnote w:id="${id}">${p(text)}</w:footnote>`;
export const comment = (id, text) => `<w:comment w:id="${id}" w:author="A">${p(text)}</w:comment>`;
export const commented = (id, text) =>
  `<w:commentRangeStart w:id="${id}"/>${r(text)}<w:commentRangeEnd w:id="${id}"/><w:r><w:commentReference w:id="${id}"/></w:r>`;

export const fieldCharacter = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
export const fieldStart = (instruction) =>
  `${fieldCharacter('begin')}<w:r><w:instrText xml:space="preserve">${instruction}</w:instrText></w:r>${fieldCharacter('separate')}`;
export const field = (instruction, result) =>
  fieldStart(instruction) + r(result) + fieldCharacter('end');

/** Each row is a list of cells; each cell is a text, a block, or a list of them. */
export function table(...rows) {
  const cell = (content) => `<w:tc>${[content].flat().map(block).join('')}</w:tc>`;
  const grid = '<w:gridCol w:w="2000"/>'.repeat(rows[0].length);
  return `<w:tbl><w:tblPr/><w:tblGrid>${grid}</w:tblGrid>${rows.map((row) => `<w:tr>${row.map(cell).join('')}</w:tr>`).join('')}</w:tbl>`;
}

/** Each kind of drawing has an id of its own. */
export function drawing(uri, content = '', description = '') {
  return `<w:drawing><wp:inline><wp:extent cx="1270000" cy="635000"/><wp:docPr id="${uri.length}" name="Drawing" descr="${description}"/><a:graphic><a:graphicData uri="${uri}">${content}</a:graphicData></a:graphic></wp:inline></w:drawing>`;
}

export const picture = (description = '') =>
  `<w:r>${drawing(`${SCHEMAS}/drawingml/2006/picture`, '', description)}</w:r>`;
/** A picture that the file doesn't hold. `id` is that of an `externalRelationship`. */
export function linkedPicture(id) {
  const uri = `${SCHEMAS}/drawingml/2006/picture`;
  const content = `<pic:pic xmlns:pic="${uri}"><pic:nvPicPr><pic:cNvPr id="0" name=""/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:link="${id}"/></pic:blipFill><pic:spPr/></pic:pic>`;
  return `<w:r>${drawing(uri, content)}</w:r>`;
}
export const externalRelationship = (id, type, address) =>
  `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${address}" TargetMode="External"/>`;
export const chart = `<w:r>${drawing(`${SCHEMAS}/drawingml/2006/chart`)}</w:r>`;

/** As Word writes one: a shape, and a second copy for older readers. */
export function textBox(...blocks) {
  const content = `<w:txbxContent>${blocks.map(block).join('')}</w:txbxContent>`;
  const shape = `<wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr/><wps:txbx>${content}</wps:txbx><wps:bodyPr/></wps:wsp>`;
  const choice = drawing(
    'http://schemas.microsoft.com/office/word/2010/wordprocessingShape',
    shape,
  );
  const fallback = `<w:pict><v:rect id="Box" style="width:100pt;height:50pt"><v:textbox>${content}</v:textbox></v:rect></w:pict>`;
  return `<w:r><mc:AlternateContent><mc:Choice Requires="wps">${choice}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent></w:r>`;
}

export const numbering =
  '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>';

const relationships = (items) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;

/**
 * `parts` maps names such as `header1` or `footnotes` to their content; each is related under its name.
 * `links` maps ids to addresses. `rewrite` may change the text of every file.
 */
export async function wordFile(body, options = {}) {
  const {
    parts = {},
    links = {},
    files = {},
    name = 'template.docx',
    main = 'document',
    rewrite = (xml) => xml,
  } = options;
  const { mainType = `${TYPES}.document.main+xml`, mainRelationships = [] } = options;
  const typeOf = (part) => part.replace(/\d+$/, '');
  const xml = (root, content) =>
    `<?xml version="1.0" encoding="UTF-8"?>\n<w:${root} ${NAMESPACES} mc:Ignorable="w14">${content}</w:${root}>`;
  const names = Object.keys(parts);
  const blocks = [body]
    .flat()
    .map((content) => (content.startsWith('<w:sectPr') ? content : block(content)));
  const overrides = names.map(
    (part) => `<Override PartName="/word/${part}.xml" ContentType="${TYPES}.${typeOf(part)}+xml"/>`,
  );
  const all = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/word/${main}.xml" ContentType="${mainType}"/>${overrides.join('')}</Types>`,
    '_rels/.rels': relationships([
      `<Relationship Id="main" Type="${RELATIONSHIPS}/officeDocument" Target="word/${main}.xml"/>`,
    ]),
    [`word/${main}.xml`]: xml('document', `<w:body>${blocks.join('')}</w:body>`),
    [`word/_rels/${main}.xml.rels`]: relationships([
      ...names.map(
        (part) =>
          `<Relationship Id="${part}" Type="${RELATIONSHIPS}/${typeOf(part)}" Target="${part}.xml"/>`,
      ),
      ...Object.entries(links).map(([id, address]) =>
        externalRelationship(id, 'hyperlink', address),
      ),
      ...mainRelationships,
    ]),
    ...Object.fromEntries(
      names.map((part) => [`word/${part}.xml`, xml(ROOTS[typeOf(part)] ?? part, parts[part])]),
    ),
    ...files,
  };
  const zip = new JSZip();
  for (const [path, content] of Object.entries(all))
    zip.file(path, rewrite(content, path), { createFolders: false });
  return { name, bytes: await zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE' }) };
}
