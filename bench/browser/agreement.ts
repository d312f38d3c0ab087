/** A template of 30 pages, none of which comes from a loop: headings, clauses, lists and tables, with tags throughout. */
import { footer, paragraph } from '../../scripts/examples/markup.ts';
import { priceTable } from '../../scripts/examples/price-table.ts';
import { wordFile } from '../../scripts/examples/word-file.ts';

const CHAPTERS = 10;
const CLAUSES = 4;
const accent = '2B3A55';
const money = '|format:"$999G990D00"';

function clause(site: string): string[] {
  return [
    paragraph(`Care of {${site}.name}`, 'Heading2'),
    paragraph(
      `From {${site}.start|formatDate:"MMMM D, YYYY"}, **{provider.name}** will look after {${site}.name} for **{client.name}**. The work is done on {${site}.visits} days of the year, at hours that the two parties agree a month ahead. Whoever can't keep a date tells the other within {notice_days} days, and offers two others in its place. Tools, fuel and the removal of waste are part of the price.`,
    ),
    paragraph(
      `{#${site}.is_listed}The site is protected, so nothing is felled or moved without the written consent of {authority}.{/}{^${site}.is_listed}No consent is needed for ordinary work.{/} The Provider keeps a record of each visit, with the names of those who took part and the materials that they used. {client.signer} may see that record at any time, and gets a copy of it at the end of each quarter.`,
    ),
    paragraph(`A foreman of {provider.name} is present throughout.`, 'ListBullet'),
    paragraph(`Damage is reported to {client.email} on the same day.`, 'ListBullet'),
    paragraph(`Gates are locked again by {${site}.closes}.`, 'ListBullet'),
    priceTable({
      widths: [4560, 1400, 1600, 1800],
      head: ['Service', 'Hours', 'Rate', 'Amount'],
      items: [`{#${site}.services}{title}`, '{hours}', `{rate${money}}`, `{hours*rate${money}}{/}`],
      totals: [['**Hours in all**', `**{${site}.services|sum:"hours"}**`, '', '']],
      accent,
      tint: 'EEF1F6',
    }),
    paragraph(
      `Each invoice names agreement {number} and is due within {payment_days} days. Work beyond these hours needs an order in writing, and is charged at the same rates. If the weather keeps the Provider from the site for more than two weeks, the parties will agree on how the lost days are made up.`,
    ),
  ];
}

const siteKey = (index: number): string => `site_${index + 1}`;

function chapter(index: number): string[] {
  const sites = Array.from({ length: CLAUSES }, (_, at) => siteKey(index * CLAUSES + at));
  return [
    paragraph(`District ${index + 1}`, 'Heading1', index > 0 ? '<w:pageBreakBefore/>' : ''),
    ...sites.flatMap(clause),
  ];
}

/** Word leaves revision marks on paragraphs and runs, and starts a new run wherever typing was resumed. */
function asWordSavesIt(xml: string): string {
  const run = '<w:r w:rsidRPr="00A41C7E">';
  return xml
    .replaceAll('<w:p>', '<w:p w:rsidR="005D2B19" w:rsidRDefault="005D2B19" w:rsidP="00A41C7E">')
    .replaceAll('<w:r>', run)
    .replaceAll(
      '. ',
      `. </w:t></w:r>${run}<w:rPr><w:lang w:val="en-US"/></w:rPr><w:t xml:space="preserve">`,
    );
}

export const agreement = wordFile({
  accent,
  numbersHeadings: true,
  header: paragraph('Agreement no. {number}', 'Header'),
  body: [
    paragraph('Grounds agreement 2027', 'Title'),
    ...Array.from({ length: CHAPTERS }, (_, index) => chapter(index)).flat(),
  ].map(asWordSavesIt),
  footer: footer('{provider.name}'),
});

function site(index: number): object {
  return {
    name: `Garden ${index + 1}`,
    start: `2027-03-${10 + (index % 19)}`,
    visits: 12 + index,
    is_listed: index % 3 === 0,
    closes: '6 pm',
    services: ['Mowing', 'Pruning', 'Planting', 'Watering'].map((title, at) => ({
      title,
      hours: 10 + index + at,
      rate: 42.5 + at,
    })),
  };
}

export const agreementData = {
  number: 'G-2027-114',
  provider: { name: 'Alder Quay Grounds' },
  client: { name: 'Falmouth Parks Trust', signer: 'Imogen Okafor', email: 'parks@trust.example' },
  authority: 'the county',
  notice_days: 5,
  payment_days: 30,
  ...Object.fromEntries(
    Array.from({ length: CHAPTERS * CLAUSES }, (_, index) => [siteKey(index), site(index)]),
  ),
};
