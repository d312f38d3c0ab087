import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';

const markdown = new MarkdownIt({ html: true });
const pages = ['README.md', ...readdirSync('docs').map((name) => join('docs', name))];

const tokensOf = (page) => markdown.parse(readFileSync(page, 'utf8'), {});

/** As GitHub makes them of the headings. */
function anchorsOf(page) {
  const tokens = tokensOf(page);
  return tokens
    .filter((_token, index) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => children.map(({ content }) => content).join(''))
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
}

function localLinksOf(page) {
  return tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((address) => !/^[a-z]+:/.test(address));
}

function leadsSomewhere(page, address) {
  const [path, anchor] = address.split('#');
  const target = path === '' ? page : join(dirname(page), path);
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

it.each(pages.filter((page) => page.endsWith('.md')))('the links of %s lead somewhere', (page) => {
  expect(localLinksOf(page).filter((address) => !leadsSomewhere(page, address))).toEqual([]);
});
