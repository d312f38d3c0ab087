import type { TagDefinition } from './definition.ts';

export const rawTag: TagDefinition = {
  name: 'raw',
  spellings: [{ prefix: '@' }],
  help: "Writes the value as markup of the template's own format, without escaping it.",
  printsText: true,
  whyUnsupported: (format) =>
    format === 'docx'
      ? "raw XML in Word templates isn't supported yet. Remove the @ to print the value as text."
      : undefined,
  produce: (value, context) => ({ kind: 'raw', text: context.print(value) }),
};
