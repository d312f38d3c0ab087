import { describe, expect, it } from 'vitest';
import { renderAll } from '../../../test/batch.ts';
import { readCharts } from '../../../test/read-charts.ts';
import { readWord, validate } from '../../../test/read-word.ts';
import { renderText } from '../../../test/text.ts';
import {
  accent,
  axes,
  axisIds,
  chartAt,
  chartPart,
  columns,
  look,
  series,
  set,
  title,
  wordFileWithCharts,
} from '../../../test/word-charts.ts';
import { p, table, wordFile } from '../../../test/word.ts';
import { readData } from '../data/records.ts';
import { readTemplate } from '../formats/index.ts';
import { compile } from '../index.ts';
import { CompiledTemplate } from '../template.ts';

const plot = (name, ...inside) => `<c:${name}>${inside.join('')}</c:${name}>`;
const point = (index) => `<c:dPt>${set('idx', index)}${look(accent(index + 1))}</c:dPt>`;
const withId = (number) =>
  `<c:extLst><c:ext uri="{C3380CC4-5D6E-409C-BE32-E72D297353CC}" xmlns:c16="http://schemas.microsoft.com/office/drawing/2014/chart"><c16:uniqueId val="{0000000${number}-0000-0000-0000-000000000000}"/></c:ext></c:extLst>`;
const lines = (first, ...all) =>
  plot('lineChart', set('grouping', 'standard'), ...all, axisIds(first));
const line = (index) => series(index, look(`<a:ln w="50800">${accent(index + 1)}</a:ln>`));
const MONTHS = set('baseTimeUnit', 'months') + set('majorUnit', 3) + set('majorTimeUnit', 'months');
const errorBars = plot(
  'errBars',
  set('errBarType', 'plus') + set('errValType', 'cust'),
  '<c:plus><c:numRef><c:f>Sheet1!$Z$1</c:f></c:numRef></c:plus>',
);

const CHARTS = {
  columns: chartPart(
    columns(series(0), series(1, look(accent(3)) + point(2) + errorBars, withId(1))) +
      axes({ xTitle: title('Across') }),
  ),
  combined: chartPart(columns(series(0)) + lines(3, line(1)) + axes() + axes({ first: 3 }), ''),
  pie: chartPart(plot('pieChart', set('varyColors', 1), series(0, [0, 1, 2].map(point).join('')))),
  dated: chartPart(lines(1, line(0)) + axes({ kind: 'dateAx', steps: MONTHS })),
  bubbles: chartPart(
    plot('bubbleChart', series(0, '', set('bubble3D', 0), true), axisIds()) +
      axes({ kind: 'valAx' }),
  ),
  stock: chartPart(plot('stockChart', line(0), line(1), line(2), axisIds()) + axes()),
};

/** Series named A, B and so on. */
const dataOf = (labels, ...lists) => ({
  xAxis: { data: labels },
  yAxis: { series: lists.map((data, index) => ({ name: 'ABCDEFGH'[index], data })) },
});
const ones = (count) => Array(count).fill([1]);

async function render(body, charts, data, options) {
  const template = await compile(await wordFileWithCharts(body, charts, options));
  const { bytes, diagnostics } = await template.render(data);
  const document = await readWord(bytes);
  expect(document.faults()).toEqual([]);
  const messages = diagnostics.map(({ code, message }) => `${code} ${message}`);
  return { ...document, messages };
}

async function refill(chart, c) {
  const document = await render(['{aopchart c}', p(chartAt())], [chart], { c });
  return { ...document, ...(await readCharts(document.bytes))[0] };
}

