import {
  SIDES,
  type Border,
  type CellLook,
  type CellWidth,
  type Side,
} from '../content/tables/cell.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import { cellStyleOptions } from './cell-options.ts';
import type { TagDefinition } from './definition.ts';
import { textStyleOf } from './text-style.ts';

/** In eighths of a point. Word draws no thinner line than the second. */
const [USUAL_SIZE, LEAST_SIZE] = [4, 2];

interface BorderOptions {
  style?: string;
  colour?: string;
  size?: number;
}

/** Leaves out what is undefined, so that it overrides nothing. */
function given<T extends object>(values: T): T {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as T;
}

function borderOptions(context: TagContext, name: string): BorderOptions {
  return given({
    style: context.text(name),
    colour: context.colour(`${name}_color`),
    size: context.number(`${name}_size`),
  });
}

function bordersOf(context: TagContext): CellLook['borders'] {
  const all = borderOptions(context, 'border');
  const borders = SIDES.flatMap((side): [Side, Border][] => {
    const own = borderOptions(context, `border_${side}`);
    const options = { ...all, ...own };
    if (Object.keys(side.startsWith('diagonal') ? own : options).length === 0) return [];
    const { style = 'solid', colour, size = USUAL_SIZE } = options;
    const line = style === 'solid' ? 'single' : style;
    return [
      [side, { style: size === 0 ? 'none' : line, colour, size: Math.max(LEAST_SIZE, size) / 8 }],
    ];
  });
  return borders.length > 0 ? Object.fromEntries(borders) : undefined;
}

function widthOf(context: TagContext): CellWidth | undefined {
  const points = context.length('width');
  if (points !== undefined) return { points };
  const percent = context.number('width');
  return percent === undefined ? undefined : { share: percent / 100 };
}

export const cellStyleTag: TagDefinition = {
  name: 'cell style',
  spellings: [{ suffix: '$' }],
  help: 'A value, and the look of the table cell around it.',
  notes: `It stands in a cell of a Word or HTML table. Background and borders are the cell's own, and a width is the whole column's: the first cell that gives one decides, and a 0 anywhere removes the column. It takes the options of \`{style x}\` too. Outside a Word table it gives a warning, and prints as that tag does.

HTML gets a \`style\` attribute and \`rowspan\`. It draws the nearest line that CSS has, and diagonals as plain lines.`,
  examples: [
    {
      format: 'html',
      template: '<table><tr><td>{state$}</td></tr></table>',
      data: { state: 'Late', state_cell_background_color: 'gold' },
      output: '<table><tr><td style="background-color:#FFD700">Late</td></tr></table>',
    },
    {
      format: 'docx',
      template: '| Item | {cost$} |\n| Rope | 12 |',
      data: { cost: 'Cost', cost_width: 0 },
      output: '| Item |\n| Rope |',
    },
  ],
  options: cellStyleOptions,
  takesText: true,
  needsTableCell: true,
  whyUnsupported: (format) =>
    format === 'docx' || format === 'html'
      ? undefined
      : 'only Word and HTML tables have cells with a look of their own. Remove the $ to print the value.',
  produce(value, context) {
    const text = context.print(value);
    const look = given<CellLook>({
      background: context.colour('cell_background_color'),
      borders: bordersOf(context),
      width: widthOf(context),
      keepsTableWidth: context.flag('preserve_total_width_of_table'),
      group: context.flag('group') ? text : undefined,
    });
    return { kind: 'cell', text, style: textStyleOf(context), look };
  },
};
