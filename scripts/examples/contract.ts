import { columns, footer, paragraph, spacing } from './markup.ts';
import type { WordTemplate } from './word-file.ts';

const accent = '2B3A55';
const money = '|format:"$999G990D00"';

function signature(party: string): string {
  return (
    paragraph(`For **{${party}.name}**`, undefined, `<w:keepNext/>${spacing(240, 560)}`) +
    paragraph('______________________________', 'NoSpacing', '<w:keepNext/>') +
    paragraph(`{${party}.signer}`, 'Label')
  );
}

export const contract: WordTemplate = {
  accent,
  numbersHeadings: true,
  header: paragraph('{watermark status}Agreement no. {number}', 'Header'),
  body: [
    paragraph('Maintenance agreement', 'Title', spacing(1200, 200)),
    paragraph(
      'This agreement is made on {date|formatDate:"MMMM D, YYYY"} between **{provider.name}** (“the Provider”) and **{client.name}** (“the Client”), for the care of {site}.',
      undefined,
      spacing(0, 480),
    ),
    paragraph('{~contents}'),
    paragraph('Services', 'Heading1', '<w:pageBreakBefore/>'),
    paragraph(
      'The Provider will perform these services, for the fees in {link "Fees and payment":fees}.{#services}',
    ),
    paragraph('{title}', 'Heading2'),
    paragraph('{scope}{#note}{+note}{/note}{/services}'),
    paragraph('{target "Fees and payment":fees}', 'Heading1'),
    paragraph(
      `The Client will pay **{services|sum:"fee"${money}}** a year, in four equal parts, each within {payment_days} days of its invoice.{+tax_note}`,
    ),
    paragraph('{?include contract-terms}'),
    paragraph('Signatures', 'Heading1'),
    columns([4680, 4680], [[signature('provider'), signature('client')]]),
    paragraph('', 'NoSpacing'),
  ],
  footer: footer('{provider.name}  ·  {*provider.site}'),
};

export const contractTerms: WordTemplate = {
  accent,
  numbersHeadings: true,
  body: [
    paragraph('Term and notice', 'Heading1'),
    paragraph(
      'This agreement runs for {term_months} months from its date. Either party may end it earlier with {notice_days} days’ notice in writing.',
    ),
    paragraph('Liability', 'Heading1'),
    paragraph(
      'The Provider carries insurance for its work, and will make good any damage that it causes. Neither party is liable for delays that are beyond its control.',
    ),
  ],
};
