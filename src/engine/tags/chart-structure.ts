import { TIME_UNITS } from '../content/charts/dates.ts';
import { DASHES, LABEL_POSITIONS, SYMBOLS } from '../content/charts/model.ts';
import { CHART_TYPES, COMBINED } from '../content/charts/types.ts';
import { toDouble, toNumeric } from '../evaluate/decimal.ts';
import {
  between,
  colour,
  explained,
  flag,
  length,
  oneOf,
  percentage,
  text,
  wording,
  type TagOption,
} from './options.ts';
import { keysOf, listOf, type KeysStructure, type Structure } from './structure.ts';

type Keys = KeysStructure['keys'];

export const anyNumber: TagOption = {
  expects: 'a number',
  accepts: (value) => toNumeric(value) !== undefined,
};

const step: TagOption = {
  expects: 'a number above 0',
  accepts: (value) => toDouble(toNumeric(value) ?? 0) > 0,
};

export const title: TagOption = {
  ...wording,
  accepts: (value) => value === false || text.accepts(value),
};

function style(of: string): Structure {
  return keysOf(
    {
      bold: explained(flag, 'Default: true for the title of the chart, else false.'),
      italic: explained(flag, 'Default: false.'),
      color: explained(colour, 'Default: dark grey.'),
      font: explained(text, "Default: the document's."),
    },
    `The look of ${of}.`,
  );
}

export const dateStructure = keysOf(
  {
    format: explained(
      oneOf('unix', 'serial'),
      "What a number stands for: seconds since 1970, or a spreadsheet's day. A date as text needs neither. Default: unix, and serial in a stock chart.",
    ),
    code: explained(
      text,
      'A spreadsheet\'s format for the labels. Default: "mm/yy", and "d mmm yy" for days.',
    ),
    unit: explained(oneOf(...TIME_UNITS), 'What `step` counts. Default: what suits the dates.'),
    step: explained(between(1, 10_000), 'The units from one label to the next. Default: 1.'),
  },
  'How a scale of time is read and labelled.',
);

const axisKeys: Keys = {
  title: explained(title, 'Its title. Default: none.'),
  titleStyle: style('its title'),
  titleRotation: explained(
    between(-360, 360),
    'Turns its title clockwise, by up to 90 degrees either way. Default: along the axis.',
  ),
  orientation: explained(oneOf('minMax', 'maxMin'), '"maxMin" reverses it. Default: minMax.'),
  min: explained(text, 'The number or date it starts at. Default: by the data.'),
  max: explained(text, 'The number or date it ends at; 1 is 100%. Default: by the data.'),
  showValues: explained(flag, 'Shows its labels. Default: true.'),
  valuesStyle: style('its labels'),
  formatCode: explained(text, 'A spreadsheet\'s format for its labels, such as "0.0%".'),
  majorGridlines: explained(flag, 'A line across the chart at each label. Default: by `grid`.'),
  majorUnit: explained(step, 'From one label to the next. Default: by the data.'),
  minorGridlines: explained(flag, 'Finer lines between those. Default: false.'),
  minorUnit: explained(step, 'From one finer line to the next. Default: by the data.'),
};

const dataLabels = keysOf(
  {
    showDataLabels: explained(
      flag,
      'Default: true for pies and doughnuts, and if one of the keys below asks for something.',
    ),
    showValue: explained(flag, 'Default: true if a label would show nothing else.'),
    showPercentage: explained(flag, "A slice's share. Default: true."),
    showCategoryName: explained(flag, "The point's x. Default: false."),
    showSeriesName: explained(flag, 'Default: false.'),
    showLegendKey: explained(flag, "A swatch of the series' colour. Default: false."),
    separator: explained(text, 'Between the parts of a label. Default: a comma.'),
    position: explained(
      oneOf(...LABEL_POSITIONS),
      'Each type allows some of these. Default: outside or above, and in the centre if stacked.',
    ),
  },
  'The labels at the points.',
);

