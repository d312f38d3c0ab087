import { describe, expect, it } from 'vitest';
import { renderAll } from '../../../test/batch.ts';
import { readCharts } from '../../../test/read-charts.ts';
import { readWord, validate } from '../../../test/read-word.ts';
import { renderWord } from '../../../test/render-word.ts';
import { renderText, textFile } from '../../../test/text.ts';
import { footnote, footnoteReference, p, table, textBox, wordFile } from '../../../test/word.ts';
import { compile } from '../index.ts';

const points = (values, key = 'y') =>
  Object.entries(values).map(([x, value]) => ({ x, [key]: value }));
const tea = { name: 'Tea', data: points({ May: 3, June: -1.5 }) };
const coffee = { name: 'Coffee', data: points({ May: 8, June: 13 }) };
const column = (options = {}, ...columns) => ({
  type: 'column',
  columns: columns.length > 0 ? columns : [tea],
  options,
});

async function render(...values) {
  const document = await renderWord('{#all}{$c}{/all}', { all: values.map((c) => ({ c })) });
  const charts = await readCharts(document.bytes);
  const messages = document.diagnostics.map(({ message }) => message);
  return { ...document, charts, chart: charts[0], messages };
}

const BOTH = [
  { name: 'Tea', x: ['May', 'June'], y: [3, -1.5] },
  { name: 'Coffee', x: ['May', 'June'], y: [8, 13] },
];
const dots = [
  { x: 1.5, y: 4, size: 2 },
  { x: -2, y: 6, size: 9 },
];
const prices = [
  { x: '2026-03-02', open: 5, high: 9, low: 4, close: 8, volume: 700 },
  { x: 46084, open: 8, high: 10, low: 6, close: 7, volume: 900 },
];
const onDays = (values) =>
  Object.entries(values).map(([name, y]) => ({ name, x: [46083, 46084], y }));

/** For each type: its value, its plots, some of their settings, and its series. */
const TYPES = {
  ...Object.fromEntries(
    [
      ['column', 'columns', 'barChart', { barDir: 'col', grouping: 'clustered' }],
      ['columnStacked', 'columns', 'barChart', { barDir: 'col', grouping: 'stacked' }],
      ['columnStackedPercent', 'columns', 'barChart', { grouping: 'percentStacked' }],
      ['bar', 'bars', 'barChart', { barDir: 'bar', grouping: 'clustered' }],
      ['barStacked', 'bars', 'barChart', { barDir: 'bar', grouping: 'stacked', overlap: '100' }],
      ['barStackedPercent', 'bars', 'barChart', { barDir: 'bar', grouping: 'percentStacked' }],
      ['line', 'lines', 'lineChart', { grouping: 'standard' }],
      ['lineStacked', 'lines', 'lineChart', { grouping: 'stacked' }],
      ['area', 'areas', 'areaChart', { grouping: 'standard' }],
      ['areaStacked', 'areas', 'areaChart', { grouping: 'stacked' }],
      ['doughnut', 'doughnuts', 'doughnutChart', { holeSize: '55' }],
      ['radar', 'radars', 'radarChart', { radarStyle: 'marker' }],
    ].map(([type, key, plot, settings]) => [
      type,
      [{ [key]: [tea, coffee] }, [plot], settings, BOTH],
    ]),
  ),
  pie: [{ pies: [coffee] }, ['pieChart'], { showPercent: '1' }, [BOTH[1]]],
  pie3d: [{ pies: [coffee] }, ['pie3DChart'], { rotX: '40' }, [BOTH[1]]],
  scatter: [
    { scatters: [{ name: 'Dots', data: dots }] },
    ['scatterChart'],
    { symbol: 'circle' },
    [{ name: 'Dots', x: [1.5, -2], y: [4, 6] }],
  ],
  bubble: [
    { bubbles: [{ name: 'Dots', data: dots }] },
    ['bubbleChart'],
    {},
    [{ name: 'Dots', x: [1.5, -2], y: [4, 6], size: [2, 9] }],
  ],
  stock: [
    { stocks: [{ name: 'Shares', data: prices }] },
    ['barChart', 'stockChart'],
    { barDir: 'col' },
    onDays({ Volume: [700, 900], Open: [5, 8], High: [9, 10], Low: [4, 6], Close: [8, 7] }),
  ],
  multiple: [
    {
      multiples: [
        { type: 'line', lines: [{ name: 'Coffee', data: points({ May: 8, June: 13 }, 'y2') }] },
        { type: 'column', columns: [tea], lines: [] },
      ],
    },
    ['barChart', 'lineChart'],
    {},
    BOTH,
  ],
};

