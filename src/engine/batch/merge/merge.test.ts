import { describe, expect, it } from 'vitest';
import { renderAll } from '../../../../test/batch.ts';
import { textFile } from '../../../../test/text.ts';

const PEOPLE = [
  { name: 'Ada', colour: 'red' },
  { name: 'Bo', colour: 'blue' },
];

async function merge(ending, template, records = PEOPLE, options = {}) {
  return Buffer.from(
    await renderAll(textFile(`a.${ending}`, template), records, options),
  ).toString();
}

it('puts an empty line between texts', async () => {
  expect(await merge('txt', 'Hi {name}')).toBe('Hi Ada\n\nHi Bo\n');
});

describe('CSV', () => {
  it('has one heading and one byte order mark', async () => {
    expect(await merge('csv', '\uFEFFName;Colour\r\n{name};{colour}')).toBe(
      '\uFEFFName;Colour\r\nAda;red\r\nBo;blue\r\n',
    );
  });

  it('takes no row for a heading, even if two records are the same', async () => {
    expect(await merge('csv', '{name},in\n{name},out\n', [PEOPLE[0], PEOPLE[0]])).toBe(
      'Ada,in\nAda,out\n'.repeat(2),
    );
  });

  it('repeats a heading of columns only where it changes', async () => {
    const records = [['a'], ['a'], ['b']].map((days, n) => ({ days, n }));
    expect(await merge('csv', 'N,{:days}{.}{/days}\n{n},x\n', records)).toBe(
      'N,a\n0,x\n1,x\nN,b\n2,x\n',
    );
  });

  it('keeps the heading where the first record has no rows', async () => {
    const records = [{ rows: [] }, { rows: [{ n: 1 }, { n: 2 }] }];
    expect(await merge('csv', 'N,M\n{#rows}\n{n},0\n{/rows}\n', records)).toBe('N,M\n1,0\n2,0\n');
  });
});

describe('Markdown', () => {
  it('has a page break between documents, and one front matter', async () => {
    expect(await merge('md', '---\ntitle: {name}\n---\n# {name}\n')).toBe(
      '---\ntitle: Ada\n---\n# Ada\n\n<div style="page-break-after:always"></div>\n\n# Bo\n',
    );
  });

  it("keeps each document's link definitions apart", async () => {
    const merged = await merge('md', '[Pay][p], [p] or `[p]`\n\n[p]: https://example.org/{name}\n');
    expect(merged).toContain('[Pay][p_2], [p][p_2] or `[p]`\n\n[p_2]: https://example.org/Bo');
  });

  it('becomes one web page, in which notes lead into their own document', async () => {
    const page = await merge('md', '{name}{+colour}', PEOPLE, { output: 'html' });
    expect(page.match(/<\/?(html|body|main)\b/g)).toHaveLength(6);
    expect(page.match(/href="#[^"]*|<li id="[^"]*">\w+/g)).toEqual([
      'href="#note-1',
      '<li id="note-1">red',
      'href="#note-1_2',
      '<li id="note-1_2">blue',
    ]);
  });
});

describe('HTML', () => {
  const NEXT = '<div style="break-before:page;margin-top:4em">';

  it('has one head, and a new sheet for each document', async () => {
    expect(
      await merge(
        'html',
        '<html><head><title>{name}</title></head><body class="a"><p>{name}</p></body></html>',
      ),
    ).toBe(
      `<html><head><title>Ada</title></head><body class="a"><div><p>Ada</p></div>\n${NEXT}<p>Bo</p></div>\n</body></html>`,
    );
  });

  it("keeps styles with a record's values to its document, also without a body", async () => {
    expect(await merge('html', '<style>p { color: {colour} }</style><p>x</p>')).toBe(
      `<style>p { color: red }</style><div><p>x</p></div>\n${NEXT}<style>@scope {p { color: blue }}</style><p>x</p></div>\n`,
    );
  });
});
