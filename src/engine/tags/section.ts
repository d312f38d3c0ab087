import type { TagDefinition } from './definition.ts';

/** A loop over a list, a scope for an object, or a condition on anything else. */
export const sectionTag: TagDefinition = {
  name: 'section',
  spellings: [{ prefix: '#' }],
  opensSection: true,
};
