import { describe, expect, it } from 'vitest';
import { cells, chartPart, themePart } from '../../../../../../test/chart-part.ts';
import { parseXml } from '../../package/xml.ts';
import { readChartPart } from './chart.ts';

const SIZE = { width: 400, height: 200 };

function read(plotArea, around?) {
  const themes = [parseXml(themePart('4472C4'))];
  return readChartPart(parseXml(chartPart(plotArea, around)), themes, SIZE);
}

const columns = (series, more = '') => `<c:barChart><c:ser>${series}</c:ser>${more}</c:barChart>`;
const ids = (...numbers) => numbers.map((id) => `<c:axId val="${id}"/>`).join('');

describe('reading the part of a chart', () => {
  it('gives names, categories and values, with gaps', () => {
    const series =
      cells('tx', ['Rain']) + cells('cat', ['A', null, 'C']) + cells('val', [1, null, 3], '0.0');
    const kind = '<c:barDir val="bar"/><c:grouping val="percentStacked"/><c:gapWidth val="40%"/>';
    expect(read(columns(series, kind))).toMatchObject({
      categories: { kind: 'text', values: ['A', '', 'C'] },
      plots: [
        {
          type: 'bar',
          stacking: 'percent',
          gapWidth: 40,
          series: [{ name: 'Rain', values: [1, null, 3], formatCode: '0.0' }],
        },
      ],
      textStyle: { font: 'Verdana' },
    });
  });

  it.each([
    ['<a:schemeClr val="accent1"/>', { colour: '4472C4' }],
    [
      '<a:schemeClr val="tx1"><a:lumMod val="65000"/><a:lumOff val="35000"/></a:schemeClr>',
      { colour: '595959' },
    ],
    [
      '<a:schemeClr val="accent1"><a:lumMod val="60%"/><a:lumOff val="40%"/></a:schemeClr>',
      { colour: '8FAADC' },
    ],
    [
      '<a:srgbClr val="00ff00"><a:alpha val="25000"/></a:srgbClr>',
      { colour: '00FF00', opacity: 0.25 },
    ],
    ['<a:sysClr val="window" lastClr="FEFEFE"/>', { colour: 'FEFEFE' }],
    ['<a:prstClr val="dkRed"/>', { colour: '8B0000' }],
    ['<a:srgbClr val="&quot;&gt;"/>', undefined],
    ['<a:schemeClr val="constructor"/>', undefined],
  ])('works out the colour %s', (colour, expected) => {
    const chart = read(columns(`<c:spPr><a:solidFill>${colour}</a:solidFill></c:spPr>`));
    expect(chart.plots[0].series[0].fill).toEqual(expected);
  });

  it('finds the second axis by its place, whichever plot comes first', () => {
    const line = `<c:lineChart><c:ser/>${ids(3, 4)}</c:lineChart>`;
    const axes = [
      `<c:catAx>${ids(1)}</c:catAx><c:catAx>${ids(3)}<c:delete/></c:catAx>`,
      `<c:valAx>${ids(2)}<c:scaling><c:max val="9"/></c:scaling><c:majorGridlines/></c:valAx>`,
      `<c:valAx>${ids(4)}<c:numFmt formatCode="0%" sourceLinked="0"/><c:crosses val="max"/></c:valAx>`,
    ];
    expect(read(line + columns('', ids(1, 2)) + axes.join(''))).toMatchObject({
      plots: [
        { type: 'column', isSecondary: false },
        { type: 'line', isSecondary: true },
      ],
      axes: {
        x: { isHidden: undefined },
        y: { max: 9, majorGridlines: {} },
        y2: { formatCode: '0%' },
      },
    });
  });

  it('reads dates, also those counted from 1904', () => {
    const area = `${columns(cells('cat', [0, 31], 'mmm'), ids(1))}<c:dateAx>${ids(1)}</c:dateAx>`;
    const { categories } = read(area, { settings: '<c:date1904/>' });
    expect(categories).toEqual({ kind: 'date', values: [1462, 1493], formatCode: 'mmm' });
  });

  it.each([
    ['<c:title/>', 'Rain'],
    ['<c:autoTitleDeleted val="0"/>', 'Rain'],
    ['<c:autoTitleDeleted val="1"/>', undefined],
    [
      '<c:title><c:tx><c:rich><a:p><a:r><a:t>A</a:t></a:r><a:r><a:t>B</a:t></a:r></a:p><a:p><a:r><a:t>C</a:t></a:r></a:p></c:rich></c:tx></c:title>',
      'AB\nC',
    ],
  ])('takes the title of %s', (before, expected) => {
    expect(read(columns(cells('tx', ['Rain'])), { before }).title?.text).toBe(expected);
  });

  it('keeps the places that things were moved to', () => {
    const layout = (more) =>
      `<c:layout><c:manualLayout>${more}<c:xMode val="edge"/><c:yMode val="edge"/><c:x val="0.25"/><c:y val="0.5"/><c:w val="0.5"/><c:h val="0.1"/></c:manualLayout></c:layout>`;
    const frame = { x: 0.25, y: 0.5, width: 0.5, height: 0.1 };
    const chart = read(layout('<c:layoutTarget val="inner"/>') + columns(''), {
      before: `<c:title>${layout('')}<c:overlay/></c:title>`,
      after: `<c:legend>${layout('')}</c:legend>`,
    });
    expect(chart).toMatchObject({
      plotFrame: { ...frame, holdsLabels: false },
      title: { corner: { x: 0.25, y: 0.5 }, overlays: true },
      legend: { frame },
    });
  });

  it('takes no more points than a series can have', () => {
    const values = cells('val', [1]).replace('val="1"', 'val="4000000000"');
    expect(read(columns(values)).plots[0].series[0].values).toHaveLength(32_000);
  });
});
