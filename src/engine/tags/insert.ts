import { notYet, prefixed } from './unsupported.ts';

export const insertTag = notYet('attached file', prefixed('?insert'), {
  help: 'A file from the data, attached to the document.',
});
