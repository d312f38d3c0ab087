import type { TagDefinition } from './definition.ts';

export const invertedTag: TagDefinition = {
  name: 'inverted section',
  spellings: [{ prefix: '^' }],
  help: 'Shows once if the value is false, missing, 0, or an empty text or list.',
  examples: [
    {
      format: 'txt',
      template: '{^rows}Nothing is due.{/rows}',
      data: { rows: [] },
      output: 'Nothing is due.',
    },
  ],
  opensSection: true,
  isInverted: true,
};