const style = { bold: true, italic: true, color: 'teal', font: 'Georgia' };
const axis = {
  title: 'Side',
  titleStyle: style,
  titleRotation: 45,
  orientation: 'maxMin',
  min: -5,
  max: '20',
  showValues: false,
  valuesStyle: style,
  majorGridlines: true,
  majorUnit: 5,
  minorGridlines: true,
  minorUnit: 2.5,
  formatCode: '0.0 "<t>"',
};
const ALL_OPTIONS = {
  width: 400,
  height: '5cm',
  title: 'R&D <costs>\nby month',
  titleStyle: style,
  border: false,
  roundedCorners: true,
  backgroundColor: 'ivory',
  backgroundOpacity: 40,
  holeSize: 0,
  firstSliceAngle: 360,
  enableAreaTransparency: true,
  legend: { position: 'b', style },
  dataLabels: { showSeriesName: true, showCategoryName: 1, showLegendKey: 'true', separator: '&' },
  axis: { x: axis, y: axis, y2: axis },
};

const valuesWith = (options) =>
  Object.entries(TYPES).map(([type, [value]]) => ({ type, ...value, options }));

describe('types', () => {
  it.each(Object.entries(TYPES))(
    '%s has the data in its cache and its workbook',
    async (type, [value, plots, settings, series]) => {
      const { chart, codes } = await render({ type, ...value });
      expect([codes, chart.plots, chart.series]).toEqual([[], plots, series]);
      for (const [name, setting] of Object.entries(settings))
        expect(chart.values(name)).toEqual([setting]);
    },
  );

  it('are all valid: plain, with every option, with coloured points and empty', async () => {
    const coloured = [{ name: 'Dots', data: dots.map((dot) => ({ ...dot, color: 'red' })) }];
    const withColours = valuesWith().map(({ type, ...value }) => {
      const [key] = Object.keys(value);
      return { type, [key]: /stock|multiple/.test(type) ? value[key] : coloured };
    });
    const closing = prices.map(({ x, high, low, close }) => ({ x, high, low, close }));
    const { bytes, charts } = await render(
      ...valuesWith(),
      ...valuesWith(ALL_OPTIONS),
      ...withColours,
      { type: 'stock', stocks: [{ data: closing }] },
      { type: 'pie', pies: [] },
      column({}, { data: [] }),
    );
    expect(charts).toHaveLength(18 * 3 + 3);
    const dated = charts[Object.keys(TYPES).indexOf('stock')];
    expect(await Promise.all([validate(bytes), validate(dated.workbook, 'xlsx')])).toEqual([
      [],
      [],
    ]);
  });

  it('measures a series with y2 on an axis of its own, at the far side', async () => {
    const options = { axis: { y: { title: 'Cups' }, y2: { title: 'Pots', max: 50 } } };
    const { chart } = await render({ type: 'multiple', ...TYPES.multiple[0], options });
    const [ofColumns, ofLine] = chart.plots.map((plot) => chart.values('axId', plot)[1]);
    expect(chart.values('axId', 'valAx')).toEqual([ofColumns, ofLine]);
    expect(ofColumns).not.toBe(ofLine);
    expect(chart.values('crosses', 'valAx')).toEqual(['autoZero', 'max']);
    expect([chart.titles, chart.values('max')]).toEqual([['Cups', 'Pots'], ['50']]);
  });
});

