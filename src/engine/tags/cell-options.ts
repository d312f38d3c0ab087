import { SIDES, type Side } from '../content/tables/cell.ts';
import { toPoints } from '../content/measures.ts';
import { textOf } from '../evaluate/values.ts';
import {
  between,
  colour,
  explained,
  flag,
  lengthOrShare,
  oneOf,
  type TagOption,
  type TagOptions,
} from './options.ts';
import { textStyleOptions } from './text-style.ts';

const BORDER_STYLES = `none single solid thick double triple dotted dashed dotDash dotDotDash dashSmallGap
  dashDotStroked wave doubleWave inset outset threeDEmboss threeDEngrave thinThickSmallGap
  thickThinSmallGap thinThickThinSmallGap thinThickMediumGap thickThinMediumGap thinThickThinMediumGap
  thinThickLargeGap thickThinLargeGap thinThickThinLargeGap`;

const borderStyle: TagOption = {
  ...oneOf(...BORDER_STYLES.split(/\s+/)),
  expects: 'a kind of line such as "single", "double", "dotted", "dashed" or "none"',
};
const borderSize = between(0, 96);
const width: TagOption = {
  ...lengthOrShare,
  accepts: (value) =>
    toPoints(value) !== undefined || /^\d{0,3}\.?\d{1,20} ?%$/.test(textOf(value)?.trim() ?? ''),
};

const SIDE_NAMES: Record<Side, string> = {
  top: 'the top border',
  left: 'the left border',
  bottom: 'the bottom border',
  right: 'the right border',
  diagonal_down: 'the diagonal from the top left',
  diagonal_up: 'the diagonal from the bottom left',
};

function sideOptions(side: Side): [string, TagOption][] {
  const name = SIDE_NAMES[side];
  const usual = side.startsWith('diagonal') ? 'none' : 'as `border`';
  return [
    [`border_${side}`, explained(borderStyle, `The line of ${name}. Default: ${usual}.`)],
    [
      `border_${side}_color`,
      explained(colour, `The colour of ${name}. Default: as \`border_color\`.`),
    ],
    [
      `border_${side}_size`,
      explained(borderSize, `The weight of ${name}. Default: as \`border_size\`.`),
    ],
  ];
}

export const cellStyleOptions: TagOptions = {
  cell_background_color: explained(colour, "The cell's background. Default: the template's."),
  width: explained(
    width,
    "The column's width; a percentage is of the table in the template. 0 removes the column. Default: the template's.",
  ),
  preserve_total_width_of_table: explained(
    flag,
    "In Word, a removed column's width is shared evenly among the others. Default: false.",
  ),
  group: explained(
    flag,
    'Merges cells above one another that have the same value. Default: false.',
  ),
  border: explained(
    borderStyle,
    "The line on all four sides. Default: the template's, or `single` where a colour or size is given.",
  ),
  border_color: explained(colour, "The borders' colour. Default: black."),
  border_size: explained(borderSize, "The borders' weight in eighths of a point. Default: 4."),
  ...Object.fromEntries(SIDES.flatMap(sideOptions)),
  ...textStyleOptions,
};
