import { isList, isTruthy, textOf } from '../evaluate/values.ts';
import type { TagDefinition } from './definition.ts';

export const pageBreakTag: TagDefinition = {
  name: 'page break',
  spellings: [{ prefix: '?' }],
  help: 'Starts a new page if the value is true, or a new column if it is "columnbreak".',
  notes:
    'Like an option, it reads `"false"` and `"0"` as false. To break between the items of a loop and not after the last, write `{?items_index < items.length - 1}`. HTML and Markdown break when they are printed; text and CSV get nothing.',
  testsValue: true,
  examples: [
    {
      format: 'docx',
      template: '{#days}{.}{?days_index < days.length - 1}{/days}',
      data: { days: ['Monday', 'Tuesday'] },
      output: 'Monday⟦page break⟧Tuesday',
    },
  ],
  produce(value) {
    const word = textOf(value)?.trim().toLowerCase() ?? '';
    const holds = isList(value)
      ? value.length > 0
      : isTruthy(value) && word !== 'false' && word !== '0';
    return holds
      ? { kind: 'break', of: /^column(break)?$/.test(word) ? 'column' : 'page' }
      : undefined;
  },
};
