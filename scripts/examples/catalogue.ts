import { border, footer, paragraph, RIGHT, spacing, table } from './markup.ts';
import { RULE } from './styles.ts';
import type { WordTemplate } from './word-file.ts';

const accent = '8A4B2D';

export const catalogue: WordTemplate = {
  accent,
  body: [
    paragraph('{maker}', 'Title', spacing(0, 40)),
    paragraph('{season}', 'Label', spacing(0, 200)),
    paragraph('{*auto introduction}', undefined, spacing(0, 240)),
    table(
      [2100, 5160, 2100],
      [
        {
          cells: [
            paragraph('{#products}{%picture}', 'NoSpacing'),
            paragraph('{name}', 'Heading2', spacing(0, 60)) +
              paragraph('{_description_}', undefined, spacing(0, 60)),
            paragraph('**{price|format:"$990D00"}**', 'NoSpacing', RIGHT) +
              paragraph('{style stock}', 'Label', spacing(0, 120) + RIGHT) +
              paragraph('{|ean}{/products}', 'NoSpacing', RIGHT),
          ],
          cellProperties: `<w:tcBorders>${border('top', 4, RULE)}</w:tcBorders>`,
        },
      ],
      { vertical: 160, horizontal: 60 },
    ),
    paragraph('Prices are per piece, without sales tax.', 'Label'),
  ],
  footer: footer('{maker}  ·  {season}'),
};

function picture(background: string, shapes: string): string {
  const shadow = '<ellipse cx="100" cy="156" rx="62" ry="6" fill="#000" opacity=".1"/>';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 200" width="200" height="200"><rect width="200" height="200" rx="10" fill="${background}"/>${shadow}${shapes}</svg>\n`;
}

export const cataloguePictures = {
  'mug.svg': picture(
    '#EFE7DC',
    '<path d="M128 78h10a22 22 0 0 1 0 48h-10" fill="none" stroke="#3F6B73" stroke-width="11"/><path d="M54 60h78v80a16 16 0 0 1-16 16H70a16 16 0 0 1-16-16z" fill="#4E8089"/><path d="M54 132h78v8a16 16 0 0 1-16 16H70a16 16 0 0 1-16-16z" fill="#C9A37E"/>',
  ),
  'bowl.svg': picture(
    '#E6EAE3',
    '<path d="M78 144h44v12H78z" fill="#A9805B"/><path d="M32 88h136a68 60 0 0 1-136 0z" fill="#C0693F"/><ellipse cx="100" cy="88" rx="68" ry="10" fill="#F3E9DA"/>',
  ),
  'vase.svg': picture(
    '#ECE6E8',
    '<path d="M86 38h28c-6 34 26 48 26 80 0 20-10 32-18 38H78c-8-6-18-18-18-38 0-32 32-46 26-80z" fill="#39465E"/><path d="M61 108h78a50 50 0 0 1 1 12H60a50 50 0 0 1 1-12z" fill="#D9C7A8"/>',
  ),
};