const options = keysOf(
  {
    title: explained(title, 'The title. Default: none.'),
    titleStyle: style('the title'),
    description: explained(
      wording,
      "For those who can't see it. Default: its title, type, series and categories.",
    ),
    width: explained(length, 'Default: 576 pixels.'),
    height: explained(length, 'Default: 336 pixels.'),
    grid: explained(flag, 'Lines across the chart at the values. Default: true.'),
    border: explained(flag, 'A line around the chart. Default: true.'),
    roundedCorners: explained(flag, 'Rounds that line. Default: false.'),
    backgroundColor: explained(colour, 'Default: white.'),
    backgroundOpacity: explained(percentage, 'That of `backgroundColor`. Default: 100.'),
    holeSize: explained(between(0, 100), "In percent of a doughnut's width. Default: 55."),
    firstSliceAngle: explained(between(0, 360), 'In degrees, clockwise from the top. Default: 0.'),
    enableAreaTransparency: explained(flag, 'Areas show what lies behind them. Default: false.'),
    legend: keysOf(
      {
        showLegend: explained(flag, 'Default: true, but false in a stock chart.'),
        position: explained(oneOf('l', 'r', 't', 'b'), 'Left, right, top or bottom. Default: r.'),
        style: style('the legend'),
      },
      'The list of series, or of slices.',
    ),
    dataLabels,
    axis: keysOf(
      {
        x: keysOf(
          {
            ...axisKeys,
            type: explained(oneOf('date'), 'Makes it a scale of time. Default: categories.'),
            date: dateStructure,
          },
          'The axis of the categories, also where bars make it upright.',
        ),
        y: keysOf(axisKeys, 'The axis of the values.'),
        y2: keysOf(axisKeys, 'The second axis of values, for points with `y2`.'),
      },
      'The axes.',
    ),
  },
  'How the chart looks.',
);

const amount: TagOption = { ...anyNumber, isContent: true };

const x = explained(wording, 'Its category or date; in a scatter or bubble chart, a number.');

const point: Keys = {
  x,
  y: explained(amount, 'Its value. Null leaves a gap.'),
  y2: explained(amount, 'In the place of `y`, it puts the series on the second axis.'),
  color: explained(colour, 'The colour of this point alone. Default: that of its series or slice.'),
};

const stockPoint: Keys = {
  x,
  open: explained(amount, 'The first price. With it, the chart has boxes. Default: none.'),
  high: explained(amount, 'The highest price.'),
  low: explained(amount, 'The lowest price.'),
  close: explained(amount, 'The last price.'),
  volume: explained(amount, 'It is drawn as columns behind the prices. Default: none.'),
};

const filled: Keys = {
  color: explained(colour, 'Default: the next of ten colours.'),
  opacity: explained(percentage, 'Default: 100, and 60 for bubbles.'),
};

const marked: Keys = {
  ...filled,
  symbol: explained(
    oneOf(...SYMBOLS),
    'The marker at each point. Default: circle in a scatter chart; else square, or none beyond 40 points.',
  ),
  symbolSize: explained(length, "The marker's size; a bare number counts points. Default: 6."),
};

const lined: Keys = {
  ...marked,
  smooth: explained(flag, 'Curves the line. Default: false.'),
  lineWidth: explained(length, 'Default: 2pt.'),
  lineStyle: explained(oneOf(...DASHES), 'Default: solid.'),
};

function seriesList(of: string, look: Keys, pointKeys: Keys = point): Structure {
  const name = explained(wording, 'Its name in the legend. Default: "Series" and its number.');
  const data = listOf(keysOf(pointKeys), 'Its points.');
  return listOf(keysOf({ name, data, ...look }), `The series of ${of} chart.`);
}

const size = explained(amount, "The bubble's area, against the others. Default: 1.");

const seriesKeys: Keys = {
  columns: seriesList('a column', filled),
  bars: seriesList('a bar', filled),
  lines: seriesList('a line', lined),
  areas: seriesList('an area', filled),
  pies: seriesList('a pie', filled),
  doughnuts: seriesList('a doughnut', filled),
  radars: seriesList('a radar', lined),
  scatters: seriesList('a scatter', marked),
  bubbles: seriesList('a bubble', filled, { ...point, size }),
  stocks: seriesList('a stock', {}, stockPoint),
};

const types = Object.keys(CHART_TYPES);

const entry = keysOf({
  type: explained(oneOf(...types), 'The type of this part.'),
  ...seriesKeys,
  options: { keys: { dataLabels }, isOpen: true, help: 'Only its `dataLabels` are read.' },
});

export const chartStructure = keysOf({
  type: explained(oneOf(...types, COMBINED), 'The type. It decides which list of series is read.'),
  ...seriesKeys,
  options,
  multiples: listOf(entry, 'The parts of a combined chart, each with its own type and series.'),
});
