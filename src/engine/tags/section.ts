import type { TagDefinition } from './definition.ts';

export const sectionTag: TagDefinition = {
  name: 'section',
  spellings: [{ prefix: '#' }],
  help: 'Repeats for each item of a list, or shows once if the value is true or an object. With its ends in different cells, it repeats the row.',
  notes:
    'With `{#x?}`, a Word paragraph that the section leaves empty goes too. See [Formats](formats.md) for what repeats.',
  examples: [
    {
      format: 'docx',
      template: '| {#rows}{name} | {price}{/rows} |',
      data: {
        rows: [
          { name: 'Tea', price: 3 },
          { name: 'Cake', price: 4 },
        ],
      },
      output: '| Tea | 3 |\n| Cake | 4 |',
    },
  ],
  opensSection: true,
};
