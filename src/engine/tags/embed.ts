import { notYet, prefixed } from './unsupported.ts';

export const embedTag = notYet('embedded document', prefixed('?embed'), {
  help: 'A document from the data, poured in or attached.',
});
