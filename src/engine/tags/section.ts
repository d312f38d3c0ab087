import type { TagDefinition } from './definition.ts';

export const sectionTag: TagDefinition = {
  name: 'section',
  spellings: [{ prefix: '#' }],
  help: 'Repeats for each item of a list, or shows once if the value is true or an object. With its ends in different cells, it repeats the row.',
  opensSection: true,
};
