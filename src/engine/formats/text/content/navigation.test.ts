import { expect, it } from 'vitest';
import { renderText } from '../../../../../test/text.ts';

const data = {
  a: 'x <y>',
  a_font_family: "Bad';}<",
  a_underline: true,
  a_font_size: '9pt',
  url: 'https://example.com/a_(b)',
  url_text: 'a]b',
};

it.each([
  [
    'html',
    '{style a}',
    `<span style="font-family:'Bad\\00003b\\00007d\\00003c';font-size:9pt;text-decoration:underline">x &lt;y&gt;</span>`,
  ],
  ['html', '<p title="{style a} {*url}">', '<p title="x &lt;y&gt; a]b">'],
  ['csv', '{style a},{*url}{?true}', 'x <y>,a]b'],
  ['md', '{*url}', '[a\\]b](https://example.com/a_%28b%29)'],
  ['html', '{*url}', '<a href="https://example.com/a_(b)">a]b</a>'],
  ['html', 'a{?true}b', 'a<span style="display:block;page-break-after:always"></span>b'],
  [
    'html',
    '<body>a{+a}</body>',
    '<body>a<sup><a href="#note-1">1</a></sup><hr><ol class="footnotes"><li id="note-1">x &lt;y&gt;</li></ol>\n</body>',
  ],
  [
    'html',
    '{~toc}<h1>A</h1><!-- <h1>no</h1> --><h3 class="x">B</h3><h1>C</h1><h4>D</h4>',
    '<nav><p><strong>Contents</strong></p><ul><li><a href="#heading-1">A</a><ul><li><a href="#heading-2">B</a></li></ul></li><li><a href="#heading-3">C</a></li></ul></nav>' +
      '<h1><a id="heading-1"></a>A</h1><!-- <h1>no</h1> --><h3 class="x"><a id="heading-2"></a>B</h3><h1><a id="heading-3"></a>C</h1><h4>D</h4>',
  ],
  [
    'md',
    '{~toc}\n\n# A\n```\n# no\n```\n## B',
    '**Contents**\n\n- [A](#heading-1)\n  - [B](#heading-2)\n\n# <a id="heading-1"></a>A\n```\n# no\n```\n## <a id="heading-2"></a>B',
  ],
])('.%s: %s', async (ending, template, text) => {
  expect(await renderText(ending, template, data)).toMatchObject({ text, codes: [] });
});

it('a watermark lies over the page, and its text stays text', async () => {
  const { text } = await renderText('md', '{watermark w}', {
    w: '*a*<b>',
    w_rotation: 30,
    w_opacity: '25%',
  });
  expect(text).toMatch(
    /^<span aria-hidden="true" style="position:fixed;.*rotate\(-30deg\);opacity:0\.25;.*">&#42;a&#42;&#60;b&#62;<\/span>$/,
  );
});
