import { describe, expect, it } from 'vitest';
import { print, problems, renderText } from '../../../test/text.ts';

const data = {
  n: 6,
  s: 'ab',
  t: ' Pear tree ',
  zero: 0,
  no: false,
  none: null,
  tags: ['x', 'y'],
  cars: [{ make: 'Fiat' }],
  box: { size: { w: 3 } },
};

describe('expressions', () => {
  it.each([
    ['box.size.w', '3'],
    ['cars[0].make', 'Fiat'],
    ['cars.0.make', 'Fiat'],
    ['tags[n - 5]', 'y'],
    ['tags.length + s.length', '4'],
    ['this.n', '6'],
    ['zero', '0'],
    ['no', 'false'],
    ['none', ''],
    ['none.deeper', ''],
    ['n*1.5', '9'],
    ['s+n', 'ab6'],
    ['none + "kg"', 'kg'],
    ['n%4', '2'],
    ['2 + n * (1 - 3)', '-10'],
    ['"4" * n', '24'],
    ['n>1 && s', 'ab'],
    ['none || "-"', '-'],
    ['(!tags)', 'false'],
    ['n == "6"', 'true'],
    ['" " == zero', 'true'],
    ['n === "6"', 'false'],
    ['none != null', 'false'],
    ['none.length > 0', 'false'],
    ["n>9 ? 'big' : n>5 ? 'fair' : 'small'", 'fair'],
    ['[1, n][1]', '6'],
    ['s.toUpperCase() + "C".toLowerCase()', 'ABc'],
    ['t.trim().substring(0, 4) + t.substr(-5, 2) + t.slice(-3, -1) + s.charAt(1)', 'Peartreeb'],
    [
      '[t.indexOf("r"), t.lastIndexOf("r"), t.includes("ear"), s.startsWith("a"), s.endsWith("a")].join()',
      '4,7,true,true,false',
    ],
    ['t.replace("Pear", "$&").trim()', '$& tree'],
    ['t.trim().split(" ")[1].concat("s", 1)', 'trees1'],
    ['n.toString().padStart(3, "0") + s.padEnd(3, ".") + s.repeat(2)', '006ab.abab'],
    ['(n/4).toFixed(2)', '1.50'],
    [
      '(1234.5).toPrecision(5) + " " + (1234.5).toExponential(1) + " " + (255).toString(16)',
      '1234.5 1.2e+3 ff',
    ],
    ['tags.concat("z", tags).slice(1, 4).join("+")', 'y+z+x'],
    ['tags.includes("y") && tags.indexOf("y")', '1'],
  ])('%s gives %s', async (expression, expected) => {
    expect(await renderText('txt', `{${expression}}`, data)).toMatchObject({
      text: expected,
      codes: [],
    });
  });
});

describe('numbers are decimal', () => {
  it.each([
    ['1.1*3', '3.3'],
    ['0.1+0.2 == 0.3', 'true'],
    ['(1.005).toFixed(2)', '1.01'],
    ['(-0.001).toFixed(2)', '0.00'],
    ['10/3', '3.33333333333333'],
    ['10/3*3', '10'],
    ['1/8', '0.125'],
    ['1e21', '1000000000000000000000'],
    ['0.00000012', '0.00000012'],
    ['9007199254740991 + 2', '9007199254740993'],
  ])('%s gives %s', async (expression, expected) => {
    expect(await print(`{${expression}}`)).toBe(expected);
  });

  it('prints long numbers of the data as typed', async () => {
    const json = '{"id": 9007199254740993, "rate": 0.12345678901234567891}';
    expect(await print('{id} {id+1} {rate} {id == 9007199254740992}', json)).toBe(
      '9007199254740993 9007199254740994 0.12345678901234567891 false',
    );
    expect(await print('{id}', { id: 9007199254740993n })).toBe('9007199254740993');
  });
});

describe('values that are missing or wrong', () => {
  it('prints nothing for a missing key or a null, and warns of the missing key only', async () => {
    const { text, diagnostics } = await renderText('txt', '{#people}[{middle}]{/}', {
      people: [{ middle: null }, {}],
    });
    expect(text).toBe('[][]');
    expect(diagnostics).toMatchObject([
      { code: 'missing-field', severity: 'warning', message: expect.stringContaining('people[1]') },
    ]);
  });

  it('does not warn of a field that is tested and only sometimes there', async () => {
    expect(
      await problems('{#rows}{#note}{note}{/}{note ? note : "-"}{/}', {
        rows: [{ note: 'a' }, {}],
      }),
    ).toEqual([]);
  });

  it('says which list has a field that is out of reach', async () => {
    const { diagnostics } = await renderText('txt', '{make}', data);
    expect(diagnostics[0].message).toContain('Wrap it in {#cars}');
  });

  it.each([
    ['{box}', 'not-printable at {box}'],
    ['{tags}', 'not-printable at {tags}'],
    ['{box.size.h}', 'unknown-field at h'],
    ['{s * 2}', 'wrong-type at s'],
    ['{tags.trim()}', 'wrong-type at trim'],
    ['{n / zero}', 'division-by-zero at n / zero'],
  ])('%s prints nothing and warns', async (template, expected) => {
    expect(await print(template, data)).toBe('');
    expect(await problems(template, data)).toEqual([expected]);
  });

  it('never reads its own output as a template', async () => {
    expect(await print('{#ok}{note}{/ok}', { ok: true, note: 'see {x}', x: 1 })).toBe('see {x}');
  });
});

describe('the sandbox', () => {
  it.each([
    'constructor',
    's.constructor',
    'this["__proto__"]',
    'tags.map',
    'box["constr" + "uctor"].name',
    'secret',
    'run',
  ])('gives nothing for %s', async (expression) => {
    const guarded = Object.assign(Object.create({ secret: 'inherited' }), data, {
      run: () => 'called',
    });
    expect(await print(`{${expression}}`, guarded)).toBe('');
  });

  it.each(['s.constructor("x")', 'tags.push(1)', 'run()'])(
    'refuses the call %s',
    async (expression) => {
      expect((await renderText('txt', `{${expression}}`, data)).codes).toEqual(['unknown-method']);
    },
  );

  it('lets no key change a prototype', async () => {
    expect(
      await print(
        '{this["__proto__"].a}{a}{#{"__proto__": {b: 2}}}{b}{/}',
        '{"__proto__": {"a": 1},}',
      ),
    ).toBe('1');
  });

  it.each(['{#1000000000|loop}x{/}', '{#3000|loop}{#3000|loop}{/}{/}', '{"x".repeat(1e9)}'])(
    'stops %s',
    async (template) => {
      expect((await renderText('txt', template)).codes).toEqual(['limit-exceeded']);
    },
  );
});
