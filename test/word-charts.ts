/** A vocabulary for the charts of a template, in the way that Word writes them. */
import { RELATIONSHIPS, wordFile } from './word.ts';
import { workbookFile } from './workbook.ts';

const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006';
const TYPES = 'application/vnd.openxmlformats-officedocument';

export const set = (name, value) => `<c:${name} val="${value}"/>`;
export const accent = (number) => `<a:solidFill><a:schemeClr val="accent${number}"/></a:solidFill>`;
export const look = (inside) => `<c:spPr>${inside}</c:spPr>`;

function reference(kind, range, values, format = 'General') {
  const points = values.map((value, index) => `<c:pt idx="${index}"><c:v>${value}</c:v></c:pt>`);
  const code = kind === 'num' ? `<c:formatCode>${format}</c:formatCode>` : '';
  return `<c:${kind}Ref><c:f>Sheet1!${range}</c:f><c:${kind}Cache>${code}${set('ptCount', values.length)}${points.join('')}</c:${kind}Cache></c:${kind}Ref>`;
}

/** Of three points. `before` and `after` stand around its data. */
export function series(index, before = look(accent(index + 1)), after = '', isNumericX = false) {
  const name = `<c:tx>${reference('str', '$B$1', ['Dummy'])}</c:tx>`;
  const x = reference('num', '$A$2:$A$4', [1, 2, 3]);
  const y = reference('num', '$B$2:$B$4', [7, 8, 9], '0.0');
  const data = isNumericX
    ? `<c:xVal>${x}</c:xVal><c:yVal>${y}</c:yVal>`
    : `<c:cat>${x}</c:cat><c:val>${y}</c:val>`;
  return `<c:ser>${set('idx', index)}${set('order', index)}${name}${before}${data}${after}</c:ser>`;
}

export const title = (text) =>
  `<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="2200" i="1"/><a:t>${text}</a:t></a:r></a:p></c:rich></c:tx></c:title>`;

export const axisIds = (first = 1) => set('axId', first) + set('axId', first + 1);

export function axes({ first = 1, kind = 'catAx', xTitle = '', steps = '' } = {}) {
  const axis = (name, id, crossed, side, middle, end) =>
    `<c:${name}>${set('axId', id)}<c:scaling/>${set('delete', 0)}${set('axPos', side)}${middle}${set('crossAx', crossed)}${end}</c:${name}>`;
  return (
    axis(kind, first, first + 1, 'b', xTitle, steps) +
    axis('valAx', first + 1, first, 'l', '<c:majorGridlines/>', '')
  );
}

export const columns = (...all) =>
  `<c:barChart>${set('barDir', 'col')}${set('grouping', 'clustered')}${set('varyColors', 0)}${all.join('')}${set('gapWidth', 37)}${axisIds()}</c:barChart>`;

export const chartPart = (plotArea, heading = title('Dummy')) =>
  `<c:chartSpace xmlns:c="${DRAWING}/chart" xmlns:a="${DRAWING}/main" xmlns:r="${RELATIONSHIPS}"><c:chart>${heading}<c:plotArea>${plotArea}</c:plotArea><c:legend>${set('legendPos', 't')}</c:legend></c:chart><c:externalData r:id="data"/></c:chartSpace>`;

/** The run that shows the chart of this index. */
export function chartAt(index = 0, isFloating = false) {
  const size = '<wp:extent cx="4000000" cy="2500000"/>';
  const graphic = `<wp:docPr id="${index + 1}" name="Chart"/><a:graphic><a:graphicData uri="${DRAWING}/chart"><c:chart xmlns:c="${DRAWING}/chart" r:id="chart${index}"/></a:graphicData></a:graphic>`;
  const offset = (side) =>
    `<wp:position${side} relativeFrom="margin"><wp:posOffset>0</wp:posOffset></wp:position${side}>`;
  const drawing = isFloating
    ? `<wp:anchor simplePos="0" relativeHeight="1" behindDoc="0" locked="0" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>${offset('H')}${offset('V')}${size}<wp:wrapNone/>${graphic}</wp:anchor>`
    : `<wp:inline>${size}${graphic}</wp:inline>`;
  return `<w:r><w:drawing>${drawing}</w:drawing></w:r>`;
}

const relationships = (items) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join('')}</Relationships>`;

/** A Word file in which each chart has a workbook and a set of colours. `host` names the part that shows them. */
export function wordFileWithCharts(body, charts, { host = 'document', ...options } = {}) {
  const files = {};
  const types = [`<Default Extension="xlsx" ContentType="${TYPES}.spreadsheetml.sheet"/>`];
  const related = charts.map((xml, index) => {
    files[`word/charts/chart${index}.xml`] = xml;
    files[`word/charts/colors${index}.xml`] =
      `<cs:colorStyle xmlns:cs="http://schemas.microsoft.com/office/drawing/2012/chartStyle" xmlns:a="${DRAWING}/main" meth="cycle" id="10"><a:schemeClr val="accent1"/></cs:colorStyle>`;
    files[`word/embeddings/book${index}.xlsx`] = workbookFile({ Sheet1: [['Dummy']] }).bytes;
    files[`word/charts/_rels/chart${index}.xml.rels`] = relationships([
      `<Relationship Id="data" Type="${RELATIONSHIPS}/package" Target="../embeddings/book${index}.xlsx"/>`,
      `<Relationship Id="colors" Type="http://schemas.microsoft.com/office/2011/relationships/chartColorStyle" Target="colors${index}.xml"/>`,
    ]);
    types.push(
      `<Override PartName="/word/charts/chart${index}.xml" ContentType="${TYPES}.drawingml.chart+xml"/>`,
      `<Override PartName="/word/charts/colors${index}.xml" ContentType="application/vnd.ms-office.chartcolorstyle+xml"/>`,
    );
    return `<Relationship Id="chart${index}" Type="${RELATIONSHIPS}/chart" Target="charts/chart${index}.xml"/>`;
  });
  if (host !== 'document') files[`word/_rels/${host}.xml.rels`] = relationships(related);
  return wordFile(body, {
    ...options,
    files,
    mainRelationships: host === 'document' ? related : [],
    rewrite: (content, path) =>
      path === '[Content_Types].xml'
        ? content.replace('</Types>', `${types.join('')}</Types>`)
        : content,
  });
}
