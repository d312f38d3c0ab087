import type { TagDefinition } from './definition.ts';

export const labelsTag: TagDefinition = {
  name: 'label sheet',
  spellings: [{ prefix: '-', needsPath: true }],
  help: 'Fills a sheet of labels from a list, over as many pages as it takes.',
  notes: `It stands in the first label of a Word table and has no closing tag. Each label shows one item, and may hold any tag that a cell can. An empty cell of the same size gets the first label's content, so one label is enough; smaller empty cells and rows are spacers. The rows repeat until the list ends. An empty list leaves no table.

A sheet from Word's mail merge works as it is. A \`MERGEFIELD\` prints the field that it names between « and », and follows the switches \`\\b\`, \`\\f\` and \`\\* Upper\`, \`Lower\`, \`Caps\` and \`FirstCap\`. \`NEXT\` starts a label. Other switches are ignored, and other fields, such as \`ADDRESSBLOCK\` and \`IF\`, stay as they are.

To print a number with its sign changed, write \`{(-x)}\`.`,
  examples: [
    {
      format: 'docx',
      template: '| {-guests}{name} | {name} |',
      data: { guests: [{ name: 'Imke' }, { name: 'Ravi' }, { name: 'Noor' }, { name: 'Olle' }] },
      output: '| Imke | Ravi |\n| Noor | Olle |',
    },
  ],
  fillsSheet: true,
  needsTableCell: true,
  whyUnsupported: (format) =>
    format === 'docx'
      ? undefined
      : 'label sheets work in Word templates only. Use # for a loop, or put brackets around a negative, as in (-price).',
};
