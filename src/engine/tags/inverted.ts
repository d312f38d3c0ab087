import type { TagDefinition } from './definition.ts';

export const invertedTag: TagDefinition = {
  name: 'inverted section',
  spellings: [{ prefix: '^' }],
  opensSection: true,
  isInverted: true,
};
