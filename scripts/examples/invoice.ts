import { columns, footer, paragraph, RIGHT, spacing } from './markup.ts';
import { priceTable } from './price-table.ts';
import type { WordTemplate } from './word-file.ts';

const accent = '23407A';
const money = '|format:"$999G990D00"';
const date = '|formatDate:"MMM D, YYYY"';
const subtotal = '(lines|sum:"amount")';

function labelled(label: string, text: string, properties = ''): string {
  return paragraph(label, 'Label', properties) + paragraph(text, 'NoSpacing', properties);
}

export const invoice: WordTemplate = {
  accent,
  body: [
    columns(
      [5000, 4360],
      [
        [
          paragraph('Invoice', 'Title', spacing(0, 0)) + paragraph('No. {number}', 'Label'),
          paragraph('**{seller.name}**', 'NoSpacing', spacing(120, 0) + RIGHT) +
            paragraph('{seller.address}', 'Label', RIGHT),
        ],
      ],
    ),
    paragraph('', undefined, spacing(0, 320)),
    columns(
      [4360, 1700, 1700, 1600],
      [
        [
          labelled('Billed to', '**{customer.name}**') +
            paragraph('{customer.address}', 'NoSpacing'),
          labelled('Your order', '{customer.order}'),
          labelled('Issued', `{issued${date}}`),
          labelled('Due', `**{due${date}}**`, RIGHT),
        ],
      ],
    ),
    paragraph('{project}', 'Heading2', spacing(560, 120)),
    priceTable({
      widths: [5160, 1000, 1600, 1600],
      head: ['Description', 'Hours', 'Rate', 'Amount'],
      items: ['{#lines}{description}', '{hours}', `{rate${money}}`, `{amount${money}}{/lines}`],
      totals: [
        ['', '', 'Subtotal', `{lines|sum:"amount"${money}}`],
        ['', '', 'Tax {tax_rate}%', `{${subtotal} * tax_rate/100${money}}`],
        ['', '', '**Total due**', `**{${subtotal} * (1 + tax_rate/100)${money}}**`],
      ],
      accent,
      tint: 'EBF0F9',
    }),
    paragraph('How to pay', 'Heading2', spacing(560, 80)),
    paragraph(
      'Please pay by bank transfer to **{seller.bank}**, account **{seller.account}**, quoting **{number}**.',
    ),
    paragraph('{#note?}{note}{/}'),
    paragraph('Thank you for your business.'),
  ],
  footer: footer('{seller.name}  ·  {seller.email}  ·  {seller.phone}'),
};
