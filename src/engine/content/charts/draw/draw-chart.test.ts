import { describe, expect, it } from 'vitest';
import { renderText } from '../../../../../test/text.ts';
import { parseXml } from '../../../formats/docx/package/xml.ts';
import { CHART_TYPES } from '../types.ts';
import { drawChart } from './draw-chart.ts';

const [RED, BLUE] = ['AA0000', '0000AA'];

function series(name, colour, values, more = {}) {
  return { name, values, fill: { colour }, ...more };
}

function chartOf(plots, more = {}) {
  const categories = { kind: 'text', values: ['May', 'June', 'July'] };
  return { width: 360, height: 240, categories, plots, axes: { x: {}, y: {} }, ...more };
}

/** It also shows that the drawing is well-formed. */
function read(svg) {
  const elements = parseXml(svg).find(() => true);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const texts = elements.filter(({ startTag }) => startTag.startsWith('<text'));
  const filled = (colour) => elements.filter((each) => each.attribute('fill') === `#${colour}`);
  /** Each bar's path starts at a corner, and goes on by its width and then its height. */
  const bars = (colour) =>
    filled(colour).map((bar) => {
      const [x, y, width, , , height] = bar
        .attribute('d')
        .match(/-?[\d.]+/g)
        .map(Number);
      return { x, y, width, height };
    });
  return { texts: texts.map(({ text }) => text), filled, bars };
}

const drawn = (plots, more?, locale = 'en-US') => read(drawChart(chartOf(plots, more), locale));

describe('the drawing of a chart', () => {
  it('gives columns heights in proportion, and none for a gap', () => {
    const [first, second, ...rest] = drawn([
      { type: 'column', series: [series('A', RED, [10, null, 40])] },
    ]).bars(RED);
    expect(second.height / first.height).toBeCloseTo(4, 1);
    expect(rest).toEqual([]);
  });

  it('stacks shares up to 100%', () => {
    const both = [series('A', RED, [1, 30, 5]), series('B', BLUE, [3, 10, 5])];
    const { bars, texts } = drawn([{ type: 'column', stacking: 'percent', series: both }]);
    const [lower, upper] = [bars(RED), bars(BLUE)];
    expect(upper[0].height / lower[0].height).toBeCloseTo(3, 1);
    expect(upper[1].y + upper[1].height).toBeCloseTo(upper[0].y + upper[0].height, 0);
    expect(texts).toContain('100%');
  });

  it('lays the first series of bars lowest, unless the axis is reversed', () => {
    const plots = [{ type: 'bar', series: [series('A', RED, [1]), series('B', BLUE, [1])] }];
    const drop = ({ bars }) => bars(RED)[0].y - bars(BLUE)[0].y;
    expect(drop(drawn(plots))).toBeGreaterThan(0);
    expect(drop(drawn(plots, { axes: { x: { isReversed: true }, y: {} } }))).toBeLessThan(0);
  });

  it('colours the boxes of a stock by whether it rose', () => {
    const prices = [
      [5, 7, 5],
      [9, 9, 9],
      [2, 2, 2],
      [8, 3, 6],
    ].map((values) => ({ name: '', values }));
    const plot = {
      type: 'stock',
      series: prices,
      rising: { colour: BLUE },
      falling: { colour: RED },
    };
    const { filled } = drawn([plot]);
    expect([filled(BLUE).length, filled(RED).length]).toEqual([2, 1]);
  });

  it('fills the frame that the plot was given', () => {
    const plots = [{ type: 'column', gapWidth: 0, series: [series('A', RED, [5, 5, 5])] }];
    const plotFrame = { x: 0.25, y: 0.5, width: 0.5, height: 0.25 };
    const { bars } = drawn(plots, { plotFrame, axes: { x: {}, y: { max: 5 } } });
    expect(bars(RED)[0]).toEqual({ x: 120, y: 240, width: 80, height: -80 });
  });

  it('measures a secondary plot on its own axis', () => {
    const plots = [
      { type: 'column', series: [series('A', RED, [1, 2, 4])] },
      { type: 'column', isSecondary: true, series: [series('B', BLUE, [100, 200, 400])] },
    ];
    const { bars } = drawn(plots, { axes: { x: {}, y: {}, y2: {} } });
    expect(bars(BLUE)).toEqual(bars(RED));
  });

  it('spaces dates by time, and prints them and numbers in the locale', () => {
    const categories = { kind: 'date', values: [45_292, 45_323, 45_413], formatCode: 'mmmm' };
    const plots = [{ type: 'column', series: [series('A', RED, [1, 2, 3])] }];
    const axes = { x: {}, y: { formatCode: '0.0' } };
    const { bars, texts } = drawn(plots, { categories, axes }, 'de-DE');
    const [january, february, may] = bars(RED).map(({ x }) => x);
    expect((may - february) / (february - january)).toBeCloseTo(3, 1);
    expect(texts).toEqual(expect.arrayContaining(['März', '2,5']));
  });

  it.each([false, true])('gives a pie percentages that add up (3-D: %s)', (is3d) => {
    const slices = series('A', RED, [1, 1, 1], { labels: { showsPercentage: true } });
    expect(drawn([{ type: 'pie', is3d, series: [slices] }]).texts).toEqual(['34%', '33%', '33%']);
  });

  it('keeps text as text', () => {
    const text = '<b>&{a|"x"}';
    const labels = { showsSeriesName: true };
    const { texts } = drawn([{ type: 'line', series: [series(text, RED, [1], { labels })] }], {
      categories: { kind: 'text', values: [text] },
      title: { text: `${text}\u0001` },
      legend: { position: 'bottom' },
      textStyle: { font: '"><script>' },
    });
    expect(texts.filter((each) => each === text)).toHaveLength(4);
  });

  it('is the same each time', () => {
    const chart = chartOf([{ type: 'area', series: [series('A', RED, [1, 2, 3])] }]);
    expect(drawChart(chart, 'en-US')).toBe(drawChart(chart, 'en-US'));
  });

  it.each([
    ['no values', [], {}],
    ['only gaps', [null, null, null], {}],
    ['zeros', [0, 0, 0], {}],
    ['huge and tiny values', [1e290, -1e290, 1e-300], {}],
    ['next to no room', [1, 2, 3], { width: 12, height: 12, legend: { position: 'right' } }],
    ['bounds the wrong way round', [1, 2, 3], { axes: { x: {}, y: { min: 9, max: 2 } } }],
    ['logarithms of nothing', [0, -1, 50], { axes: { x: {}, y: { logBase: 10 } } }],
  ])('copes with %s', (_, values, more) => {
    for (const type of ['bar', 'area', 'doughnut', 'radar', 'bubble', 'stock']) {
      const plots = [{ type, series: [series('A', RED, values)] }];
      expect(drawn(plots, { ...more, title: { text: 'T' } }).filled('FFFFFF')).not.toEqual([]);
    }
  });
});

