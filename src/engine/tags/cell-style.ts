import { colour, each, flag, lengthOrShare, number, text, type TagOptions } from './options.ts';
import { notYet } from './unsupported.ts';

const BORDERS = ['', '_top', '_bottom', '_left', '_right', '_diagonal_up', '_diagonal_down'];
const cellStyleOptions: TagOptions = {
  cell_background_color: colour,
  width: lengthOrShare,
  ...each('preserve_total_width_of_table group', flag),
  ...each(BORDERS.map((side) => `border${side}`).join(' '), text),
  ...each(BORDERS.map((side) => `border${side}_color`).join(' '), colour),
  ...each(BORDERS.map((side) => `border${side}_size`).join(' '), number),
};

export const cellStyleTag = notYet('cell style', [{ suffix: '$' }], {
  help: 'A value, and the look of the table cell around it.',
  options: cellStyleOptions,
  needsTableCell: true,
});
