import { describe, expect, it } from 'vitest';
import { applyFix, print, problems, renderText } from '../../../test/text.ts';

describe('reading tags', () => {
  it.each([
    ['{ }', '{#a}{b}{/a}'],
    ['{{ }}', '{{#a}}{{b}}{{/a}}'],
    ['< >', '<#a><b></a>'],
    ['<< >>', '<<#a>><<b>><</a>>'],
  ])('takes the delimiters %s', async (delimiters, template) => {
    const result = await renderText('txt', template, { a: [{ b: 1 }, { b: 2 }] }, { delimiters });
    expect(result).toMatchObject({ text: '12', codes: [] });
  });

  it('leaves single braces alone under double ones', async () => {
    expect(await print('{a} {{a}}', { a: 1 }, { delimiters: '{{ }}' })).toBe('{a} 1');
  });

  it('reads > in parentheses as an operator under angle brackets', async () => {
    expect(await print('<#(n > 1)>many</> 2 > 1', { n: 2 }, { delimiters: '< >' })).toBe(
      'many 2 > 1',
    );
  });

  it.each([
    ['{#status == “paid”}yes{/}', 'yes'],
    ['{#status == ‘paid’}yes{/}', 'yes'],
    ['{#status == „paid“}yes{/}', 'yes'],
    ['{#status == ”paid”}yes{/status == "paid"}', 'yes'],
    ['{#status == "paid”}yes{/}', 'yes'],
    ['{“it’s ” + status}', 'it’s paid'],
    ['{‘it’s ’ + status}', 'it’s paid'],
    ['{"say “hi” "}', 'say “hi” '],
    ['{status ? “yes” : “no”}', 'yes'],
  ])('takes the curly quotes of %s', async (template, expected) => {
    expect(await print(template, { status: 'paid' })).toBe(expected);
  });

  it('reads a no-break space as a space', async () => {
    expect(await print('{#qty\u00A0>\u00A01}many{/}', { qty: 2 })).toBe('many');
  });

  it('takes names in any script, and other keys in brackets', async () => {
    const data = { prénom: 'Zoé', 名前: '葵', नाम: 'आशा', 'Zip code': '02110', "it's": 1 };
    expect(await print(`{prénom} {名前} {नाम} {this["Zip code"]} {this["it's"]}`, data)).toBe(
      'Zoé 葵 आशा 02110 1',
    );
  });

  it('prints braces through a string', async () => {
    expect(await renderText('txt', '{"{"}a{"}"} {"{x}"}')).toMatchObject({
      text: '{a} {x}',
      codes: [],
    });
  });

  it('tells keywords from fields of the same name', async () => {
    const data = { style: 'a', link: 'b', target: 2, price: 3 };
    expect(
      await print('{style}{link + "c"}{target * 2}{-price * 2}{(-price)} ${price}', data),
    ).toBe('abc4-6-3 $3');
  });
});

describe('mistakes', () => {
  it('finds a typo, an unclosed tag, an empty one and doubled braces in one pass', async () => {
    const template = '{custmer} {name\n{} {{name}} {name}';
    const { text, diagnostics } = await renderText('txt', template, { customer: 'A', name: 'B' });
    expect(diagnostics.map(({ code, location }) => [code, location.line, location.column])).toEqual(
      [
        ['unknown-field', 1, 2],
        ['unclosed-tag', 1, 11],
        ['empty-tag', 2, 1],
        ['doubled-delimiters', 2, 4],
      ],
    );
    expect(diagnostics[0].message).toContain('Did you mean "customer"?');
    expect(text).toBe(' {name\n{} {{name}} B');
  });

  it.each([
    ['a} b', 'unopened-tag at }'],
    ['{a}}', 'unopened-tag at }'],
    ['{a +}', 'bad-expression at +'],
    ['{a + * b}', 'bad-expression at *'],
    ['{first name}', 'bad-expression at name'],
    ['{#a = 1}x{/}', 'bad-expression at ='],
    ['{a + "b}', 'bad-expression at "b'],
    ['{a[0}', 'bad-expression at 0'],
    ['{a|fromat:"9"}', 'unknown-filter at fromat'],
    ['{a.shout()}', 'unknown-method at shout'],
    ['{shout(a)}', 'unknown-method at shout'],
    ['{a.trim(1)}', 'bad-arguments at trim'],
    ['{a|format}', 'bad-arguments at format'],
    ['{a|format:"#,##0"}', 'bad-arguments at "#,##0"'],
    ['{#a}x', 'unclosed-section at {#a}'],
    ['x{/a}', 'unopened-section at {/a}'],
    ['{#a}x{/b}', 'mismatched-section at {/b}'],
    ['{#a}{#b}x{/a}', 'unclosed-section at {#b}'],
    ['{#a}{/b}{/a}', 'unopened-section at {/b}'],
    ['{#a}{#b}{/a}{/b}', 'crossing-sections at {/b}'],
    ['{#a x{/a}', 'unclosed-tag at {#a'],
    ['{#a}x{/a', 'unclosed-tag at {/a'],
    ['{#a >}x{/}', 'bad-expression at >'],
  ])('gives %s one finding', async (template, expected) => {
    expect(await problems(template)).toEqual([expected]);
  });

  it.each([
    ['{name and', '{name} and'],
    ['{{name}}', '{name}'],
    ['{#a}x{/b}', '{#a}x{/a}'],
    ['{#a|sort:"b c"}x{/b}', '{#a|sort:"b c"}x{/a|sort:"b c"}'],
    ['{#a = 1}x{/}', '{#a == 1}x{/}'],
    ['{a|summ}', '{a|sum}'],
    ['{Name}', '{name}'],
    ['{zip_code}', '{this["Zip code"]}'],
  ])('mends %s', async (template, expected) => {
    const { diagnostics } = await renderText('txt', template, { name: 'A', a: [], 'Zip code': 1 });
    expect(applyFix(template, diagnostics[0].fixes[0])).toBe(expected);
  });

  it.each(
    `?pdfinclude_x ?form_x $d3_x hide_x >x`
      .split(/\s+/)
      .map((body) => `{${body.replace(/(?<=\w)_(?=\w)/, ' ')}}`),
  )('says that %s is not supported', async (tag) => {
    expect(await problems(tag)).toEqual([`unsupported-tag at ${tag}`]);
  });

  it('pairs the sections that are not supported, and blames only their start', async () => {
    expect(await problems('{##a}{/a}{=b}{/b}{:c}{/c}')).toEqual(
      ['{##a}', '{=b}', '{:c}'].map((tag) => `unsupported-tag at ${tag}`),
    );
  });

  it('refuses expressions and sections that are nested too deeply', async () => {
    expect(await problems(`{${'('.repeat(500)}a${')'.repeat(500)}}`)).toEqual([
      'limit-exceeded at (',
    ]);
    expect(await problems('{#a}'.repeat(101) + '{/}'.repeat(101))).toEqual([
      'limit-exceeded at {#a}',
    ]);
    expect(await problems(`{a${'.b'.repeat(20_000)}}`)).toHaveLength(1);
  });
});
