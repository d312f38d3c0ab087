import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from './properties/check.ts';
import { compile } from '../src/engine/index.ts';
import { openSession } from './assist.ts';
import { order } from './lint.ts';
import { textFile } from './text.ts';
import { table, wordFile } from './word.ts';

const data = [
  { ...order, mask: '9X', size: -1 },
  { ...order, total: 'n/a', mask: '990', items: [{ title: 'a' }, 5, null] },
];

const name = fc.constantFrom(
  ...Object.keys(data[0]),
  'title',
  'price',
  'maker',
  'sorted',
  'break',
  'items_index',
  'totl',
  'this',
  '.',
  'd',
  '__proto__',
);
const piece = fc.oneof(
  name,
  fc.constantFrom(
    ...'{ } {{ }} {# {^ {/ {/} {% %} {@ {: | : . .. ../ " \' “ ( ) [ ] , ? = == + * ! $ _ < > \\ 0 1 ` #each if for in endif else sum sort format formatDate join'.split(
      ' ',
    ),
    ' ',
    '\n',
  ),
  fc.string({ unit: 'grapheme', maxLength: 2 }),
);
const noise = fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));

const { template } = fc.letrec((tie) => {
  const joined = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
      .map((texts) => texts.join(''));
  const argument = fc.oneof(name, fc.constantFrom('"price"', '"990"', '"YYYY"', '2'));
  return {
    operand: fc.oneof(
      { maxDepth: 3 },
      name,
      name,
      argument,
      joined(tie('operand'), fc.constantFrom('.name', '[0]', '.length', '.trim()', '["x"]')),
      joined(tie('operand'), fc.constantFrom('.toFixed(', '.slice(', '.join('), argument, ')'),
      joined('(', tie('expression'), ')'),
      joined(
        tie('operand'),
        fc.constantFrom(' + ', ' / ', ' === ', ' && ', ' || ', ' ? 1 : '),
        tie('operand'),
      ),
    ),
    expression: fc.oneof(
      tie('operand'),
      joined(
        tie('operand'),
        fc.constantFrom(
          '|sum:',
          '|sort:',
          '|break:',
          '|group:',
          '|format:',
          '|formatDate:',
          '|max:',
        ),
        argument,
      ),
    ),
    part: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('text ', '\n'),
      joined('{', tie('expression'), '}'),
      joined(fc.constantFrom('{#', '{^'), tie('expression'), '}', tie('template'), '{/}'),
    ),
    template: fc.array(tie('part'), { maxLength: 3 }).map((parts) => parts.join('')),
  };
});

const ending = fc.constantFrom('txt', 'md', 'html', 'csv', 'docx');

function fileOf(text, format) {
  if (format !== 'docx') return textFile(`a.${format}`, text);
  // Text that starts with "<" would be taken for XML by the builders.
  const [first, second = '', ...rest] = text.split('\n').map((line) => ` ${line}`);
  return wordFile([table([first, second]), ...rest, '']);
}

it('no text makes the parser, the linter or an editing aid throw, and every place lies in the text', async () => {
  const texts = fc
    .array(fc.oneof(noise, template), { maxLength: 3 })
    .map((parts) => parts.join(''));
  await check(
    fc.asyncProperty(
      texts,
      ending,
      fc.constantFrom('{ }', '{ }', '{{ }}', '< >'),
      fc.boolean(),
      async (typed, format, delimiters, hasSchema) => {
        const session = await openSession(await fileOf(typed, format), { data, delimiters });
        if (hasSchema) session.setSchema(session.generating.generate('schema-from-template'));
        const { text } = session.edit([]).view;
        for (const { location, fixes } of (await session.check(0)).filter(
          ({ location }) => location.source === 'template',
        )) {
          for (const { start, end } of [location, ...fixes.flatMap(({ edits }) => edits)])
            expect(0 <= start && start <= end && end <= text.length).toBe(true);
        }
        for (let offset = 0; offset <= text.length; offset++) {
          const caret = { source: 'template', offset };
          const { span } = session.assisting.complete(caret) ?? {
            span: { start: offset, end: offset },
          };
          expect(span.start <= offset && offset <= span.end).toBe(true);
          session.assisting.hover(caret, 1);
          session.assisting.definition(caret, 0);
          session.assisting.rename(caret, 'renamed');
          session.assisting.insertion(['items', 'title'], offset, false);
        }
        expect(JSON.parse(session.generating.generate('data-from-template'))).toBeTypeOf('object');
      },
    ),
    300,
  );
});

it('no data or schema makes the linter or completion throw', async () => {
  const keyword = fc.constantFrom(
    ...'type properties items prefixItems required enum const $ref $defs $id allOf anyOf oneOf not if then format minimum additionalProperties examples dependencies a'.split(
      ' ',
    ),
  );
  const { node } = fc.letrec((tie) => ({
    node: fc.dictionary(keyword, tie('value'), { maxKeys: 3 }),
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('object', 'array', 'string', '#', '#/$defs/a', true, null, 1),
      tie('node'),
      fc.array(tie('node'), { maxLength: 2 }),
    ),
  }));
  await check(
    fc.asyncProperty(
      node,
      fc.oneof(
        node.map((value) => JSON.stringify(value)),
        noise,
      ),
      async (schema, json) => {
        const session = await openSession(textFile('a.txt', '{a.a} {#items}{type}{/}'), {
          data: json,
          schema,
        });
        expect(await session.check(0)).toBeInstanceOf(Array);
        session.assisting.fields();
        session.generating.generate('data-from-schema');
        for (let offset = 0; offset <= json.length; offset++)
          session.assisting.complete({ source: 'data', offset });
      },
    ),
    300,
  );
});

it('a template with no lint error renders without one', async () => {
  let all = 0;
  let clean = 0;
  await check(
    fc.asyncProperty(template, ending, async (text, format) => {
      const compiled = await compile(await fileOf(text, format));
      all++;
      const isError = ({ severity }) => severity === 'error';
      if ((await compiled.lint({ data })).some(isError)) return;
      clean++;
      for (const record of [0, 1])
        expect((await compiled.render(data, { record })).diagnostics.filter(isError)).toEqual([]);
    }),
    900,
  );
  expect(clean).toBeGreaterThan(all / 4);
});
