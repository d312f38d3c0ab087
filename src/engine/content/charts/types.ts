import type { DataLabels, Plot } from './model.ts';

/** What a `type` in the data stands for, and the key that lists its series. */
export interface ChartType extends Pick<Plot, 'type' | 'stacking' | 'is3d'> {
  key: string;
}

export const CHART_TYPES: Readonly<Record<string, ChartType>> = {
  column: { key: 'columns', type: 'column' },
  columnStacked: { key: 'columns', type: 'column', stacking: 'stacked' },
  columnStackedPercent: { key: 'columns', type: 'column', stacking: 'percent' },
  bar: { key: 'bars', type: 'bar' },
  barStacked: { key: 'bars', type: 'bar', stacking: 'stacked' },
  barStackedPercent: { key: 'bars', type: 'bar', stacking: 'percent' },
  line: { key: 'lines', type: 'line' },
  lineStacked: { key: 'lines', type: 'line', stacking: 'stacked' },
  area: { key: 'areas', type: 'area' },
  areaStacked: { key: 'areas', type: 'area', stacking: 'stacked' },
  pie: { key: 'pies', type: 'pie' },
  pie3d: { key: 'pies', type: 'pie', is3d: true },
  doughnut: { key: 'doughnuts', type: 'doughnut' },
  radar: { key: 'radars', type: 'radar' },
  scatter: { key: 'scatters', type: 'scatter' },
  bubble: { key: 'bubbles', type: 'bubble' },
  stock: { key: 'stocks', type: 'stock' },
};

export const COMBINED = 'multiple';

export type LabelPosition = NonNullable<DataLabels['position']>;

/** Where a plot's labels can stand, the usual place first. Word calls a file with any other corrupt. */
export function labelPositions({ type, stacking }: Omit<Plot, 'series'>): LabelPosition[] {
  switch (type) {
    case 'column':
    case 'bar': {
      const inside: LabelPosition[] = ['center', 'insideEnd', 'insideBase'];
      return stacking ? inside : ['outsideEnd', ...inside];
    }
    case 'pie':
      return ['outsideEnd', 'center', 'insideEnd', 'bestFit'];
    case 'line':
    case 'scatter':
    case 'bubble':
    case 'stock':
      return ['above', 'below', 'left', 'right', 'center'];
    default:
      return [];
  }
}
