import { notYet, prefixed } from './unsupported.ts';

export const mergingLoopTag = notYet('merging loop', prefixed('##', '='), {
  help: 'Repeats rows, and merges the cells beside them.',
  opensSection: true,
  needsTableCell: true,
});
