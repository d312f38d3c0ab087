import { each, number } from './options.ts';
import { notYet } from './unsupported.ts';

const cellSpanOptions = each('row_span col_span', number);

export const cellSpanTag = notYet('cell span', [{ suffix: '#', needsPath: true }], {
  help: 'A value in an HTML cell that spans rows or columns.',
  options: cellSpanOptions,
});
