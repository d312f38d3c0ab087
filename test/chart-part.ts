import { drawing, RELATIONSHIPS, wordFile } from './word.ts';

const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006';
const NAMESPACES = `xmlns:c="${DRAWING}/chart" xmlns:a="${DRAWING}/main"`;

/** The copy of some cells, in an element such as `c:val`. */
export function cells(name, values, formatCode = 'General') {
  const kind = values.some((value) => typeof value === 'string') ? 'str' : 'num';
  const format = kind === 'num' ? `<c:formatCode>${formatCode}</c:formatCode>` : '';
  const points = values.map((value, index) =>
    value === null ? '' : `<c:pt idx="${index}"><c:v>${value}</c:v></c:pt>`,
  );
  return `<c:${name}><c:${kind}Ref><c:${kind}Cache>${format}<c:ptCount val="${values.length}"/>${points.join('')}</c:${kind}Cache></c:${kind}Ref></c:${name}>`;
}

/** `before` and `after` stand around the plot area, inside `c:chart`. */
export function chartPart(plotArea, { before = '', after = '', settings = '' } = {}) {
  return `<c:chartSpace ${NAMESPACES}>${settings}<c:chart>${before}<c:plotArea>${plotArea}</c:plotArea>${after}</c:chart></c:chartSpace>`;
}

export function themePart(accent1) {
  return `<a:theme ${NAMESPACES}><a:themeElements><a:clrScheme><a:accent1><a:srgbClr val="${accent1}"/></a:accent1></a:clrScheme><a:fontScheme><a:minorFont><a:latin typeface="Verdana"/></a:minorFont></a:fontScheme></a:themeElements></a:theme>`;
}

/** A Word file that shows one chart. */
export function fileWithChart(part, theme) {
  const reference = `<c:chart ${NAMESPACES} r:id="chart"/>`;
  return wordFile(`<w:p><w:r>${drawing(`${DRAWING}/chart`, reference)}</w:r></w:p>`, {
    files: { 'word/charts/chart1.xml': part, 'word/theme/theme1.xml': theme },
    mainRelationships: [
      `<Relationship Id="chart" Type="${RELATIONSHIPS}/chart" Target="charts/chart1.xml"/>`,
      `<Relationship Id="theme" Type="${RELATIONSHIPS}/theme" Target="theme/theme1.xml"/>`,
    ],
  });
}