describe('options', () => {
  it('has the size of an AOP chart, a legend at the right, a grid and a description', async () => {
    const { chart, values } = await render(column());
    expect([values('extent', 'cx'), values('extent', 'cy')]).toEqual([['5486400'], ['3200400']]);
    expect(values('docPr', 'descr')).toEqual(['Column chart of Tea, for May and June.']);
    expect([chart.titles, chart.values('legendPos')]).toEqual([[], ['r']]);
    expect(chart.values('majorGridlines')).toHaveLength(1);
  });

  it('sets the frame, titles, legend and labels', async () => {
    const { chart, values, codes } = await render(column(ALL_OPTIONS));
    expect([codes, values('extent', 'cx'), values('extent', 'cy')]).toEqual([
      [],
      ['3810000'],
      ['1800000'],
    ]);
    expect(chart.titles).toEqual(['R&D <costs>\nby month', 'Side', 'Side']);
    expect(chart.xml).toContain(
      '</c:chart><c:spPr><a:solidFill><a:srgbClr val="FFFFF0"><a:alpha val="40000"/></a:srgbClr></a:solidFill><a:ln><a:noFill/>',
    );
    expect(chart.xml).toMatch(/<c:legend>.* b="1" i="1">.*"008080".*"Georgia".*<\/c:legend>/);
    const settings = ['roundedCorners', 'legendPos', 'showSerName', 'showCatName', 'showLegendKey'];
    expect(settings.flatMap((name) => chart.values(name))).toEqual(['1', 'b', '1', '1', '1']);
    expect(chart.xml).toContain('<c:separator>&amp;</c:separator>');
  });

  it('sets an axis', async () => {
    const { chart } = await render(column({ grid: false, axis: { y: axis } }));
    const settings = ['orientation', 'min', 'max', 'tickLblPos', 'majorUnit', 'minorUnit'];
    expect(settings.flatMap((name) => chart.values(name, 'valAx')).join()).toBe(
      'maxMin,-5,20,none,5,2.5',
    );
    expect(chart.xml).toMatch(/<c:valAx>.*majorGridlines.*minorGridlines.*rot="2700000"/);
    expect(chart.xml).toContain('formatCode="0.0 &quot;&lt;t&gt;&quot;" sourceLinked="0"');
  });

  it('leaves out the grid and the legend', async () => {
    const { chart } = await render(column({ grid: false, legend: { showLegend: false } }));
    expect(chart.xml).not.toMatch(/Gridlines|<c:legend>/);
  });

  it('styles lines, areas and slices', async () => {
    const look = { smooth: true, symbol: 'diamond', symbolSize: 10, lineStyle: 'sysDash' };
    const slices = [{ x: 'a', y: 1, color: '#123456' }, ...coffee.data];
    const { charts } = await render(
      { type: 'line', lines: [{ ...tea, ...look, color: 'red', lineWidth: '0.2cm' }] },
      {
        type: 'area',
        areas: [{ ...tea, opacity: 25 }, coffee],
        options: { enableAreaTransparency: true },
      },
      { type: 'doughnut', doughnuts: [{ data: slices }], options: { holeSize: 30 } },
      { type: 'pie', pies: [coffee], options: { firstSliceAngle: 90 } },
    );
    const [line, area, ring, pie] = charts;
    expect(['smooth', 'symbol', 'size', 'prstDash'].flatMap((name) => line.values(name))).toEqual([
      '1',
      'diamond',
      '10',
      'sysDash',
    ]);
    expect(line.xml).toContain('<a:ln w="72000"><a:solidFill><a:srgbClr val="FF0000">');
    expect(area.values('alpha', 'ser')).toEqual(['25000', '60000']);
    const fills = ring.values('srgbClr', 'dPt').filter((colour) => colour !== 'FFFFFF');
    expect([fills[0], new Set(fills).size, ring.values('holeSize')]).toEqual(['123456', 3, ['30']]);
    expect(pie.values('firstSliceAng')).toEqual(['90']);
  });

  it('writes labels on a bar in a colour that shows there', async () => {
    const columns = [
      { ...tea, color: 'navy' },
      { ...coffee, color: 'yellow' },
    ];
    const options = { dataLabels: { showValue: true } };
    const { chart } = await render({ type: 'columnStacked', columns, options });
    expect(chart.values('srgbClr', 'dLbls')).toEqual(['FFFFFF', '262626']);
  });

  it('puts dates and Unix times on a scale of time, in order', async () => {
    const data = [
      { x: '2026-03-01', y: 2 },
      { x: Date.UTC(2026, 0, 1) / 1000, y: 1 },
    ];
    const x = { type: 'date', date: { code: 'mmm yy', unit: 'months', step: 2 } };
    const { chart } = await render(column({ axis: { x } }, { data }));
    expect(chart.series).toEqual([{ name: 'Series 1', x: [46023, 46082], y: [1, 2] }]);
    const settings = ['majorUnit', 'majorTimeUnit', 'baseTimeUnit'];
    expect(settings.flatMap((name) => chart.values(name, 'dateAx')).join()).toBe('2,months,months');
    expect(chart.xml).toContain('<c:numFmt formatCode="mmm yy"');
  });
});

