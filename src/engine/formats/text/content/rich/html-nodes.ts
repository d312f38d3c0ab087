/** Rich text as HTML elements, for `safeHtml` to write. */
import { element, type HtmlElement, type HtmlNode } from '../../../../content/rich/html-node.ts';
import { SIDES } from '../../../../content/rich/model.ts';
import type * as Rich from '../../../../content/rich/model.ts';
import { isPlainParagraph } from '../../../../content/rich/walk.ts';

type Css = Record<string, string | undefined>;

const RULE: Rich.Border = { line: 'solid', width: 0.75, colour: 'A9B1BA' };
/** Between a paragraph's border and its text, as in Word. */
const BORDER_GAP = 4;

function round(number: number): number {
  return Math.round(number * 100) / 100;
}

function points(length: number | undefined): string | undefined {
  return length === undefined ? undefined : `${round(length)}pt`;
}

function width(value: Rich.Width | undefined): string | undefined {
  return value && ('share' in value ? `${round(value.share * 100)}%` : points(value.points));
}

function colour(hex: string | undefined): string | undefined {
  return hex && `#${hex}`;
}

function sides<T>(
  name: string,
  values: Rich.BySide<T> | undefined,
  write: (value: T) => string | undefined,
): Css {
  const css: Css = {};
  for (const side of SIDES) {
    const value = values?.[side];
    if (value !== undefined) css[`${name}-${side}`] = write(value);
  }
  return css;
}

function borders(values: Rich.BySide<Rich.Border> | undefined): Css {
  return sides('border', values, (border) =>
    [points(border.width), border.line, colour(border.colour)].join(' ').trim(),
  );
}

function padding(values: Rich.BySide<number>): Css {
  const clockwise = [values.top, values.right, values.bottom, values.left].map(points);
  return clockwise.every(Boolean)
    ? { padding: clockwise.join(' ') }
    : sides('padding', values, points);
}

/** The part of a style that no element stands for. */
export function lookOf(style: Rich.RichStyle): Css {
  return {
    color: colour(style.colour),
    'background-color': colour(style.background),
    'font-family': style.font && `'${style.font}'`,
    'font-size': points(style.size) ?? (style.scale ? `${round(style.scale)}em` : undefined),
    'font-variant': style.capitals === 'small' ? 'small-caps' : undefined,
    'text-transform': style.capitals === 'all' ? 'uppercase' : undefined,
  };
}

function stretchNodes({ text, style }: Rich.Stretch, isCodeBlock: boolean): HtmlNode[] {
  const lines = isCodeBlock ? [text] : text.split('\n');
  const names = [
    style.isCode && !isCodeBlock && 'code',
    style.script === 'super' ? 'sup' : style.script,
    style.underline && 'u',
    style.strikethrough && 's',
    style.italic && 'em',
    style.bold && 'strong',
  ];
  let nodes = lines.flatMap((line, index): HtmlNode[] =>
    index > 0 ? [element('br'), line] : [line],
  );
  for (const name of names) if (name) nodes = [element(name, nodes)];
  const span = element('span', nodes, {}, lookOf(style));
  return span.declarations.length > 0 ? [span] : nodes;
}

export function imageNode(image: Rich.Image): HtmlElement {
  const size = {
    width: width(image.width),
    height: points(image.height),
    'max-width': width(image.maxWidth),
  };
  return element('img', [], { src: image.source, alt: image.description }, size);
}

function inlineNodes({ inlines, role }: Rich.Paragraph): HtmlNode[] {
  return inlines.flatMap((inline) => {
    if (inline.kind === 'slot') return [];
    if (inline.kind === 'anchor') return element('a', [], { id: inline.name });
    const nodes =
      inline.kind === 'image' ? [imageNode(inline)] : stretchNodes(inline, role?.name === 'code');
    return inline.link ? element('a', nodes, { href: inline.link }) : nodes;
  });
}

function paragraphNode(paragraph: Rich.Paragraph): HtmlElement {
  const { role, format } = paragraph;
  const { lineHeight } = format;
  let name = role?.name === 'code' ? 'pre' : 'p';
  if (role?.name === 'heading') name = `h${role.level}`;
  const style = {
    'text-align': format.align,
    'text-indent': points(format.firstLine),
    'margin-inline-start': points(format.indent),
    'margin-top': points(format.spaceBefore),
    'margin-bottom': points(format.spaceAfter),
    'line-height':
      lineHeight && 'share' in lineHeight
        ? String(round(lineHeight.share * 1.2))
        : width(lineHeight),
    'background-color': colour(format.background),
    ...borders(format.borders),
    ...sides('padding', format.borders, () => points(BORDER_GAP)),
  };
  const dir = format.isRightToLeft ? 'rtl' : undefined;
  return element(name, inlineNodes(paragraph), { dir }, style);
}

