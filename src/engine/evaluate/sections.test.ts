import { describe, expect, it } from 'vitest';
import { print, problems, renderText } from '../../../test/text.ts';

const rows = [
  { kind: 'pear', kilos: 4 },
  { kind: 'apple', kilos: 10 },
  { kind: 'pear', kilos: 1 },
];

describe('sections', () => {
  it.each([[false], [null], [undefined], [0], [''], [[]]])(
    'skip %j, and an inverted one shows',
    async (x) => {
      expect(await print('{#x}yes{/x}{^x}no{/x}', { x })).toBe('no');
    },
  );

  it.each([[true], [1], ['0'], [{}], [[0]]])('show once for %j', async (x) => {
    expect(await print('{#x}yes{/x}{^x}no{/x}', { x })).toBe('yes');
  });

  it('take the text "false" as true, with a warning', async () => {
    expect(await renderText('txt', '{#x}yes{/}', { x: 'false' })).toMatchObject({
      text: 'yes',
      codes: ['text-as-condition'],
    });
  });

  it.each([
    ['{#tags}{.};{this}|{/tags}', 'a;a|b;b|'],
    ['{#tags}{#flag}{.}{/}{/}', 'ab'],
    ['{#n}{.}{/n}', '7'],
    ['{#box}{size}{n}{/box}', '37'],
    ['{#tags?}{.}{/tags?}{#tags?}{.}{/}', 'abab'],
    ['{#{net: n*2.5, label: "x"\\}}{net}{label}{/}', '17.5x'],
    ['{#{net: n}}{net}{/}', '7'],
    ['{#tags}{tags_index}{current_child_index}{tags_position}/{tags_count} {/}', '001/2 112/2 '],
    ['{#tags}{#box.list}{tags_index}{list_index}{current_child_index} {/}{/}', '000 011 100 111 '],
    ['{#tags}{.}{#tags.length - 1 !== current_child_index}, {/}{/}', 'a, b'],
    ['{#grid}{#.}{.}{/};{/}', '12;3;'],
  ])('%s gives %s', async (template, expected) => {
    const data = {
      tags: ['a', 'b'],
      flag: true,
      n: 7,
      box: { size: 3, list: [5, 6] },
      grid: [[1, 2], [3]],
    };
    expect(await renderText('txt', template, data)).toMatchObject({ text: expected, codes: [] });
  });

  it('let real data win over a loop variable', async () => {
    expect(await print('{#a}{a_count}{/}', { a: [1], a_count: 'own' })).toBe('own');
  });

  it("warn when only some items take an outer scope's value, and offer both ways out", async () => {
    const data = { age: 33, users: [{ age: 5 }, {}] };
    expect(await renderText('txt', '{#users}{age} {/}', data)).toMatchObject({
      text: '5 33 ',
      codes: ['outer-value'],
    });
    expect(await renderText('txt', '{#users}{this.age}/{../age} {/}', data)).toMatchObject({
      text: '5/33 /33 ',
      codes: [],
    });
  });
});

describe('list filters', () => {
  it.each([
    ['{#rows|group:2}[{#group}{kilos} {/group}]{/rows|group:2}', '[4 10 ][1 ]'],
    ['{#3|loop}{.}{current_child_index} {/3|loop}', '10 21 32 '],
    ['{#rows|filter:"kilos":">":"3"}{#filtered}{kilos} {/filtered}{/}', '4 10 '],
    ['{#rows|filter:"kilos":"===":"10"}{#filtered}{kind}{/}{/}', 'apple'],
    ['{#rows|filter:kilos:>=:4}{rows_count}:{#filtered}{rows_position}{/}{/rows}', '2:12'],
    ['{#rows|filter:kind:!=:pear}{#filtered}{kind}{/}{/}', 'apple'],
    ['{#rows|filter:kilos:<:limit}{#filtered}{kilos}{/}{/}', '41'],
    ['{#rows|filter:"kilos":">":99}{^filtered}none{/}{/}', 'none'],
    ['{#rows|sort:"kilos":"desc"}{#sorted}{kilos} {/sorted}{/}', '10 4 1 '],
    ['{#rows|sort:kind:dec}{#sorted}{kilos} {/}{/}', '4 1 10 '],
    ['{#rows|sort:column}{#sorted}{kilos} {/}{/}', '1 4 10 '],
    ['{#rows|filter:"kind":"==":"pear"|sort:"kilos"}{#sorted}{kilos}{/}{/}', '14'],
    ['{#rows|distinct:"kind":"asc"}{kind} {/}', 'apple pear '],
    ['{#rows|break:"kind"}{break[0].kind}={break|sum:"kilos"} {/}', 'pear=5 apple=10 '],
    ['{#rows|break:"kind":"asc"}{#break}{break_position}/{break_count} {/}{/}', '1/1 1/2 2/2 '],
    ['{rows|sum:"kilos"} {rows|avg:"kilos"} {rows|min:"kilos"} {rows|max:"kilos"}', '15 5 1 10'],
    ['{rows|sum:kilos|format:FML990D00}', '$15.00'],
    ['{#rows|sum:"kilos"}{.}{/rows|sum:"kilos"}', '15'],
    ['{(rows|filter:"kind":"==":"pear"|sum:"kilos") * 2}', '10'],
    ['{empty|sum:"a"}/{empty|avg:"a"}/{empty|min:"a"}/{empty|max:"a"}', '0///'],
    [
      '{gaps|avg:"v"} {gaps|avg:"v":false} {gaps|avg:"v":true:0} {gaps|min:"v":true:1}',
      '4.5 4.5 3 1',
    ],
    ['{#gaps|break:"v":"asc":"first"}[{break[0].v}]{/}', '[][3][6]'],
    ['{#gaps|sort:"v":"desc"}{#sorted}[{v}]{/}{/}', '[6][3][]'],
    [
      '{[0.1, 0.2]|sum} {(["10", "9"]|sort).join()} {["2025-03-01", "2024-12-31"]|min}',
      '0.3 9,10 2024-12-31',
    ],
  ])('%s gives %s', async (template, expected) => {
    const data = {
      rows,
      kilos: 99,
      limit: 5,
      column: 'kilos',
      empty: [],
      gaps: [{ v: 6 }, { v: null }, { v: 3 }],
    };
    expect(await renderText('txt', template, data)).toMatchObject({ text: expected, codes: [] });
  });

  it('sort by the alphabet of the locale, and leave the data as it was', async () => {
    const data = { names: ['Zoe', 'Åsa', 'bo'] };
    expect(await print('{(names|sort).join()}', data)).toBe('Åsa,bo,Zoe');
    expect(await print('{(names|sort).join()}', data, { locale: 'sv-SE' })).toBe('bo,Zoe,Åsa');
    expect(data.names).toEqual(['Zoe', 'Åsa', 'bo']);
  });

  it('warn of a key that no item has, and of text among numbers', async () => {
    expect(await problems('{rows|sum:"kilo"}', { rows })).toEqual(['unknown-key at kilo']);
    expect(await problems('{rows|sum:"kind"}', { rows })).toEqual(['wrong-type at "kind"']);
  });
});