describe('what is automatic', () => {
  it('starts bars of similar length at zero, unless one lies below it', async () => {
    const { charts } = await render(column({}, coffee), column({}, coffee, tea));
    expect(charts.map((chart) => chart.values('min'))).toEqual([['0'], []]);
  });

  it('groups the digits of large values, but hides no decimals', async () => {
    const large = (June) => column({}, { data: points({ May: 25_000, June }) });
    const { charts } = await render(large(3), large(3.5));
    const codes = charts.map(({ xml }) => /<c:val>.*<c:formatCode>([^<]*)/.exec(xml)[1]);
    expect(codes).toEqual(['#,##0', 'General']);
  });

  it('spaces the days of a stock chart evenly, unless it is given steps of time', async () => {
    const stock = (date) => ({
      type: 'stock',
      ...TYPES.stock[0],
      options: { axis: { x: { date } } },
    });
    const { charts, values } = await render(stock({ code: 'd/m' }), stock({ unit: 'days' }));
    expect(charts.map(({ xml }) => /<c:(cat|date)Ax>/.exec(xml)[1])).toEqual(['cat', 'date']);
    expect(charts[0].xml).toContain('<c:numFmt formatCode="d/m"');
    expect(values('docPr', 'descr')[0]).toMatch(/Low and Close\.$/);
  });
});