describe('series and points', () => {
  it('replaces the data, the workbook and the title, and keeps the look', async () => {
    const data = dataOf(['May', { value: 'June' }], [1, '2.5'], [{ value: 3 }]);
    const chart = await refill(CHARTS.columns, [{ ...data, title: 'R&D' }]);
    expect(chart.series).toEqual([
      { name: 'A', x: ['May', 'June'], y: [1, 2.5] },
      { name: 'B', x: ['May', 'June'], y: [3, null] },
    ]);
    expect([chart.messages, chart.blocks, chart.titles]).toEqual([[], ['', ''], ['R&D', 'Across']]);
    expect(chart.xml).toContain('<a:rPr sz="2200" i="1"/><a:t>R&amp;D');
    expect(chart.xml).toContain('<c:formatCode>0.0</c:formatCode>');
    expect(chart.values('schemeClr')).toEqual(['accent1', 'accent3']);
    expect([chart.values('gapWidth'), chart.values('legendPos')]).toEqual([['37'], ['t']]);
    expect(Object.values(chart.parts).join()).not.toMatch(/Dummy|book0|\$Z\$/);
  });

  it('gives further series the look of the last, with colours and ids of their own', async () => {
    const chart = await refill(CHARTS.columns, dataOf(['x'], ...ones(7)));
    expect(chart.values('schemeClr').join('').replaceAll('accent', '')).toBe('1324561');
    expect(chart.values('lumMod')).toEqual(['60000']);
    expect(chart.values('idx').join('')).toBe('0123456');
    expect(chart.values('order').join('')).toBe('0123456');
    expect(chart.values('uniqueId')).toHaveLength(1);
  });

  it('takes fixed colours for a chart that has fixed ones', async () => {
    const fixed = look('<a:solidFill><a:srgbClr val="2f6db5"/></a:solidFill>');
    const chart = await refill(
      chartPart(columns(series(0, fixed)) + axes()),
      dataOf(['x'], ...ones(2)),
    );
    expect(chart.values('srgbClr')).toEqual(['2f6db5', 'F0953A']);
  });

  it('drops a plot that is left with no series, and its axes', async () => {
    const fewer = await refill(CHARTS.combined, dataOf(['x'], [1]));
    expect([fewer.plots, fewer.values('axId', 'valAx')]).toEqual([['barChart'], ['2']]);
    const more = await refill(CHARTS.combined, dataOf(['x'], ...ones(3)));
    expect(more.values('idx', 'lineChart')).toEqual(['1', '2']);
    expect(more.xml).toMatch(/<a:ln w="50800"><a:solidFill><a:schemeClr val="accent3">/);
  });

  it.each([2, 5])('has a colour for each of %i slices', async (count) => {
    const numbers = [1, 2, 3, 4, 5].slice(0, count);
    const chart = await refill(CHARTS.pie, dataOf(undefined, numbers));
    expect(chart.values('schemeClr')).toEqual(numbers.map((number) => `accent${number}`));
    expect(chart.series).toEqual([{ name: 'A', x: numbers, y: numbers }]);
  });

  it('gives bubbles their x and size', async () => {
    const chart = await refill(CHARTS.bubbles, dataOf(['0.5', 4], [{ value: 2, size: 9 }, 3]));
    expect(chart.series).toEqual([{ name: 'A', x: [0.5, 4], y: [2, 3], size: [9, 1] }]);
  });

  it('fills a chart whose part has other prefixes', async () => {
    const bare = CHARTS.columns.replace('xmlns:c=', 'xmlns=').replace(/(<\/?)c:/g, '$1');
    const chart = await refill(bare, dataOf(['x'], [1]));
    expect(chart.series).toEqual([{ name: 'A', x: ['x'], y: [1] }]);
  });
});

