import { describe, expect, it } from 'vitest';
import { png, shownFiles, withOptions } from '../../../test/pictures.ts';
import { validate } from '../../../test/read-word.ts';
import { renderWord } from '../../../test/render-word.ts';
import { renderText } from '../../../test/text.ts';
import { footnote, footnoteReference, p, table, textBox } from '../../../test/word.ts';
import { markdown } from '../formats/text/markdown-html.ts';

const EMU_PER_PIXEL = 9525;
const word = (options, value = png(), body = '{%x}') =>
  renderWord(body, withOptions(value, options));
const pixelSize = (document) =>
  ['cx', 'cy'].map((side) => Math.round(document.values('extent', side)[0] / EMU_PER_PIXEL));
const text = async (ending, template, options?) =>
  (await renderText(ending, template, withOptions(png(), options))).text.replaceAll(
    `data:image/png;base64,${png()}`,
    'URI',
  );

describe('in Word', () => {
  it.each([
    [{}, 40, 20],
    [{ width: 80 }, 80, 40],
    [{ height: '1in' }, 192, 96],
    [{ width: '2.54cm', height: '72pt' }, 96, 96],
    [{ width: '5em', height: '25.4mm' }, 80, 96],
    [{ width: 80, height: 80, maintain_aspect_ratio: true }, 80, 40],
    [{ width: 80, maintain_aspect_ratio: false }, 80, 20],
    [{ max_width: 20 }, 20, 10],
    [{ max_width: 500 }, 40, 20],
    [{ width: 200, max_height: 50 }, 100, 50],
    [{ width: 700 }, 700, 350],
  ])('sizes a picture of 40 by 20 with %j', async (options, width, height) => {
    expect(pixelSize(await word(options))).toEqual([width, height]);
  });

  it('fits a picture to the page or cell', async () => {
    expect(pixelSize(await word({}, png(1248, 20)))).toEqual([624, 10]);
    expect(pixelSize(await word({}, png(20, 1728)))).toEqual([10, 864]);
    expect(pixelSize(await word({ rotation: 90 }, png(1728, 20)))).toEqual([864, 10]);
    expect(pixelSize(await word({}, png(400, 200), table(['{%x}'])))).toEqual([119, 59]);
  });

  it('describes, turns, fades and links it', async () => {
    const { values, parts } = await word({
      alt_text: 'A "flag" <1>',
      rotation: -30,
      transparency: '25%',
      url: 'https://example.com/?a=1&b=2',
    });
    expect(values('docPr', 'descr')).toEqual(['A "flag" <1>']);
    expect(values('xfrm', 'rot')).toEqual([String(330 * 60_000)]);
    expect(Number(values('effectExtent', 't')[0])).toBeGreaterThan(0);
    expect(values('alphaModFix', 'amt')).toEqual(['75000']);
    expect(values('hlinkClick', 'id')).toHaveLength(1);
    expect(parts['word/_rels/document.xml.rels']).toContain('https://example.com/?a=1&amp;b=2');
  });

  it.each([
    ['default', /<wp:inline/],
    ['square', /<wp:wrapSquare/],
    ['top-bottom', /<wp:wrapTopAndBottom/],
    ['front', /behindDoc="0".*<wp:wrapNone/],
    ['behind', /behindDoc="1".*<wp:wrapNone/],
  ])('wraps text as %s', async (wrap_text, pattern) => {
    expect((await word({ wrap_text })).xml).toMatch(pattern);
  });

  it('reports a bad unit or link, and still shows the picture', async () => {
    const document = await word({ width: '3 furlongs', url: 'javascript:go()' });
    expect(document.codes.toSorted()).toEqual(['bad-option-value', 'unsafe-value']);
    expect([pixelSize(document), document.values('hlinkClick', 'id')]).toEqual([[40, 20], []]);
  });

  it.each(['width', 'height', 'max_width'])(
    'reports a %s of 0, and leaves it aside',
    async (key) => {
      const document = await word({ [key]: 0 });
      expect([document.codes, pixelSize(document)]).toEqual([['bad-option-value'], [40, 20]]);
    },
  );

  it.each(['NaN', 'Infinity', 1e300, -5, 0.0001, 33.333])(
    'writes whole, finite sizes for a width of %s',
    async (width) => {
      const { values } = await word({ width });
      for (const size of [...values('extent', 'cx'), ...values('extent', 'cy')])
        expect(size).toMatch(/^[1-9]\d{0,9}$/);
      expect(values('extent', 'cx')).toHaveLength(1);
    },
  );

  it.each([null, ''])('prints nothing for %j', async (value) => {
    const { xml, codes } = await word({}, value, 'a {%x} b');
    expect([xml.includes('drawing>'), codes]).toEqual([false, []]);
  });

  it('stores a picture once, wherever it shows, and passes the validator', async () => {
    const rows = ['square', 'top-bottom', 'front', 'behind', 'inline'].map((wrap_text) =>
      withOptions(png(), {
        wrap_text,
        rotation: 45,
        transparency: 10,
        url: 'tel:123',
        alt_text: 'A',
      }),
    );
    const document = await renderWord(
      [table(['{#rows}{%x}', '{|code}{/}']), p(textBox('{%x}'), footnoteReference(1))],
      {
        rows,
        code: 'A-1',
        ...withOptions(`data:image/png;base64,${png()}`, { wrap_text: 'square' }),
      },
      { parts: { header1: p('{%x}'), footnotes: footnote(1, '{%x}') } },
    );
    expect(Object.keys(document.parts).filter((path) => path.includes('media'))).toHaveLength(2);
    expect(await shownFiles(document, 'header1')).toHaveLength(1);
    expect(document.parts['word/footnotes.xml']).toContain('<wp:inline');
    expect(document.values('anchor', 'behindDoc')).toHaveLength(4);
    expect(await validate(document.bytes)).toEqual([]);
  });
});

describe('in text', () => {
  it('writes an element with every option in HTML', async () => {
    const options = {
      width: 80,
      alt_text: '"A"',
      url: 'https://example.com',
      transparency: 40,
      rotation: 90,
      wrap_text: 'top-bottom',
    };
    expect(await text('html', '{%x}', options)).toBe(
      '<a href="https://example.com"><img src="URI" alt="&quot;A&quot;" width="80" height="40" style="display:block;opacity:0.6;transform:rotate(90deg);margin:20px -20px"></a>',
    );
  });

  it('gives only the URI in an attribute or address', async () => {
    expect(await text('html', '<img src="{%x}">')).toBe('<img src="URI">');
    expect(await text('md', '![A]({%x})')).toBe('![A](URI)');
  });

  it("uses Markdown's own syntax where that is enough", async () => {
    expect(await text('md', '{%x}', { alt_text: 'a|b]', url: 'https://example.com/(1)' })).toBe(
      '[![a\\|b\\]](URI)](https://example.com/%281%29)',
    );
  });

  it('leaves the Markdown after a sized picture alone', async () => {
    const html = markdown.render(await text('md', '{%x}\n**Ada**', { width: 80 }));
    expect(html).toMatch(/width="80"[^]*<strong>Ada/);
  });

  it("says that plain text can't hold one", async () => {
    expect((await renderText('txt', '{%x}', { x: png() })).codes).toEqual(['unsupported-tag']);
  });
});