describe('data', () => {
  it('may have numbers as text, and a list of one at every level', async () => {
    const data = [[{ x: ['May'], y: ' 3 ' }], { x: 'June', y: ['-1.5'], label: 'stray' }];
    const options = [{ width: '576', legend: [{ position: 'r' }], axis: [{ y: [] }] }];
    const wrapped = [{ type: ['column'], name: 'stray', columns: [[{ ...tea, data }]], options }];
    const { charts, codes } = await render(column(), wrapped);
    expect([codes, charts[1].xml]).toEqual([[], charts[0].xml]);
  });

  it('matches series by x, and leaves gaps', async () => {
    const { chart } = await render(
      column(
        {},
        { data: points({ Jan: '.5', Mar: null, Apr: 0 }) },
        { data: points({ Feb: 2, Mar: 3 }) },
      ),
    );
    expect(chart.series[0].x).toEqual(['Jan', 'Feb', 'Mar', 'Apr']);
    expect(chart.series.map(({ y }) => y)).toEqual([
      [0.5, null, null, 0],
      [null, 2, 3, null],
    ]);
  });

  it('keeps text as text', async () => {
    const labels = ['=1+1', '007', '<b>&', '_x0041_', ' 名前 '];
    const data = labels.map((x) => ({ x, y: 1 }));
    const { chart } = await render(column({}, { name: '</c:v>\u0001', data }));
    expect(chart.series[0]).toMatchObject({ name: '</c:v>', x: labels });
  });

  it('gives an empty chart for no points, and nothing for no value', async () => {
    const { charts, codes } = await render(column({ title: 'Sales' }, { data: [] }), [], null);
    expect([codes, charts.map(({ titles }) => titles)]).toEqual([
      [],
      [['Sales\nNo data'], ['No data']],
    ]);
  });

  it.each([
    [{ type: 'colum' }, 'c.type is "colum", which is not a type of chart. Did you mean "column"?'],
    [{ columns: [tea] }, 'c has no "type"'],
    ['Sales', 'c is "Sales", but has to be an object'],
    [
      { type: 'bar', columns: [tea] },
      'c.columns is not read by this type of chart. Name it "bars"',
    ],
    [column({}, { data: points({ May: '1,5' }) }), 'c.columns[0].data[0].y is "1,5", but has to'],
    [column({ axis: { x: { type: 'date' } } }), 'data[0].x is "May", but has to be a date'],
    [column({}, ...Array(256).fill(tea)), 'c.columns[255] is one series more than the 255'],
    [
      { type: 'multiple', multiples: [column(), { type: 'pie', pies: [tea] }] },
      "c.multiples[1].type can't be combined",
    ],
  ])('gives a placeholder for bad value %#', async (value, message) => {
    const { charts, codes, messages, values } = await render(value);
    expect([charts, codes, values('pic', 'id').length]).toEqual([[], ['bad-content'], 1]);
    expect(messages[0].replaceAll('the text ', '')).toContain(message);
  });

  it.each([
    [{ widht: 300 }, 'options.widht is not a key that this tag reads. Did you mean "width"?'],
    [{ height: 2 }, 'options.height is too small'],
    [{ axis: { y: { min: 5, max: 1 } } }, 'y.max has to be more than "min"'],
    [{ axis: { y: { majorUnit: 0.0001 } } }, 'y.majorUnit would make more than 1000 steps'],
    [{ dataLabels: { showValue: true, position: 'above' } }, 'position is not a place where'],
  ])('draws the chart without the bad option %j', async (options, message) => {
    const { chart, messages } = await render(column(options));
    expect([chart.series, messages]).toEqual([[BOTH[0]], [expect.stringContaining(message)]]);
  });
});

