import { colord } from 'colord';
import type { ValueReader } from '../../evaluate/value-reader.ts';
import { CHART_COLOURS, isRound, paletteColour } from './defaults.ts';
import { LABEL_POSITIONS, type DataLabels, type Fill, type Plot, type Series } from './model.ts';
import { readChoice, readText } from './read-values.ts';
import { labelPositions, type LabelPosition } from './types.ts';

/** A brightness from 0 to 1. */
const LIGHTEST_FOR_WHITE_TEXT = 0.6;

function readPosition(reader: ValueReader, plot: Plot): LabelPosition | undefined {
  const possible = labelPositions(plot);
  const wanted = readChoice(reader, LABEL_POSITIONS);
  if (!wanted || possible.includes(wanted)) return wanted ?? possible[0];
  const choices = possible.map((position) => `"${position}"`).join(', ');
  const remedy = choices ? `Use one of ${choices}.` : 'Leave it out.';
  reader.warn(`is not a place where this ${plot.type} chart can have labels. ${remedy}`);
  return possible[0];
}

/** Asking for anything in the labels turns them on. */
export function readLabels(reader: ValueReader, plot: Plot): DataLabels | undefined {
  const flag = (key: string): boolean | undefined => reader.key(key).flag();
  const shown = {
    showsCategory: flag('showCategoryName'),
    showsSeriesName: flag('showSeriesName'),
    showsPercentage: isRound(plot) && (flag('showPercentage') ?? true),
    showsValue: flag('showValue'),
  };
  const hasText = Object.values(shown).some(Boolean);
  if (!(flag('showDataLabels') ?? hasText)) return undefined;

  const position = readPosition(reader.key('position'), plot);
  return {
    ...shown,
    showsValue: shown.showsValue ?? !hasText,
    showsLegendKey: flag('showLegendKey'),
    separator: readText(reader.key('separator')),
    position,
    // An area's labels lie on its fill, and at its ends half beside it.
    background: plot.type === 'area' ? { opacity: 0.8 } : undefined,
  };
}

function isLight({ colour, opacity = 1 }: Fill, usual: string): boolean {
  const brightness = colord(`#${colour ?? usual}`).brightness();
  return brightness * opacity + (1 - opacity) > LIGHTEST_FOR_WHITE_TEXT;
}

/** The series' labels; where they lie on its bars or slices, in a colour that shows there. */
export function legibleLabels(plot: Plot, series: Series): DataLabels | undefined {
  const { labels, fill = {}, pointFills = {}, paletteIndex = 0 } = series;
  const isFilled = isRound(plot) || plot.type === 'column' || plot.type === 'bar';
  if (!labels || !isFilled || labels.position === 'outsideEnd' || labels.position === 'bestFit')
    return labels;
  const fills = [...(isRound(plot) ? [] : [fill]), ...Object.values(pointFills)];
  const needsDark = fills.some((each) => isLight(each, paletteColour(paletteIndex)));
  return { ...labels, style: { colour: needsDark ? CHART_COLOURS.title : 'FFFFFF', bold: true } };
}