describe('titles and axes', () => {
  it('adds titles that the template lacks, and takes one away', async () => {
    const data = dataOf(['x'], ...ones(2));
    const titled = { ...data, title: 'All', y2Axis: { title: 'Right' } };
    expect((await refill(CHARTS.combined, titled)).titles).toEqual(['All', 'Right']);
    const chart = await refill(CHARTS.columns, { ...titled, title: false });
    expect([chart.titles, chart.values('autoTitleDeleted')]).toEqual([['Across'], ['1']]);
    expect(chart.messages).toEqual([expect.stringContaining('c.y2Axis.title is not shown')]);
  });

  it('turns a new title along its axis, also where bars make the axes change places', async () => {
    const bars = CHARTS.columns.replace(set('barDir', 'col'), set('barDir', 'bar'));
    const { yAxis } = dataOf([], [1]);
    const data = { yAxis: { ...yAxis, title: 'Cups' } };
    const charts = [await refill(CHARTS.columns, data), await refill(bars, data)];
    expect(charts.map(({ xml }) => /rot="([^"]*)"/.exec(xml)[1])).toEqual(['-5400000', '0']);
  });

  it("keeps the template's scale of time for dates, and gives it up for other labels", async () => {
    const dated = await refill(CHARTS.dated, dataOf(['2026-01-01', 46024], [1, 2]));
    expect(dated.series[0].x).toEqual([46023, 46024]);
    const steps = ['baseTimeUnit', 'majorUnit', 'majorTimeUnit'];
    expect(steps.flatMap((name) => dated.values(name, 'dateAx')).join()).toBe('days,3,months');
    const years = await refill(CHARTS.dated, dataOf([2025, 2026], [1, 2]));
    expect([years.series[0].x, years.values('axId', 'catAx')]).toEqual([[2025, 2026], ['1']]);
  });

  it.each([
    [{ format: 'd/m/yyyy' }, 46023],
    [{ format: 'unix', code: 'd/m/yyyy' }, Date.UTC(2026, 0, 1) / 1000],
  ])('makes a scale of time of %j', async (date, x) => {
    const xAxis = { data: [x], date: { ...date, unit: 'days', step: '7' } };
    const chart = await refill(CHARTS.columns, { ...dataOf([], [1]), xAxis });
    expect([chart.series[0].x, chart.values('majorUnit', 'dateAx')]).toEqual([[46023], ['7']]);
    expect(chart.xml).toContain('<c:numFmt formatCode="d/m/yyyy" sourceLinked="0"/>');
  });
});

describe('bad and empty values', () => {
  it('says "No data" for no series, and leaves the chart out for no value', async () => {
    const empty = await refill(CHARTS.stock, { yAxis: { series: [] } });
    expect([empty.messages, empty.titles]).toEqual([[], ['Dummy\nNo data']]);
    expect(empty.series.flatMap(({ y }) => y)).toEqual([null, null, null]);
    const none = await refill(CHARTS.columns, null);
    expect([none.messages, none.series]).toEqual([[], undefined]);
  });

  it.each([
    ['columns', dataOf(['x'], ['many']), 'c.yAxis.series[0].data[0] is'],
    ['columns', { type: 'pie', pies: [] }, 'c has a "type" and no "yAxis"'],
    ['stock', dataOf(['x'], [1]), "c.yAxis.series has 1 series, but the template's stock chart"],
  ])('gives a placeholder in the place of %s for %j', async (name, value, message) => {
    const { messages, series: shown, values } = await refill(CHARTS[name], value);
    expect([messages, shown]).toEqual([[expect.stringContaining(message)], undefined]);
    expect(values('pic', 'id')).toHaveLength(1);
  });

  it('draws values that have no label, with a warning', async () => {
    const chart = await refill(CHARTS.columns, dataOf(['x'], [1, 2]));
    expect(chart.series).toEqual([{ name: 'A', x: ['x', null], y: [1, 2] }]);
    expect(chart.messages).toEqual([expect.stringContaining('has more values than')]);
  });

  it.each([
    [[p(chartAt()), '{aopchart c}'], CHARTS.pie, 'has no chart after it'],
    [['{#c}{aopchart c}{/c}', p(chartAt())], CHARTS.pie, 'stands in {#c}, and its chart outside'],
    [['{aopchart c}', p(chartAt())], chartPart(columns() + axes()), 'has no series'],
  ])('finds misplaced tag %#', async (body, chart, message) => {
    const { messages } = await render(body, [chart], { c: dataOf(['x'], [1]) });
    expect(messages).toEqual([expect.stringMatching(/^misplaced-tag \{aopchart c\}/)]);
    expect(messages[0]).toContain(message);
  });

  it("previews the new data, or while there is none, the tag and the template's chart", async () => {
    const file = await wordFileWithCharts(p('{aopchart c}', chartAt()), [CHARTS.columns]);
    const template = new CompiledTemplate(await readTemplate(file), {});
    const preview = async (data) => {
      const { blocks, parts } = await readWord(
        (await template.preview(readData(data), {}, true)).bytes,
      );
      const drawings = Object.values(parts).filter((text) => text.includes('<svg'));
      return [blocks[0].includes('{aopchart c}'), drawings.map((svg) => svg.includes('Dummy'))];
    };
    expect(await preview({ other: 1 })).toEqual([true, [true]]);
    expect(await preview({ c: { ...dataOf(['x'], [1]), title: 'New' } })).toEqual([false, [false]]);
  });

  it('is refused outside Word', async () => {
    expect((await renderText('md', '{aopchart c}', { c: {} })).codes).toEqual(['unsupported-tag']);
  });
});