describe('places', () => {
  const named = (name) => column({}, { ...tea, name });
  const namesOf = (charts) => charts.map(({ series }) => series[0].name);
  const HEADERS =
    '<w:sectPr><w:headerReference w:type="default" r:id="header1"/><w:footerReference w:type="default" r:id="footer1"/></w:sectPr>';

  it('stands in cells, notes, headers, footers and sub-templates of a merged batch', async () => {
    const sub = await wordFile('{$c}', { name: 'sub.docx' });
    const parts = { header1: p('{$c}'), footer1: p('{$c}'), footnotes: footnote(1, '{$c}') };
    const body = [table(['{$c}', '{?include sub}']), p(footnoteReference(1)), HEADERS];
    const records = [{ c: named('A') }, { c: named('B') }];
    const bytes = await renderAll(await wordFile(body, { parts }), records, { files: [sub] });
    const [charts, document] = [await readCharts(bytes), await readWord(bytes)];
    expect(namesOf(charts).join('')).toBe('AABB' + 'AB'.repeat(3));
    const cellWidth = (100 - 2 * 5.4) * 12_700;
    const widths = document.values('extent', 'cx').map(Number);
    expect(widths).toEqual(Array(4).fill(expect.closeTo(cellWidth, -1)));
    expect([document.faults(), await validate(bytes)]).toEqual([[], []]);
  });

  it('has a part for each of the two copies that Word keeps of a text box', async () => {
    const { bytes } = await renderWord(p(textBox('{$c}')), { c: named('A') });
    expect(namesOf(await readCharts(bytes))).toEqual(['A', 'A']);
  });

  it.each([
    ['html', '<style>td img { width: 1in }</style><p>{$a}</p><table><tr><td>{$b}</table>', 914_400],
    ['md', '{$a}\n\n| Chart |\n|-|\n| {$b} |', 5_486_400],
  ])('is native in the Word download of %s', async (ending, text, width) => {
    const template = await compile(textFile(`report.${ending}`, text));
    const data = { a: named('A'), b: named('B') };
    const { bytes, diagnostics } = await template.render(data, { output: 'docx' });
    const document = await readWord(bytes);
    expect([namesOf(await readCharts(bytes)), diagnostics]).toEqual([['A', 'B'], []]);
    expect(document.values('extent', 'cx')).toEqual(['5486400', String(width)]);
    expect(document.faults()).toEqual([]);
  });

  it('is written in the dialect of a Strict file', async () => {
    const rewrite = (xml) =>
      xml.replace(
        /http:\/\/schemas.openxmlformats.org\/(wordprocessingml|drawingml|officeDocument)\/2006/g,
        'http://purl.oclc.org/ooxml/$1',
      );
    const { bytes } = await renderWord('{$c}', { c: column() }, { rewrite });
    const [chart] = await readCharts(bytes);
    expect(chart.xml).not.toContain('schemas.openxmlformats.org');
    expect([chart.values('gapWidth'), chart.series]).toEqual([['80%'], [BOTH[0]]]);
  });

  it('is refused in plain text', async () => {
    expect((await renderText('txt', '{$c}', { c: column() })).codes).toEqual(['unsupported-tag']);
  });
});

describe('a chart that Office could not show as it is given', () => {
  it('has its long texts cut, and no format or step that is unreadable', async () => {
    const long = 'x'.repeat(40_000);
    const axis = { x: { formatCode: '0 "open' }, y: { majorUnit: 1, minorUnit: 2 } };
    const series = { name: long, data: [{ x: long, y: 1 }] };
    const { chart, messages } = await render(column({ title: long, axis }, series));
    expect(new Set(chart.xml.match(/x{9,}…?/g))).toEqual(new Set([`${'x'.repeat(254)}…`]));
    expect(chart.xml).not.toMatch(/0 &quot;open|minorUnit/);
    expect(messages).toEqual([
      expect.stringContaining("has to be a spreadsheet's format"),
      expect.stringContaining('is more than "majorUnit"'),
    ]);
  });

  it('has the direction of its title set', async () => {
    const { charts } = await render(column({ title: 'מכירות (2026)!' }), column({ title: 'Tea' }));
    expect(charts.map(({ xml }) => xml.includes('<a:pPr rtl="1">'))).toEqual([true, false]);
  });

  it('gets smaller text in a narrow cell, and its legend below', async () => {
    const body = table(['{$c}', '', '', '']).replace(/w:w="\d+"/g, 'w:w="2400"');
    const { bytes } = await renderWord(body, { c: column({ title: 'Tea' }) });
    const [{ xml }] = await readCharts(bytes);
    expect(new Set(xml.match(/(?<= sz=")\d+/g))).toEqual(new Set(['850', '600']));
    expect(xml).toContain('<c:legendPos val="b"/>');
  });
});

it('a right-to-left title keeps its order in the drawing', async () => {
  const { text } = await renderText('html', '{$c}', { c: column({ title: 'מכירות!' }) });
  const svg = Buffer.from(/base64,([^"]+)/.exec(text)[1], 'base64').toString();
  expect(svg).toContain('\u202Bמכירות!\u202C');
});
