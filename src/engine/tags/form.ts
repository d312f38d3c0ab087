import { FIELD_TYPES } from '../content/forms/model.ts';
import { readFields, side } from '../content/forms/read-form.ts';
import { warnUnlessPdf } from '../content/pages/extras.ts';
import type { TagDefinition } from './definition.ts';
import { explained, flag, oneOf, text, wording, type TagOption } from './options.ts';
import { keysOf, listOf } from './structure.ts';

const answer: TagOption = {
  ...wording,
  expects: 'text, or true or false',
  accepts: (value) => text.accepts(value) || typeof value === 'boolean',
};

const field = keysOf({
  type: explained(oneOf(...FIELD_TYPES), 'The kind of field. Required.'),
  name: explained(text, 'What its answer is read by. Radio buttons share it. Required.'),
  value: explained(
    answer,
    'What a text box holds, what a radio button stands for, or whether a check box is checked.',
  ),
  text: explained(wording, 'The label after a radio button or check box.'),
  selected: explained({ ...flag, isContent: true }, 'The radio button is chosen. Default: false.'),
  multiline: explained(flag, 'The text box takes several lines. Default: if its value has them.'),
  width: explained(
    side,
    'Of a text box, or of a button and its label together. Default: 144 for a text box.',
  ),
  height: explained(side, 'Default: 15 for a text box, 54 with several lines, 11 for a button.'),
});

export const formTag: TagDefinition = {
  name: 'form field',
  spellings: [{ prefix: '?form' }],
  help: 'A field that the reader of a PDF can fill in: a text box, a radio button or a check box.',
  notes: `The value is a field, or a list of fields, which stand one below another. Lengths are in points unless they have a unit.
[PDF forms and added pages](pdf-forms.md) tells how fields are named and grouped.

Any other file shows a box that can't be filled in, and making it gives the warning \`needs-pdf\`.`,
  sampleName: 'questions',
  sample: [
    { type: 'text', name: 'surname', value: 'Okafor' },
    { type: 'radio', name: 'reply', text: 'By post' },
    { type: 'radio', name: 'reply', text: 'By email', selected: true },
    { type: 'checkbox', name: 'news', text: 'Send me news' },
  ],
  examples: [
    {
      format: 'docx',
      template: '{?form terms}',
      data: { terms: { type: 'checkbox', name: 'terms', value: true, text: 'I agree' } },
      output: '⟦picture⟧\u00A0I agree',
      warnings: ['needs-pdf'],
    },
  ],
  structure: listOf(field),
  check: (reader) => readFields(reader, String),
  whyUnsupported(format) {
    if (format === 'rtf')
      return "Galley doesn't write form fields in RTF. Remove the tag, or save the template as .docx.";
    return format === 'txt' || format === 'csv'
      ? `a .${format} file can't hold a form field. Use a Word, HTML or Markdown template.`
      : undefined;
  },
  produce(value, context) {
    const fields = readFields(context.reader(value), (words) => context.print(words));
    if (fields.length === 0) return undefined;
    warnUnlessPdf(
      context,
      (ending) =>
        `Form fields need PDF: in a ${ending} file they are boxes that can't be filled in.`,
    );
    return { kind: 'form', fields };
  },
};
