import type { FormatName } from '../formats/format.ts';
import type { TagDefinition } from './definition.ts';
import { explained, flag } from './options.ts';

function whyUnsupported(format: FormatName): string | undefined {
  if (format === 'csv' || format === 'docx' || format === 'html') return undefined;
  return 'column loops work in Word, HTML and CSV templates only. Use # for an ordinary loop.';
}

export const columnsTag: TagDefinition = {
  name: 'column loop',
  spellings: [{ prefix: ':' }],
  help: 'Repeats along the line, with a column for each item of a list.',
  notes: `In Word and HTML it repeats whole cells, from the one with its opening tag to the one with its closing tag. In Word the two may be in different rows; it then repeats the rectangle between them. In CSV it repeats fields.

Loops over the same columns line up. A row with fewer items gets blank cells, and a cell in a row without a loop spans all the copies. An empty list takes its columns away, unless another row has text in them.

In Word each copy keeps its width, so the table grows; a table whose width is a percentage keeps that width. A row holds at most 63 cells. A \`#\` section around the loop repeats the row, even from within one cell.`,
  examples: [
    {
      format: 'docx',
      template: '| Stop | {:days}{.}{/days} |\n| {#stops}{name} | {:times}{.}{/times}{/stops} |',
      data: {
        days: ['Sat', 'Sun'],
        stops: [
          { name: 'Quay', times: ['8:10', '9:40'] },
          { name: 'Mill', times: ['8:25', '9:55'] },
        ],
      },
      output: '| Stop | Sat | Sun |\n| Quay | 8:10 | 9:40 |\n| Mill | 8:25 | 9:55 |',
    },
  ],
  options: {
    distribute: explained(
      flag,
      'In Word, the copies share the width that the cells have in the template. Default: false.',
    ),
  },
  needsTableCell: true,
  opensSection: true,
  repeatsColumns: true,
  whyUnsupported,
};
