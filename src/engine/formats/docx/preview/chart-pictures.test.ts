import JSZip from 'jszip';
import { describe, expect, it, vi } from 'vitest';
import { cells, chartPart, fileWithChart, themePart } from '../../../../../test/chart-part.ts';
import { renderText } from '../../../../../test/text.ts';
import { wordFile } from '../../../../../test/word.ts';
import * as drawer from '../../../content/charts/draw/draw-chart.ts';
import { CHART_TYPES } from '../../../content/charts/types.ts';
import { readData } from '../../../data/records.ts';
import { CompiledTemplate } from '../../../template.ts';
import { readTemplate } from '../../index.ts';

const PIE = chartPart(`<c:pieChart><c:ser>${cells('val', [1, 2])}</c:ser></c:pieChart>`);

/** The drawings that the body shows, found as docx-preview finds them, and the number of boxes. */
async function previewOf(file, data = {}) {
  const template = new CompiledTemplate(await readTemplate(file), {});
  const zip = await JSZip.loadAsync((await template.preview(readData(data), {}, false)).bytes);
  const text = (path) => zip.file(path).async('string');
  const [body, links] = await Promise.all(
    ['word/document.xml', 'word/_rels/document.xml.rels'].map(text),
  );
  const drawings = Array.from(body.matchAll(/<blip embed="(\w+)"/g), ([, id]) =>
    text(new RegExp(`Id="${id}"[^>]*Target="/([^"]+)`).exec(links)[1]),
  );
  return { body, drawings: await Promise.all(drawings), boxes: body.split('%22box%22').length - 1 };
}

describe('charts in the preview of a Word file', () => {
  it('are drawn in the theme of the template, and only when they change', async () => {
    const draws = vi.spyOn(drawer, 'drawChart');
    for (const accent of ['123456', '123456', '654321']) {
      const { drawings } = await previewOf(await fileWithChart(PIE, themePart(accent)));
      expect(drawings).toEqual([expect.stringContaining(`fill="#${accent}"`)]);
    }
    expect(draws).toHaveBeenCalledTimes(2);
  });

  it.each([
    ['damaged', PIE.slice(0, -9)],
    ['of an unknown kind', chartPart('<c:surfaceChart/>')],
  ])('are a box if they are %s', async (_, part) => {
    const file = await fileWithChart(part, themePart('123456'));
    expect(await previewOf(file)).toMatchObject({ drawings: [], boxes: 1 });
  });

  it('have their description', async () => {
    const x = { type: 'pie', options: { description: 'Plums' } };
    const { body } = await previewOf(await wordFile('{$x}'), { x });
    expect(body).toContain(encodeURIComponent('"description":"Plums"'));
  });

  it('are drawn where there is no `global`, as in a worker', async () => {
    const file = await fileWithChart(PIE, themePart('ABCDEF'));
    const { drawChart } = drawer;
    vi.spyOn(drawer, 'drawChart').mockImplementationOnce((chart, locale) => {
      Reflect.deleteProperty(globalThis, 'global');
      try {
        return drawChart(chart, locale);
      } finally {
        Reflect.set(globalThis, 'global', globalThis);
      }
    });
    expect((await previewOf(file)).drawings).toHaveLength(1);
  });

  it('have the shapes that HTML gets, for each type', async () => {
    const point = (x) => ({ x, y: x * x, size: x, low: x, high: 9, close: 5 });
    const charts = Object.entries(CHART_TYPES).map(([type, { key }]) => ({
      x: { type, [key]: ['A', 'B'].map((name) => ({ name, data: [1, 2, 3].map(point) })) },
    }));
    const { drawings } = await previewOf(await wordFile('{#charts}{$x}{/charts}'), { charts });
    const { text } = await renderText('html', '{#charts}{$x}{/charts}', { charts });
    const inHtml = Array.from(text.matchAll(/base64,([^"]+)/g), ([, svg]) => atob(svg));
    const shapes = (svg) => svg.match(/ d="[^"]+"/g);
    expect(drawings).toHaveLength(charts.length);
    expect(drawings.map(shapes)).toEqual(inHtml.map(shapes));
  });
});
