import { afterEach, describe, expect, it, vi } from 'vitest';
import { renderWord } from '../../../test/render-word.ts';
import { renderText, textFile } from '../../../test/text.ts';
import { runD3 } from '../content/d3/run.ts';
import { Sandbox } from '../content/d3/sandbox.ts';
import * as watchdog from '../content/d3/watchdog.ts';
import { compile } from '../index.ts';
import { d3Tag } from './d3.ts';

const START = "const d3n = new (require('d3-node'))(); const svg = d3n.createSVG(80, 40);\n";
const BOX = `${START}svg.append('rect').attr('width', data ?? 9).attr('height', 9); return d3n;`;

const run = (code, data = null) => runD3(code, JSON.stringify({ data, locale: 'en-US' }));

/** What an expression gives inside the sandbox. */
async function valueOf(expression) {
  const svg = await run(`return '<svg>' + JSON.stringify(${expression});`);
  return JSON.parse(svg.slice('<svg>'.length));
}

/** Each look at the clock finds it later by this much. */
function hurry(milliseconds) {
  let now = Date.now();
  vi.spyOn(Date, 'now').mockImplementation(() => (now += milliseconds));
}

afterEach(() => vi.restoreAllMocks());

describe('the D3 tag', () => {
  it.each(['{$d3 x}', '{?d3 x}'])('%s gives a picture in Word', async (tag) => {
    const data = { x: d3Tag.sample, x_data: d3Tag.sampleOptions.data };
    const { codes } = await renderWord([tag], data);
    expect(codes).toEqual([]);
  });

  it.each(['html', 'md'])('takes the options of a picture in %s', async (ending) => {
    const data = { x: BOX, x_width: 160, x_alt_text: 'A <box>' };
    const { text, codes } = await renderText(ending, '{$d3 x}', data);
    expect(codes).toEqual([]);
    expect(text).toMatch(/png;base64,[^"]+" alt="A &lt;box&gt;" width="160" height="80"/);
  });

  it('prints nothing for no code, and is refused in plain text', async () => {
    expect((await renderText('html', '{$d3 x}', { x: null })).text).toBe('');
    expect((await renderText('txt', '{$d3 x}', { x: BOX })).codes).toEqual(['unsupported-tag']);
  });

  it('runs once for the same code and data', async () => {
    const runs = vi.spyOn(Sandbox.prototype, 'run');
    const template = await compile(textFile('a.html', '{#rows}{$d3 x}{/rows}'));
    const data = { x: BOX, rows: [{ x_data: 5 }, { x_data: 6 }, { x_data: 5 }] };
    const { bytes } = await template.render(data);
    await template.render(data);
    expect(runs).toHaveBeenCalledTimes(2);
    expect(new Set(new TextDecoder().decode(bytes).match(/base64,[^"]+/g)).size).toBe(2);
  });

  it.each([
    ['\nsvg.apend("g");', /in line 3 of its code \(svg.apend\("g"\);\): TypeError/],
    ['let a = ;', /in line 2 .*SyntaxError/],
    ['await 1;\nfail("No rows");', /in line 3 .*: No rows\./],
    ['setTimeout(() => { throw new Error("Late"); }, 50); await new Promise(() => {});', /Late/],
    ['require("fs");', /in line 2 .*no module "fs"/],
    ['await d3.json("rows.json");', /no network/],
    ['return 5;', /gives no drawing/],
    ['svg.attr("width", 0); return d3n;', /can't be read/],
    ['await new Promise(() => {});', /never settles/],
    ['const again = () => [1].map(again); again();', /too deeply/],
    ['const all = []; for (;;) all.push(new ArrayBuffer(3e7));', /more than 256 MB/],
  ])('reports %j at the tag, with a placeholder', async (code, message) => {
    const { text, diagnostics } = await renderText('html', '\n{$d3 x}', { x: START + code });
    expect(diagnostics).toMatchObject([{ code: 'bad-content', location: { line: 2 } }]);
    expect(diagnostics[0].message).toMatch(message);
    expect(text).toContain('<img');
  });

  it.each(['for (;;) {}', 'for (;;) await 1;', 'for (;;) try { for (;;) {} } catch {}'])(
    'stops %j, and does not try it again with other data',
    async (x) => {
      await run(BOX);
      hurry(500);
      const runs = vi.spyOn(Sandbox.prototype, 'run');
      const rows = [1, 2, 3].map((x_data) => ({ x_data }));
      const template = await compile(textFile('a.html', '{#rows}{$d3 x}{/rows}'));
      await template.render({ x, rows });
      const { diagnostics } = await template.render({ x, rows });
      expect(diagnostics[0].message).toContain('was stopped after 5 s');
      expect(runs).toHaveBeenCalledTimes(1);
    },
  );

  it("starts no more drawings when the designer's time is up, and goes on in the next render", async () => {
    await run(BOX);
    hurry(400);
    const template = await compile(textFile('a.html', '{#rows}{$d3 x}{/rows}'));
    const data = { x: BOX, rows: Array.from({ length: 12 }, (_, x_data) => ({ x_data })) };
    const { diagnostics } = await template.render(data, { seconds: 0 });
    expect(diagnostics[0].message).toContain('took all the time');
    expect((await template.render(data)).diagnostics).toEqual([]);
  });
});

describe('the sandbox', () => {
  it('takes a drawing from finish, after its timers and transitions', async () => {
    const moves = `svg.append('g').transition().delay(900).attr('transform', 'scale(2)').attr('x', 7)`;
    const svg = await run(`${START}${moves}.on('end', () => finish(d3n));`);
    expect(svg).toContain('transform="scale(2)"');
    expect(svg).toContain('x="7"');
  });

  it('cuts off a built-in function that never ends, and recovers', async () => {
    await run(BOX);
    const { watched } = watchdog;
    vi.spyOn(watchdog, 'watched').mockImplementationOnce((work) => watched(work, 20));
    await expect(run('[].includes.call({ length: 2 ** 52 }, 1)')).rejects.toThrow('was stopped');
    expect(await run(BOX)).toContain('<rect');
  });

  it('keeps text as text', async () => {
    const svg = await run(`${START}svg.append('text').text(data); return svg;`, '<a>&');
    expect(svg).toContain('<text>&#60;a&#62;&#38;</text>');
  });

  it('spells out the shorthand for a font, in styles only', async () => {
    const text = `svg.append('text').style('font', 'bold 9px/2 serif').text('font: 7px serif');`;
    const svg = await run(
      `${START}svg.append('style').text('g { font: 8pt Arial }'); ${text} return svg;`,
    );
    expect(svg).toMatch(/g \{ font-size:8pt;.*"font-size:9px;font-weight:bold;.*>font: 7px serif</);
  });

  it('starts afresh each time, with the same chance, day and zone', async () => {
    const probe = `[globalThis.count = (globalThis.count ?? 0) + 1, Math.random(), new Date(), new Date(2024, 6, 1), new Date('2024-07-01T09:30').getHours()]`;
    const first = await valueOf(probe);
    expect(await valueOf(probe)).toEqual(first);
    expect(first.slice(2)).toEqual(['2000-01-01T00:00:00.000Z', '2024-07-01T00:00:00.000Z', 9]);
  });

  it.each([
    ['[typeof process, typeof XMLHttpRequest]', ['undefined', 'undefined']],
    ["require('d3-scale').scaleLinear([0, 2], [0, 8])(1)", 4],
    [
      '[d3.entries({ a: 1 }), d3.keys({ a: 1 }), d3.values({ a: 1 })]',
      [[{ key: 'a', value: 1 }], ['a'], [1]],
    ],
    [
      'd3.nest().key((n) => n % 2).sortKeys(d3.ascending).rollup(d3.sum).entries([1, 2, 3])',
      [
        { key: '0', value: 2 },
        { key: '1', value: 4 },
      ],
    ],
    ['d3.nest().key((n) => n % 2).object([1, 2, 3])', { 0: [2], 1: [1, 3] }],
    ['[d3.map([1, 3], (n) => n % 2).keys(), d3.map([1, 3], (n) => n * 2)]', [['1'], [2, 6]]],
    [
      "d3.create('svg').call((s) => s.selectAll('g').data([2, 3, 1]).join('g').text(String).sort()).text()",
      '123',
    ],
    ['d3.set([1, 1, 2]).values()', ['1', '2']],
    [
      '[d3.schemeCategory20, d3.schemeCategory20b, d3.schemeCategory20c].map((s) => s.length)',
      [20, 20, 20],
    ],
    ['d3.voronoi().size([4, 4]).polygons([[1, 1], [3, 1], [2, 3]]).length', 3],
    [
      "[(1234.5).toLocaleString('de-DE'), new Intl.NumberFormat().format(1e4)]",
      ['1.234,5', '10,000'],
    ],
    ["[btoa('tide'), atob('dGlkZQ==')]", ['dGlkZQ==', 'tide']],
  ])('has %s', async (expression, expected) => {
    expect(await valueOf(expression)).toEqual(expected);
  });
});
