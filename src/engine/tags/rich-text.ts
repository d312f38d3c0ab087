import { each, flag, text, type TagOptions } from './options.ts';
import { notYet, prefixed } from './unsupported.ts';

const richTextOptions: TagOptions = {
  ...each('custom_table_style ordered_list_style unordered_list_style', text),
  ...each('use_tag_style ignore_cell_margin ignore_empty_p', flag),
};

export const htmlTag = notYet('HTML content', prefixed('_'), {
  help: 'HTML from the data, as formatted text.',
  options: richTextOptions,
});

export const markdownTag = notYet('Markdown content', [{ prefix: '_', suffix: '_' }], {
  help: 'Markdown from the data, as formatted text.',
  options: richTextOptions,
});
