import MarkdownIt from 'markdown-it';
import { withoutFrontMatter } from './front-matter.ts';
import { escapeHtml } from './html-escape.ts';
import { proseStyle } from './prose-style.ts';

export const markdown = new MarkdownIt({ html: true });

export function markdownToPage(text: string): string {
  const tokens = markdown.parse(withoutFrontMatter(text), {});
  const heading = tokens[tokens.findIndex((token) => token.type === 'heading_open') + 1];
  const words = heading?.children?.filter((token) => token.type !== 'html_inline') ?? [];
  const title = words.map((token) => token.content).join('') || 'Document';
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${proseStyle}</style>
</head>
<body>
<main>
${markdown.renderer.render(tokens, markdown.options, {})}</main>
</body>
</html>
`;
}