function listNode({ isOrdered, items, start, marker }: Rich.List): HtmlElement {
  const children = items.map(({ blocks, number }) =>
    element('li', htmlNodes(blocks), { value: number }),
  );
  const attributes = { start: start === 1 ? undefined : start };
  return element(isOrdered ? 'ol' : 'ul', children, attributes, { 'list-style-type': marker });
}

/** A cell's only paragraph, if the cell can stand in for it. */
function loneParagraph({ blocks }: Rich.Cell): Rich.Paragraph | undefined {
  const [first] = blocks;
  if (blocks.length !== 1 || first?.kind !== 'paragraph') return undefined;
  const unaligned = { ...first, format: { ...first.format, align: undefined } };
  return isPlainParagraph(unaligned) ? first : undefined;
}

function cellNode(cell: Rich.Cell, table: Rich.Table, lineAbove?: Rich.Border): HtmlElement {
  const lone = loneParagraph(cell);
  const span = (count = 1): number | undefined => (count > 1 ? count : undefined);
  const spans = { colspan: span(cell.columnSpan), rowspan: span(cell.rowSpan) };
  const children = lone ? inlineNodes(lone) : htmlNodes(cell.blocks);
  return element(cell.isHeader ? 'th' : 'td', children, spans, {
    'text-align': lone?.format.align,
    width: width(cell.width),
    'background-color': colour(cell.background),
    'vertical-align': cell.verticalAlign,
    border: table.isRuled ? borders({ top: RULE })['border-top'] : undefined,
    ...borders({ top: lineAbove, ...cell.borders }),
    ...padding({ ...table.padding, ...cell.padding }),
  });
}

function tableNode(table: Rich.Table): HtmlElement {
  const rows = table.rows.map(({ cells, height, keeps }, index) =>
    element(
      'tr',
      cells.map((cell) => cellNode(cell, table, index > 0 ? table.rowLine : undefined)),
      {},
      {
        height: points(height),
        'break-inside': keeps && 'avoid',
        'break-after': keeps === 'next' ? 'avoid' : undefined,
      },
    ),
  );
  const count = Math.max(
    0,
    table.rows.findIndex(({ isHeader }) => !isHeader),
  );
  // A span can't reach out of its group of rows.
  const isApart = table.rows
    .slice(0, count)
    .every(({ cells }, index) => cells.every(({ rowSpan = 1 }) => index + rowSpan <= count));
  const head = rows.splice(0, isApart ? count : 0);
  const columns = table.columns?.map((column) => element('col', [], {}, { width: width(column) }));
  const groups = [element('colgroup', columns), element('thead', head), element('tbody', rows)];
  return element(
    'table',
    groups.filter(({ children }) => children.length > 0),
    {
      align: table.align === 'center' ? 'center' : undefined,
      dir: table.isRightToLeft ? 'rtl' : undefined,
    },
    {
      'border-collapse': 'collapse',
      'table-layout': table.hasFixedColumns ? 'fixed' : undefined,
      'overflow-wrap': table.hasFixedColumns ? 'break-word' : undefined,
      width: width(table.width),
      ...borders(table.borders),
    },
  );
}

export function blockNode(block: Rich.Block): HtmlElement {
  switch (block.kind) {
    case 'paragraph':
      return paragraphNode(block);
    case 'list':
      return listNode(block);
    case 'quote':
      return element('blockquote', block.blocks.map(blockNode));
    case 'table':
      return tableNode(block);
    case 'rule':
      return element('hr');
    case 'page-break':
      return element('div', [], {}, { 'break-after': 'page' });
  }
}

/** A plain paragraph that has no other beside it is just its text. */
export function htmlNodes(blocks: Rich.Block[]): HtmlNode[] {
  const [first, ...others] = blocks;
  const isLone = isPlainParagraph(first) && others.every(({ kind }) => kind === 'list');
  return isLone ? [...inlineNodes(first), ...others.map(blockNode)] : blocks.map(blockNode);
}
