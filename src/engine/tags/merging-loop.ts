import type { TagDefinition } from './definition.ts';

export const mergingLoopTag: TagDefinition = {
  name: 'merging loop',
  spellings: [{ prefix: '##' }, { prefix: '=' }],
  help: 'Repeats rows, and merges the cells beside them.',
  notes: `\`{##x}\` and \`{=x}\` are the same, and close with \`{/x}\`. The cells before the opening tag's cell and after the closing tag's cell are merged down over all the rows, and their tags read the data around the loop. Merging loops nest. An empty list keeps one row, with the loop's own cells blank.

In HTML the tags stand around cells of one row, or inside its first and last cell, and the cells beside them get a \`rowspan\`. Anywhere else in HTML, \`{##x}\` is an ordinary section.`,
  examples: [
    {
      format: 'html',
      template: '<table><tr><th>{shelf}</th>{##jars}<td>{.}</td>{/jars}</tr></table>',
      data: { shelf: 'Top', jars: ['Plum', 'Quince'] },
      output:
        '<table><tr><th rowspan="2">Top</th><td>Plum</td></tr><tr><td>Quince</td></tr></table>',
    },
  ],
  opensSection: true,
  mergesCells: true,
  needsTableCell: true,
  whyUnsupported: (format) =>
    format === 'docx' || format === 'html'
      ? undefined
      : 'only Word and HTML tables can merge cells. Use # for an ordinary loop.',
};
