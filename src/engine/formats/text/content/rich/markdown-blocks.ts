import { layOutGrid } from '../../../../content/rich/grid.ts';
import type {
  Block,
  Cell,
  Inline,
  List,
  Paragraph,
  Table,
} from '../../../../content/rich/model.ts';
import { textOfInlines } from '../../../../content/rich/walk.ts';
import { escapeLineStart } from '../../markdown-escape.ts';
import { blockNode } from './html-nodes.ts';
import { inlineLines } from './markdown-inlines.ts';
import { safeHtml, type HtmlSettings } from './safe-html.ts';

const COLUMN_RULES: Record<string, string> = { left: ':--', center: ':-:', right: '--:' };
/** Keeps two lists from becoming one. */
const LIST_GAP = '<!-- -->';

/** With hard breaks. On an empty line two spaces would end the paragraph, so a backslash makes it there. */
export function paragraphLines({ inlines }: Paragraph, settings: HtmlSettings): string[] {
  const lines = inlineLines(inlines, settings).map(escapeLineStart);
  while (lines.at(-1) === '') lines.pop();
  return lines.map((line, index) => {
    if (index === lines.length - 1) return line;
    return line === '' ? '\\' : `${line}  `;
  });
}

function codeLines({ inlines }: Paragraph, language = ''): string[] {
  const code = textOfInlines(inlines);
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return [fence + language, ...code.split('\n'), fence];
}

function textLines(paragraph: Paragraph, settings: HtmlSettings): string[] {
  const { role, inlines } = paragraph;
  if (role?.name === 'code') return codeLines(paragraph, role.language);
  if (role?.name !== 'heading') return paragraphLines(paragraph, settings);
  const text = inlineLines(inlines, settings).join('<br>');
  return [`${'#'.repeat(role.level)} ${text.replace(/(^| )(#+\s*)$/, '$1\\$2')}`];
}

function listLines(list: List, settings: HtmlSettings): string[] {
  return list.items.flatMap(({ blocks }, index) => {
    const label = list.isOrdered ? `${list.start + index}. ` : '- ';
    const [first = '', ...others] = blockLines(blocks, settings, true);
    const indent = ' '.repeat(label.length);
    // After a bullet, three hyphens would make a rule of the whole line.
    const start = label + (first === '---' ? '***' : first);
    return [start, ...others.map((line) => line && indent + line)];
  });
}

function isPlainCell({ blocks, columnSpan = 1, rowSpan = 1 }: Cell): boolean {
  const isText = blocks.every((block) => block.kind === 'paragraph' && !block.role);
  return isText && columnSpan === 1 && rowSpan === 1;
}

/** Markdown's own table has one row of headings, no spans, and only text in its cells. */
function fitsPipes({ rows, look }: Table): boolean {
  if (look) return look === 'decorative';
  return rows.every(
    ({ cells, isHeader = false }, index) => isHeader === (index === 0) && cells.every(isPlainCell),
  );
}

function withoutLook(inline: Inline): Inline {
  if (inline.kind !== 'text') return inline;
  const { bold, italic } = inline.style;
  return { ...inline, style: { bold, italic } };
}

function tableLines(table: Table, settings: HtmlSettings): string[] {
  const paragraphsOf = ({ blocks }: Cell): Paragraph[] =>
    blocks.filter((block) => block.kind === 'paragraph');
  const textOf = (cell: Cell): string =>
    paragraphsOf(cell)
      .map(({ inlines }) => (table.look ? inlines.map(withoutLook) : inlines))
      .flatMap((inlines) => inlineLines(inlines, { ...settings, isInTable: true }))
      .join('<br>');
  const { rows } = layOutGrid(table);
  const [head = [], ...body] = rows.map((slots) =>
    slots.flatMap(({ cell, columnSpan }) => [
      textOf(cell),
      ...Array<string>(columnSpan - 1).fill(''),
    ]),
  );
  const model = rows.slice(1).find((slots) => slots.length === head.length);
  const rules = (rows[0] ?? []).map(({ cell }, column) => {
    const [first] = [...paragraphsOf(model?.[column]?.cell ?? cell), ...paragraphsOf(cell)];
    return COLUMN_RULES[first?.format.align ?? ''] ?? '---';
  });
  return [head, rules, ...body].map((cells) => `| ${cells.join(' | ')} |`);
}

function countsPlainly({ marker = 'disc', items }: List): boolean {
  return /^(disc|decimal)$/.test(marker) && items.every(({ number }) => number === undefined);
}

/** What Markdown has no way to say is written as HTML. */
function linesOf(block: Block, settings: HtmlSettings): string[] {
  if (block.kind === 'paragraph') return textLines(block, settings);
  if (block.kind === 'rule') return ['---'];
  if (block.kind === 'quote')
    return blockLines(block.blocks, settings).map((line) => (line ? `> ${line}` : '>'));
  if (block.kind === 'list' && countsPlainly(block)) return listLines(block, settings);
  if (block.kind === 'table' && fitsPipes(block)) return tableLines(block, settings);
  return [safeHtml([blockNode(block)], settings)];
}

export function blockLines(blocks: Block[], settings: HtmlSettings, isItem = false): string[] {
  let previous: Block | undefined;
  return blocks.flatMap((block) => {
    const lines = linesOf(block, settings);
    if (lines.length === 0) return [];
    const before = previous;
    previous = block;
    if (!before) return lines;
    if (before.kind === 'list' && block.kind === 'list' && before.isOrdered === block.isOrdered)
      return ['', LIST_GAP, '', ...lines];
    // Only such a list can start right below a line of text.
    const isTight = isItem && before.kind === 'paragraph' && /^(-|1\.) \S/.test(lines[0] ?? '');
    return isTight && block.kind === 'list' ? lines : ['', ...lines];
  });
}
