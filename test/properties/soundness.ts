/** What Word asks of a package, beyond what `readWord` checks in each part. */
import { posix } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { readWord } from '../read-word.ts';

const RUN_HOLDERS = 'p hyperlink fldSimple ins del sdtContent smartTag';
const BLOCK_HOLDERS = 'body tc hdr ftr footnote comment txbxContent sdtContent customXml';
const PARENTS = new Map(
  Object.entries({
    'w:t': 'r',
    'w:r': RUN_HOLDERS,
    'w:hyperlink': 'p fldSimple sdtContent',
    'w:p': BLOCK_HOLDERS,
    'w:tbl': BLOCK_HOLDERS,
    'w:tr': 'tbl',
    'w:tc': 'tr',
    'w:sectPr': 'body pPr',
  }),
);
const CHANGES = ['w:ins', 'w:del', 'w:pPrChange'];

/** Without the copies for older readers. */
export const withoutFallbacks = (xml) => xml.replace(/<mc:Fallback>.*?<\/mc:Fallback>/gs, '');

function elementsOf(xml) {
  const root = parseDocument(withoutFallbacks(xml), { xmlMode: true });
  return DomUtils.findAll(() => true, root.children);
}

function* markupFaults(elements) {
  const changeIds = new Set();
  let openFields = 0;
  for (const { name, parent, prev, children, attribs } of elements) {
    if (PARENTS.has(name) && !PARENTS.get(name).split(' ').includes(parent.name.slice(2)))
      yield `${name} stands in ${parent.name}`;
    if (/^w:(p|r|tc|tbl)Pr$/.test(name) && name === `${parent.name}Pr` && prev?.name)
      yield `${name} follows ${prev.name}`;
    if (name === 'w:tr' && !children.some((child) => child.name === 'w:tc'))
      yield 'a row has no cell';
    if (CHANGES.includes(name)) {
      if (changeIds.has(attribs['w:id'])) yield `the change ${attribs['w:id']} is there twice`;
      changeIds.add(attribs['w:id']);
    }
    const fieldPart = attribs['w:fldCharType'];
    if (fieldPart === 'begin') openFields++;
    else if (fieldPart && openFields === 0)
      yield `the ${fieldPart} of a field comes before its begin`;
    else if (fieldPart === 'end') openFields--;
  }
}

function* referenceFaults(path, trees, parts) {
  const idsIn = (part, key) => (trees.get(part) ?? []).map(({ attribs }) => attribs[key]);
  const relationships = idsIn(path.replace(/[^/]*$/, '_rels/$&.rels'), 'Id');
  for (const { name, attribs } of trees.get(path)) {
    for (const [key, id] of Object.entries(attribs))
      if (key.startsWith('r:') && !relationships.includes(id)) yield `${id} is no relationship`;
    const note = /^w:(footnote|comment)Reference$/.exec(name)?.[1];
    if (note && !idsIn(`word/${note}s.xml`, 'w:id').includes(attribs['w:id']))
      yield `the ${note} ${attribs['w:id']} is missing`;
    if (name === 'Relationship' && attribs.TargetMode !== 'External') {
      const target = posix.resolve('/', path, '../..', attribs.Target).slice(1);
      if (!(target in parts)) yield `${target} is missing`;
    }
  }
}

function hasType(path, types) {
  return types.some(
    ({ attribs }) =>
      attribs.PartName === `/${path}` ||
      (path.endsWith(`.${attribs.Extension}`) && attribs.Extension !== 'xml'),
  );
}

/** Throws if the archive or its XML can't be read. */
export async function structuralFaults(bytes) {
  const { parts, faults } = await readWord(bytes);
  const paths = Object.keys(parts);
  const trees = new Map(
    paths
      .filter((path) => /\.(xml|rels)$/.test(path))
      .map((path) => [path, elementsOf(parts[path])]),
  );
  const types = trees.get('[Content_Types].xml');
  const untyped = paths.filter((path) => path.startsWith('word/') && !hasType(path, types));
  return [
    ...faults(),
    ...untyped.map((path) => `${path} has no content type`),
    ...Array.from(trees).flatMap(([path, elements]) =>
      [...markupFaults(elements), ...referenceFaults(path, trees, parts)].map(
        (fault) => `${path}: ${fault}`,
      ),
    ),
  ];
}
