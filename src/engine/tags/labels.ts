import { notYet } from './unsupported.ts';

export const labelsTag = notYet('label sheet', [{ prefix: '-', needsPath: true }], {
  help: 'Fills a sheet of labels from a list.',
});
