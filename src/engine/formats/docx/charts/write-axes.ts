import { baseUnitOf } from '../../../content/charts/dates.ts';
import { CHART_COLOURS, hasNumericX, isRound } from '../../../content/charts/defaults.ts';
import type { Axis, Categories, Chart, Plot, Stroke } from '../../../content/charts/model.ts';
import {
  bodyXml,
  lineXml,
  mergeStyles,
  NO_LINE,
  numberFormatXml,
  setting,
  shapeXml,
  textStyleXml,
  titleXml,
  wholeWithin,
} from './write-look.ts';

type AxisElement = 'catAx' | 'dateAx' | 'valAx';

export const CATEGORY_STEPS =
  setting('auto', false) + setting('lblAlgn', 'ctr') + setting('lblOffset', 100);

interface Placing {
  element: AxisElement;
  id: number;
  crossedId: number;
  side: 'l' | 'r' | 't' | 'b';
  isOpposite?: boolean;
  hasLine: boolean;
}

/** The ids of a plot's x and y axis. */
export function axisIds({ isSecondary }: Pick<Plot, 'isSecondary'>): [number, number] {
  return isSecondary ? [1003, 1004] : [1001, 1002];
}

function gridXml(name: 'majorGridlines' | 'minorGridlines', stroke: Stroke | undefined): string {
  return stroke ? `<c:${name}>${shapeXml(lineXml(stroke, CHART_COLOURS[name]))}</c:${name}>` : '';
}

function labelPlace(chart: Chart, axis: Axis, { isOpposite }: Placing): string {
  if (axis.hidesLabels) return 'none';
  // At the edge, labels stay clear of what lies below zero.
  return isOpposite || chart.plots[0]?.type === 'radar' ? 'nextTo' : 'low';
}

function axisXml(chart: Chart, axis: Axis, placing: Placing, ending: string): string {
  const { element, side } = placing;
  const bounds = setting('max', axis.max) + setting('min', axis.min);
  const hasLine = placing.hasLine || axis.line !== undefined;
  return [
    `<c:${element}>`,
    setting('axId', placing.id),
    '<c:scaling>',
    setting('logBase', axis.logBase),
    setting('orientation', axis.isReversed ? 'maxMin' : 'minMax'),
    element === 'catAx' ? '' : bounds,
    '</c:scaling>',
    setting('delete', axis.isHidden ?? false),
    setting('axPos', side),
    gridXml('majorGridlines', axis.majorGridlines),
    gridXml('minorGridlines', axis.minorGridlines),
    titleXml(axis.title, mergeStyles(chart.textStyle), side === 'l' || side === 'r' ? -90 : 0),
    numberFormatXml(axis.formatCode),
    setting('majorTickMark', 'none'),
    setting('minorTickMark', 'none'),
    setting('tickLblPos', labelPlace(chart, axis, placing)),
    shapeXml(hasLine ? lineXml(axis.line, CHART_COLOURS.axis) : NO_LINE),
    textStyleXml(mergeStyles(chart.textStyle, axis.labelStyle), bodyXml(axis.labelRotation)),
    setting('crossAx', placing.crossedId),
    setting('crosses', placing.isOpposite ? 'max' : 'autoZero'),
    ending,
    `</c:${element}>`,
  ].join('');
}

function valueSteps({ majorUnit, minorUnit }: Axis, crossing: 'between' | 'midCat'): string {
  const steps = setting('majorUnit', majorUnit) + setting('minorUnit', minorUnit);
  return setting('crossBetween', crossing) + steps;
}

export function timeSteps(categories: Categories, axis: Axis): string {
  const days = categories.kind === 'date' ? categories.values : [];
  const base = axis.baseTimeUnit ?? baseUnitOf(days, axis.timeUnit);
  const step = (name: string, count: number | undefined): string =>
    count === undefined
      ? ''
      : setting(`${name}Unit`, Math.ceil(count)) +
        setting(`${name}TimeUnit`, axis.timeUnit ?? base);
  return [
    setting('auto', false),
    setting('lblOffset', 100),
    setting('baseTimeUnit', base),
    step('major', axis.majorUnit),
    step('minor', axis.minorUnit),
  ].join('');
}

function xEnding(chart: Chart, element: AxisElement): string {
  const { x } = chart.axes;
  if (element === 'valAx') return valueSteps(x, 'midCat');
  if (element === 'dateAx') return timeSteps(chart.categories, x);
  return [
    CATEGORY_STEPS,
    setting('tickLblSkip', x.majorUnit && wholeWithin(x.majorUnit, 1, 31_999)),
    setting('noMultiLvlLbl', true),
  ].join('');
}

function xElement({ categories }: Chart, first: Plot): AxisElement {
  if (hasNumericX(first)) return 'valAx';
  return categories.kind === 'date' && first.type !== 'radar' ? 'dateAx' : 'catAx';
}

/** Secondary plots need an x axis of their own, which is hidden. */
function pairXml(chart: Chart, plots: Plot[], first: Plot, isSecondary: boolean): string {
  const { axes, categories } = chart;
  const [xId, yId] = axisIds({ isSecondary });
  const element = xElement(chart, first);
  const { isReversed, min, max } = axes.x;
  const formatCode =
    axes.x.formatCode ?? (categories.kind === 'text' ? undefined : categories.formatCode);
  const x = isSecondary ? { isHidden: true, isReversed, min, max } : axes.x;
  const isLying = first.type === 'bar';
  const [near, far] = isLying ? (['b', 't'] as const) : (['l', 'r'] as const);
  const reachesEdges = hasNumericX(first) || plots.every(({ type }) => type === 'area');
  const y = (isSecondary ? axes.y2 : axes.y) ?? {};
  const ofX: Placing = {
    element,
    id: xId,
    crossedId: yId,
    side: isLying ? 'l' : 'b',
    hasLine: true,
  };
  const ofY: Placing = {
    element: 'valAx',
    id: yId,
    crossedId: xId,
    side: isSecondary ? far : near,
    isOpposite: isSecondary,
    hasLine: !isSecondary && (first.type === 'radar' || !y.majorGridlines),
  };
  return (
    axisXml(chart, { ...x, formatCode }, ofX, xEnding(chart, element)) +
    axisXml(chart, y, ofY, valueSteps(y, reachesEdges ? 'midCat' : 'between'))
  );
}

export function axesXml(chart: Chart, plots: Plot[]): string {
  const [first] = plots;
  if (!first || isRound(first)) return '';
  const hasSecondary = plots.some(({ isSecondary }) => isSecondary);
  return (
    pairXml(chart, plots, first, false) + (hasSecondary ? pairXml(chart, plots, first, true) : '')
  );
}
