import { border, paragraph, spacing, table } from './markup.ts';
import { RULE } from './styles.ts';
import type { WordTemplate } from './word-file.ts';

/** In twentieths of a point: six labels fill the page. */
const LABEL_HEIGHT = 4200;

function label(start = ''): string {
  return [
    paragraph(`${start}From {sender.name}`, 'Label'),
    paragraph('{sender.address}', 'Label', spacing(0, 200)),
    paragraph('{name}', 'Heading2', `${spacing(0, 20)}<w:outlineLvl w:val="9"/>`),
    paragraph('{address}', undefined, spacing(0, 160)),
    paragraph('**{service}**  ·  {weight|format:"990D0"} lb', 'NoSpacing', spacing(0, 100)),
    paragraph('{|tracking}', 'NoSpacing'),
  ].join('');
}

const cutLines = ['top', 'left', 'bottom', 'right'].map((side) => border(side, 4, RULE)).join('');

export const labels: WordTemplate = {
  accent: '111111',
  body: [
    table(
      [4680, 4680],
      [0, 1, 2].map((row) => ({
        cells: [label(row === 0 ? '{-parcels}' : ''), label()],
        height: LABEL_HEIGHT,
        cellProperties: `<w:tcBorders>${cutLines}</w:tcBorders>`,
      })),
      { vertical: 0, horizontal: 280 },
    ),
    paragraph('', 'Label'),
  ],
};
