import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openSession } from './assist.ts';

const EXAMPLES = ['letter.docx', 'invoice.docx', 'report.md', 'email.html'];
const SEED = 20270309;

function seeded(seed) {
  let state = seed;
  return (below) => (state = (state * 48271) % 2147483647) % below;
}

function spansOf(text, pattern) {
  return Array.from(text.matchAll(pattern), (match) => {
    const [start, end] = match.indices[1] ?? match.indices[0];
    return { start, end, text: text.slice(start, end), match };
  });
}

/** The first name of each tag, the last step of a path, and each filter's key. */
function names(text) {
  return [
    /\{[#^(]?([a-z_]{4,})\b(?!:)/dg,
    /\{[a-z_]+\.([a-z_]{4,})\}/dg,
    /\|(?:sum|sort|break):"(\w{4,})"/dg,
  ].flatMap((pattern) => spansOf(text, pattern));
}

function itemFields(value) {
  if (Array.isArray(value)) return Object.keys(value[0]);
  return typeof value === 'object' && value ? Object.values(value).flatMap(itemFields) : [];
}

function sectionsOf(text) {
  const [sections, stack] = [[], []];
  for (const tag of spansOf(text, /\{[#^/][^}]*\}/dg)) {
    if (tag.text.startsWith('{/')) sections.push(Object.assign(stack.pop(), { close: tag }));
    else stack.push({ open: tag, outer: stack.at(-1) });
  }
  return sections;
}

/** Each gives edits that plant one mistake. `at` is where it has to be reported, if not in the edit's text. */
const mistakes = {
  typo: (text, data, random) =>
    names(text).map((name) => {
      const at = 1 + random(name.text.length - 1);
      const typo =
        name.text.slice(0, at) + ['q', name.text[at] + 'q'][random(2)] + name.text.slice(at + 1);
      return {
        ...name,
        text: typo,
        codes: ['unknown-field', 'unknown-key', 'mismatched-section'],
        isMendable: true,
      };
    }),
  case: (text) =>
    names(text).map((name) => ({
      ...name,
      text: name.text.toUpperCase(),
      codes: ['wrong-case', 'mismatched-section', 'unknown-field'],
      isMendable: true,
    })),
  'dropped closer': (text) =>
    sectionsOf(text).map(({ open, close, outer }) => {
      // Inside a section that ends in {/}, nothing tells which of the two lost its end.
      const at = (outer?.close.text === '{/}' ? outer.open : open).start;
      return { ...close, text: '', codes: ['unclosed-section'], at };
    }),
  'dropped brace': (text) =>
    spansOf(text, /\{[a-z_.]+(\})[\s,<]/dg).map((brace) => ({
      ...brace,
      text: '',
      codes: ['unclosed-tag'],
      at: brace.match.index,
    })),
  'wrong scope': (text, data) => {
    const start = text.search(/\{[a-z_.]+\}/);
    const inLists = itemFields(data);
    return inLists
      .filter((name) => !(name in data))
      .map((name) => ({
        start,
        end: start,
        text: `{${name}} `,
        codes: ['field-in-list', 'unknown-field'],
      }));
  },
  'wrong type': (text) =>
    [
      ...spansOf(text, /\|(formatDate:"[^"]*")/dg).map((filter) => ({
        ...filter,
        text: 'format:"990"',
        at: text.lastIndexOf('{', filter.start) + 1,
      })),
      ...spansOf(text, /\{\w+\|(format:"[^"]*")/dg).map((filter) => ({
        ...filter,
        text: 'formatDate:"YYYY"',
        at: filter.match.index + 1,
      })),
    ].map((edit) => ({ ...edit, codes: ['wrong-type'] })),
};

describe.each(EXAMPLES)('%s', (name) => {
  const file = { name, bytes: readFileSync(`public/examples/${name}`) };
  const data = readFileSync(`public/examples/${name.replace(/\.\w+$/, '.json')}`, 'utf8');

  it('has no problem, also with the schema of its data and with sample data', async () => {
    const session = await openSession(file, { data });
    expect(await session.check(0)).toEqual([]);
    session.setSchema(session.generating.generate('schema-from-data'));
    expect(await session.check(0)).toEqual([]);
    session.setSchema(session.generating.generate('schema-from-template'));
    session.setData(session.generating.generate('data-from-template'));
    expect(await session.check(0)).toEqual([]);
  });

  it.each(Object.keys(mistakes))('each planted %s is found once, in its place', async (kind) => {
    const session = await openSession(file, { data });
    const { text } = session.edit([]).view;
    const planted = mistakes[kind](text, JSON.parse(data), seeded(SEED));
    expect(planted.length).toBeGreaterThan(0);

    for (const { start, end, text: typed, codes, at, isMendable } of planted) {
      session.edit([{ kind: 'edit', edits: [{ start, end, text: typed }] }]);
      const found = (await session.check(0)).filter(({ severity }) => severity !== 'hint');
      const about = `${typed} for ${text.slice(start, end)}`;
      expect(
        found.map(({ code }) => code),
        about,
      ).toEqual([expect.toBeOneOf(codes)]);
      if (at !== undefined) expect(found[0].location.start, about).toBe(at);
      if (at === undefined) expect(typed, about).toContain(found[0].location.excerpt);
      if (at === undefined)
        expect(found[0].location.start - start, about).toBe(
          typed.indexOf(found[0].location.excerpt),
        );
      if (isMendable) {
        expect(
          session.edit([{ kind: 'edit', edits: found[0].fixes[0]?.edits ?? [] }]).view.text,
          about,
        ).toBe(text);
      }
      while (session.edit([]).view.text !== text) session.edit([{ kind: 'undo' }]);
    }
  });
});
