import { columns, footer, paragraph, spacing, table } from './markup.ts';
import type { WordTemplate } from './word-file.ts';

const revenue = '(sales.rows|sum:"revenue")';
const NEW_PAGE = '<w:pageBreakBefore/>';

function keyFigure(label: string, value: string): string {
  return paragraph(label, 'Label') + paragraph(value, 'Letterhead');
}

export const quarterly: WordTemplate = {
  accent: '23407A',
  body: [
    paragraph('{company}', 'Label'),
    paragraph('Quarterly report, {period}', 'Title'),
    paragraph('{summary}', undefined, spacing(0, 240)),
    table(
      [3120, 3120, 3120],
      [
        {
          cells: [
            keyFigure('Revenue', '{sales.rows|sum:"revenue"|format:"FM$9G999G990"}'),
            keyFigure(
              'Against last year',
              `{(${revenue} / last_year - 1) * 100|format:"FMS990D0"}%`,
            ),
            keyFigure('Orders', '{sales.rows|sum:"orders"|format:"FM999G990"}'),
          ],
          cellProperties: '<w:shd w:val="clear" w:color="auto" w:fill="EBF0F9"/>',
        },
      ],
      { vertical: 140, horizontal: 200 },
    ),
    paragraph('Revenue', 'Heading1'),
    columns(
      [5460, 3900],
      [[paragraph('{$by_month}', 'NoSpacing'), paragraph('{$sales}', 'NoSpacing')]],
    ),
    paragraph('Sales by region', 'Heading1'),
    paragraph('{&sales&}'),
    paragraph('The month ahead', 'Heading1', NEW_PAGE),
    paragraph('{outlook}'),
    paragraph('{?CALENDAR plans}'),
  ],
  footer: footer('{company}  ·  {period}'),
};
