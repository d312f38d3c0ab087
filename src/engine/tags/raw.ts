import type { TagDefinition } from './definition.ts';

export const rawTag: TagDefinition = {
  name: 'raw',
  spellings: [{ prefix: '@' }],
  whyUnsupported: (format) =>
    format === 'docx'
      ? "raw XML in Word templates isn't supported yet. Remove the @ to print the value as text."
      : undefined,
  produce: (value, context) => ({ kind: 'raw', text: context.print(value) }),
};
