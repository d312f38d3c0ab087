import { isDateFormat } from 'numfmt';
import { TIME_UNITS } from '../../../../content/charts/dates.ts';
import type { Axis, Categories, Stroke, TimeUnit } from '../../../../content/charts/model.ts';
import type { XmlElement } from '../../package/xml.ts';
import { AUTOMATIC_LINE, rotationIn, strokeOf, textStyleOf, titleOf } from './look.ts';
import type { Theme } from './theme.ts';
import {
  childrenOf,
  flagOf,
  numberOf,
  numbersOf,
  ownFormatOf,
  textOf,
  type Cells,
} from './values.ts';

const USUAL_TITLE = { text: 'Axis Title', style: { bold: true } };
/** Days from the start of 1900 to that of 1904, from which the workbooks of old Macs count. */
const DAYS_TO_1904 = 1462;

/** The elements of a plot's x and y axis. */
export function axesOf(plot: XmlElement): { x?: XmlElement; y?: XmlElement } {
  const all = plot.parent?.children.filter(({ name }) => name.endsWith('Ax')) ?? [];
  const own = childrenOf(plot, 'c:axId').flatMap(
    (id) => all.find((axis) => textOf(axis, 'c:axId') === id.attribute('val')) ?? [],
  );
  const x = own.find(({ name }) => name === 'c:catAx' || name === 'c:dateAx') ?? own[0];
  return { x, y: own.find((axis) => axis !== x && axis.name === 'c:valAx') };
}

function unitOf(axis: XmlElement, name: string): TimeUnit | undefined {
  return TIME_UNITS.find((unit) => unit === textOf(axis, name));
}

/** `cellsFormat` is that of the numbers along it. */
export function axisOf(axis: XmlElement | undefined, theme: Theme, cellsFormat?: string): Axis {
  if (!axis) return { isHidden: true };
  const scaling = axis.child('c:scaling');
  const title = axis.child('c:title');
  const lineOf = (owner: XmlElement | undefined): Stroke | undefined =>
    owner && { ...AUTOMATIC_LINE, ...strokeOf(owner, theme) };
  return {
    isHidden: flagOf(axis, 'c:delete'),
    hidesLabels: textOf(axis, 'c:tickLblPos') === 'none',
    hasTicks: textOf(axis, 'c:majorTickMark') !== 'none',
    isReversed: textOf(scaling, 'c:orientation') === 'maxMin',
    title: title && titleOf(title, USUAL_TITLE, theme),
    min: numberOf(scaling, 'c:min'),
    max: numberOf(scaling, 'c:max'),
    logBase: numberOf(scaling, 'c:logBase'),
    majorUnit: numberOf(axis, 'c:majorUnit') ?? numberOf(axis, 'c:tickLblSkip'),
    minorUnit: numberOf(axis, 'c:minorUnit'),
    timeUnit: unitOf(axis, 'c:majorTimeUnit'),
    baseTimeUnit: unitOf(axis, 'c:baseTimeUnit'),
    majorGridlines: lineOf(axis.child('c:majorGridlines')),
    minorGridlines: lineOf(axis.child('c:minorGridlines')),
    line: lineOf(axis),
    formatCode: ownFormatOf(axis) ?? cellsFormat,
    labelStyle: textStyleOf(axis, theme),
    labelRotation: rotationIn(axis.child('c:txPr')),
  };
}

export function categoriesOf(
  cells: Cells | undefined,
  axis: XmlElement | undefined,
  countsFrom1904: boolean,
): Categories {
  const numbers = numbersOf(cells).filter((number) => number !== null);
  if (!cells?.areNumbers || numbers.length < cells.texts.length)
    return { kind: 'text', values: cells?.texts.map((text) => text ?? '') ?? [] };
  const formatCode = cells.formatCode ?? axis?.child('c:numFmt')?.attribute('formatCode');
  const isTime = axis?.name === 'c:dateAx';
  const areDays = isTime || isDateFormat(formatCode ?? 'General');
  const values = numbers.map((number) => number + (areDays && countsFrom1904 ? DAYS_TO_1904 : 0));
  return isTime
    ? { kind: 'date', values, formatCode: formatCode ?? 'General' }
    : { kind: 'number', values, formatCode };
}