describe('a chart in HTML and Markdown', () => {
  const svgIn = (text) => atob(/data:image\/svg\+xml;base64,([^"]+)"/.exec(text)[1]);
  const point = (x) => ({ x, y: x * 2, size: x, low: x, high: 9, close: 5, color: `#${RED}` });
  const valueOf = (type, key) => ({
    type,
    [key]: [{ name: 'Tides', color: `#${RED}`, data: [1, 2, 3].map(point) }],
    options: { title: 'Harbour', legend: { showLegend: false } },
  });

  it.each(Object.entries(CHART_TYPES))('is drawn for the type %s', async (type, { key }) => {
    const { text, codes } = await renderText('html', '{$x}', { x: valueOf(type, key) });
    const { texts, filled } = read(svgIn(text));
    expect(codes).toEqual([]);
    expect(texts).toContain('Harbour');
    expect(filled(type === 'stock' ? '2F6DB5' : RED)).not.toEqual([]);
  });

  it('has its size and description, and fits in a table', async () => {
    const x = { ...valueOf('line', 'lines'), options: { title: 'In | out', width: 300 } };
    const { text } = await renderText('md', '| A |\n| - |\n| {$x} |', { x });
    expect(text).toMatch(/\n\| <span><img src="[^"]+" alt="In [^|"]+" width="300" [^|]+ \|$/);
  });

  it('is its address in an attribute', async () => {
    const { text } = await renderText('html', '<img src="{$x}">', { x: valueOf('pie', 'pies') });
    expect(read(svgIn(text)).texts).toContain('Harbour');
  });
});
