import type { RichText } from '../content/rich/model.ts';
import type { RichReader } from '../content/rich/read-html.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { FormatName } from '../formats/format.ts';
import type { TagDefinition } from './definition.ts';
import { explained, flag, text, type TagOptions } from './options.ts';

const options: TagOptions = {
  custom_table_style: explained(
    text,
    "In Word, the name of one of the template's table styles. Default: Table Grid for a table with lines, else none.",
  ),
  ordered_list_style: explained(
    text,
    "In Word, the look of numbered lists: the number of one of the template's list formats, from 1, or the name of a list style. Default: List Number, if the template has it.",
  ),
  unordered_list_style: explained(
    text,
    'Likewise for bulleted lists. Default: List Bullet, if the template has it.',
  ),
  use_tag_style: explained(
    flag,
    "In Word, paragraphs take the style, alignment, indent and spacing of the tag's paragraph. Default: false in the body, true in headers, footers and notes.",
  ),
  ignore_cell_margin: explained(
    flag,
    'In Word, table cells have no margins, which leaves more room for text. Default: false.',
  ),
  ignore_empty_p: explained(
    flag,
    'Drops paragraphs that hold nothing but spaces and line breaks. Default: false.',
  ),
};

function whyUnsupported(format: FormatName): string | undefined {
  return format === 'txt' || format === 'csv'
    ? "plain text and CSV can't hold formatted text. Remove the _ to print the value as it is, or use a Word, HTML or Markdown template."
    : undefined;
}

/** The reader, with its parser, loads when a value first needs it. */
function producer(
  name: string,
  load: () => Promise<{ read: RichReader }>,
): (value: unknown, context: TagContext) => RichText | undefined {
  return (value, context) => {
    const source = context.print(value);
    if (source.trim() === '') return undefined;
    const content = context.resources.module(name, load).read(source, {
      dropsEmptyParagraphs: context.flag('ignore_empty_p'),
      report: (error) => context.report(error),
    });
    return {
      ...content,
      options: {
        tableStyle: context.text('custom_table_style'),
        orderedListStyle: context.text('ordered_list_style'),
        unorderedListStyle: context.text('unordered_list_style'),
        usesTagStyle: context.flag('use_tag_style'),
        ignoresCellMargin: context.flag('ignore_cell_margin'),
      },
    };
  };
}

const HTML_NOTES = `The value is a fragment or a whole page, and may be as untidy as what editors and Word paste.

- **Elements:** paragraphs, headings, line breaks, bold, italic, underline, strikethrough, subscript, superscript, code, quotes, rules, links, pictures, lists (\`start\`, \`type\`, \`value\`, \`reversed\`) and tables (captions, header rows, spans, \`colgroup\`, tables within tables). Any other element leaves its text.
- **CSS,** in \`style\` attributes or in a \`<style>\` with selectors of names, classes and ids: colours, fonts, alignment, direction, margins, padding, borders, widths, line height, \`list-style-type\`, \`white-space\`, \`display: none\`, and page breaks by \`break-before\`, \`break-after\` or their \`page-\` forms. Floats, flex and grid are not laid out in Word.
- **Pictures** come from a data URI, a project file, or an address once remote files are allowed. Links take http, https, mailto and tel, or \`#\` and an id within the value.

In **Word** it becomes real paragraphs, lists and tables, in the template's Heading, List Bullet, List Number, Quote and Table Grid styles where it has them. Body text keeps the tag's font. One plain paragraph stays within the tag's line, unless it follows straight on another; anything more splits the tag's paragraph, and the text on both sides stays. A table has lines if it has a \`border\`, or headings and no borders of its own.

In **HTML** the markup is kept, without scripts, forms, frames, event handlers, and CSS that loads files or positions elements. In **Markdown** it becomes Markdown, with HTML for what Markdown can't say. In an attribute or in code only its text is written.

Elements nest up to 512 deep and tables up to 16, and a Word table has at most 63 columns.`;

export const htmlTag: TagDefinition = {
  name: 'HTML content',
  takes: 'rich-text',
  sample: '<p>Some <b>formatted</b> text.</p>',
  spellings: [{ prefix: '_' }],
  help: 'HTML from the data, as formatted text with lists, tables, pictures and links.',
  notes: HTML_NOTES,
  examples: [
    {
      format: 'docx',
      template: 'Please note: {_remark}',
      data: { remark: '<p>The gate closes at <b>six</b>.</p>' },
      output: 'Please note: The gate closes at six.',
    },
    {
      format: 'md',
      template: '{_packing}',
      data: { packing: '<h2>Bring</h2><ul><li>Boots<li>A <i>warm</i> coat</ul>' },
      output: '## Bring\n\n- Boots\n- A *warm* coat',
    },
  ],
  options,
  takesText: true,
  yieldsBlocks: true,
  whyUnsupported,
  produce: producer('html-reader', () => import('../content/rich/read-html.ts')),
};

export const markdownTag: TagDefinition = {
  name: 'Markdown content',
  takes: 'long-text',
  sample: 'Some **formatted** text.',
  spellings: [{ prefix: '_', suffix: '_' }],
  help: 'Markdown from the data, as formatted text with lists, tables, pictures and links.',
  notes:
    'The value is CommonMark, with tables, `~~strikethrough~~` and task lists, and may hold HTML. Each format writes it as it writes `{_x}`, with the same options and limits. The options of `{_notes_}` are named like `notes_use_tag_style`.',
  examples: [
    {
      format: 'html',
      template: '<p>{_status_}</p>',
      data: { status: 'Shipped **today**, see [the map](https://example.com/map).' },
      output:
        '<p>Shipped <strong>today</strong>, see <a href="https://example.com/map">the map</a>.</p>',
    },
  ],
  options,
  takesText: true,
  yieldsBlocks: true,
  whyUnsupported,
  produce: producer('markdown-reader', () => import('../content/rich/read-markdown.ts')),
};
