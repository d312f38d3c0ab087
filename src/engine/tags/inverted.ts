import type { TagDefinition } from './definition.ts';

export const invertedTag: TagDefinition = {
  name: 'inverted section',
  spellings: [{ prefix: '^' }],
  help: 'Shows once if the value is false, missing, 0, or an empty text or list.',
  opensSection: true,
  isInverted: true,
};
