import type { TagDefinition } from './definition.ts';

/** `{name}`. It has no spelling of its own: it is what every other tag is not. */
export const valueTag: TagDefinition = {
  name: 'value',
  spellings: [],
  help: 'Prints a field or an expression, in the formatting of its opening brace. Filters follow a "|".',
  notes: 'See [Expressions](language.md) and [Filters](filters.md).',
  examples: [
    {
      format: 'txt',
      template: '{count * 2} for {who.name}',
      data: { count: 1.5, who: { name: 'Ada' } },
      output: '3 for Ada',
    },
  ],
  printsText: true,
  produce: (value, context) => ({ kind: 'text', text: context.print(value) }),
};
