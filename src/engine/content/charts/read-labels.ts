import type { ValueReader } from '../../evaluate/value-reader.ts';
import { isRound } from './defaults.ts';
import { LABEL_POSITIONS, type DataLabels, type Plot } from './model.ts';
import { readChoice, readText } from './read-values.ts';
import { labelPositions, type LabelPosition } from './types.ts';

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
  const isFilled = isRound(plot) || plot.type === 'column' || plot.type === 'bar';
  const isOnFill = isFilled && position !== 'outsideEnd' && position !== 'bestFit';
  return {
    ...shown,
    showsValue: shown.showsValue ?? !hasText,
    showsLegendKey: flag('showLegendKey'),
    separator: readText(reader.key('separator')),
    position,
    style: isOnFill ? { colour: 'FFFFFF', bold: true } : undefined,
  };
}
