import { columns, footer, paragraph, RIGHT, spacing } from './markup.ts';
import { priceTable } from './price-table.ts';
import type { WordTemplate } from './word-file.ts';

const accent = '1E5E4B';
const money = '|format:"$9G990D00"';

export const letter: WordTemplate = {
  accent,
  header:
    columns(
      [5600, 3760],
      [
        [
          paragraph('Alder Quay Botanic Garden', 'Letterhead') +
            paragraph('Open every day since 1911', 'Label'),
          ['40 Conservatory Road', 'Portland, ME 04102', 'members@alderquay.example']
            .map((line) => paragraph(line, 'Label', RIGHT))
            .join(''),
        ],
      ],
    ) + paragraph('', 'Header'),
  body: [
    paragraph('{date|formatDate:"MMMM D, YYYY"}', undefined, spacing(560, 280)),
    paragraph('**{member.first_name} {member.last_name}**', 'NoSpacing'),
    paragraph('{member.address}'),
    paragraph('Your membership for the year ahead', 'Heading1', spacing(420, 160)),
    paragraph('Dear {member.first_name},'),
    paragraph(
      'Thank you for {member.years} years with us. This year, members like you helped to reglaze the fern house and to bring 4,000 schoolchildren into the garden. Your membership renews on **{renews_on|formatDate:"MMMM D"}**, as set out below.',
      undefined,
      spacing(0, 200),
    ),
    priceTable({
      widths: [7360, 2000],
      head: ['Item', 'Price'],
      items: ['{#items}{name}', `{price${money}}{/items}`],
      totals: [['**Total for the year**', `**{items|sum:"price"${money}}**`]],
      accent,
      tint: 'EAF3EF',
    }),
    paragraph(
      '{#auto_renew}There is nothing you need to do: we will charge your card ending in {card}.{/}{^auto_renew}To renew, please call us or stop at the gatehouse on your next visit.{/}',
      undefined,
      spacing(280, 150),
    ),
    paragraph('As a member, you are invited to:', undefined, `<w:keepNext/>${spacing(0, 80)}`),
    paragraph('{#events}**{title}**, {day|formatDate:"dddd, MMMM D"}', 'ListBullet'),
    paragraph('{/events}**Talks in the library**, on the first Sunday of each month', 'ListBullet'),
    paragraph('We look forward to seeing you among the magnolias.', undefined, spacing(160, 150)),
    paragraph('Warm regards,', undefined, `<w:keepNext/>${spacing(0, 360)}`),
    paragraph('**{sender.name}**', 'NoSpacing', '<w:keepNext/>'),
    paragraph('{sender.role}', 'Label'),
  ],
  footer: footer(
    'Alder Quay Botanic Garden is a nonprofit organization. Member no. {member.number}',
  ),
};
