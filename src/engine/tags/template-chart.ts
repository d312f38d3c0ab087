import { readChartData } from '../content/charts/chart-data.ts';
import { isObject } from '../evaluate/values.ts';
import { anyNumber, dateStructure, title } from './chart-structure.ts';
import { chartOrPlaceholder } from './chart.ts';
import type { TagDefinition } from './definition.ts';
import { explained, text, wording, type TagOption } from './options.ts';
import { keysOf, listOf } from './structure.ts';

function aloneOrAsValue(option: TagOption): TagOption {
  return {
    expects: `${option.expects}, alone or as {"value": …}`,
    accepts: (value) => isObject(value) || option.accepts(value),
  };
}

const newTitle = explained(title, "False takes it away. Default: the template's.");

const date = keysOf(
  {
    ...dateStructure.keys,
    format: explained(
      text,
      'A spreadsheet\'s format for the labels, such as "d/m/yyyy"; or "unix" or "serial", for what a number stands for.',
    ),
    code: explained(text, "The labels' format, if `format` is not one. Default: the template's."),
  },
  'Makes the axis a scale of time.',
);

const series = keysOf({
  name: explained(wording, 'Its name in the legend. Default: "Series" and its number.'),
  data: listOf(aloneOrAsValue(anyNumber), 'A value for each category. Null leaves a gap.'),
});

const structure = keysOf({
  title: newTitle,
  xAxis: keysOf(
    {
      title: newTitle,
      data: listOf(aloneOrAsValue(text), 'The categories. Default: 1, 2, 3 and so on.'),
      date,
    },
    'The axis of the categories.',
  ),
  yAxis: keysOf(
    { title: newTitle, series: listOf(series, "They take the place of the template's, in order.") },
    'The axis of the values.',
  ),
  x2Axis: keysOf({ title: newTitle }, 'The second axis of categories, if the chart has one.'),
  y2Axis: keysOf({ title: newTitle }, 'The second axis of values, if the chart has one.'),
});

export const templateChartTag: TagDefinition = {
  name: 'template chart',
  spellings: [{ prefix: 'aopchart' }],
  help: 'Fills the next chart of the template with the series in the value, and keeps its look.',
  notes:
    'Make and style the chart in Word or LibreOffice, and put the tag before it. The data may have more or fewer series and points than the chart. See [Charts](charts.md#a-chart-styled-in-the-template).',
  sampleName: 'visits_chart',
  sample: {
    title: 'Visits by season',
    xAxis: { data: ['Spring', 'Summer', 'Autumn', 'Winter'] },
    yAxis: {
      series: [
        { name: 'Garden', data: [340, 610, 280, 90] },
        { name: 'Gallery', data: [220, 260, 310, 380] },
      ],
    },
  },
  structure,
  check: readChartData,
  fillsChart: true,
  whyUnsupported: (format) =>
    format === 'docx'
      ? undefined
      : 'only a Word template can have a chart to fill. Make the chart with {$…} instead.',
  produce: (value, context) => chartOrPlaceholder(value, context, readChartData),
};