describe('copies', () => {
  const rows = [4, 5, 6].map((value) => ({ c: dataOf(['x'], [value]) }));
  const firstValues = async (bytes) => (await readCharts(bytes)).map((c) => c.series[0].y[0]);

  it('gives valid charts of every kind, with more data, less, dates and none', async () => {
    const names = Object.keys(CHARTS);
    const body = names.map((name, index) => p(`{aopchart ${name}}`, chartAt(index)));
    const titles = { title: 'Top', x2Axis: { title: 'Far' }, y2Axis: { title: 'Right' } };
    const values = [
      { ...dataOf(undefined, ...Array(4).fill([1, 2, 3, 4, 5])), ...titles },
      dataOf(['x'], [1]),
      { ...dataOf([], [1]), xAxis: { title: 'Day', data: ['2026-05-01'], date: { step: 2 } } },
      {},
    ];
    const stock = dataOf(['x'], [3], [1], [2]);
    const all = values.map((value) => ({
      ...Object.fromEntries(names.map((name) => [name, value])),
      stock,
    }));
    const { bytes } = await render(['{#all}', ...body, '{/all}'], Object.values(CHARTS), { all });
    expect(await readCharts(bytes)).toHaveLength(names.length * values.length);
    expect(await validate(bytes)).toEqual([]);
  });

  it('fills the chart of each row, and no row with the data of another', async () => {
    const body = table(['{#rows}{aopchart c}', p(chartAt(), '{/rows}')]);
    const { bytes } = await render(body, [CHARTS.columns], { rows: [...rows, { c: null }] });
    expect(await firstValues(bytes)).toEqual([4, 5, 6]);
  });

  it('pairs tags with charts in order, and finds a floating one in its own paragraph', async () => {
    const body = ['{aopchart a}{aopchart b}', p(chartAt(0), chartAt(1))];
    const [a, b, c] = rows.map((row) => row.c);
    const charts = Array(3).fill(CHARTS.pie);
    const { bytes } = await render([...body, p(chartAt(2, true), '{aopchart c}')], charts, {
      a,
      b,
      c,
    });
    expect(await firstValues(bytes)).toEqual([4, 5, 6]);
  });

  it.each([0, 1, 3])('gives a chart with no tag its own parts in %i passes', async (count) => {
    const { parts } = await render(p('{#rows}', chartAt(), '{/rows}'), [CHARTS.pie], {
      rows: rows.slice(0, count),
    });
    const stored = (pattern) => Object.keys(parts).filter((path) => pattern.test(path));
    const targets = stored(/charts\/_rels/).flatMap((path) => parts[path].match(/Target="[^"]*"/g));
    expect(stored(/charts\/chart/).map((path) => parts[path])).toEqual(
      Array(count).fill(CHARTS.pie),
    );
    expect([stored(/xlsx$/).length, new Set(targets).size]).toEqual([count, 2 * count]);
    expect(new Set(parts['word/document.xml'].match(/r:id="[^"]*"/g)).size).toBe(count);
  });

  it('fills a chart in the header of each merged letter', async () => {
    const body = [
      'Text',
      '<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>',
    ];
    const options = { host: 'header1', parts: { header1: p('{aopchart c}', chartAt()) } };
    const file = await wordFileWithCharts(body, [CHARTS.columns], options);
    expect(await firstValues(await renderAll(file, rows))).toEqual([4, 5, 6]);
  });

  it('fills a chart in each use of a sub-template', async () => {
    const sub = await wordFileWithCharts(p('{aopchart c}', chartAt()), [CHARTS.pie], {
      name: 'sub.docx',
    });
    const template = await compile(await wordFile('{#rows}{?include sub}{/rows}'), {
      files: [sub],
    });
    expect(await firstValues((await template.render({ rows })).bytes)).toEqual([4, 5, 6]);
  });
});
