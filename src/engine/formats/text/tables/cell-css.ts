import { EDGES, type Border, type CellLook } from '../../../content/tables/cell.ts';

function round(number: number): number {
  return Number(number.toFixed(2));
}

function lineOf(style: string): string {
  if (/^(none|dotted|inset|outset)$/.test(style)) return style;
  if (/dash/i.test(style)) return 'dashed';
  if (/double|triple|Gap/.test(style)) return 'double';
  return { threeDEmboss: 'ridge', threeDEngrave: 'groove' }[style] ?? 'solid';
}

function borderCss({ style, size, colour = '000000' }: Border): string {
  const line = lineOf(style);
  // Word's size is that of each line, and the width in CSS that of both and their gap.
  const width = line === 'double' ? Math.max(2.25, size * 3) : size;
  return line === 'none' ? line : `${round(width)}pt ${line} #${colour}`;
}

/** CSS has no diagonal border, but a gradient with hard stops draws one. */
function diagonalCss(border: Border | undefined, corner: string): string[] {
  if (!border || border.style === 'none') return [];
  const half = round(Math.max(0.5, border.size / 2));
  const [from, to] = [`calc(50% - ${half}pt)`, `calc(50% + ${half}pt)`];
  const line = `#${border.colour ?? '000000'} ${from} ${to}`;
  return [`linear-gradient(to ${corner},transparent ${from},${line},transparent ${to})`];
}

/** The declarations that give a cell its look. */
export function cellCss({ background, borders = {}, width }: CellLook): string[] {
  const declarations = background ? [`background-color:#${background}`] : [];
  for (const edge of EDGES) {
    const border = borders[edge];
    if (border) declarations.push(`border-${edge}:${borderCss(border)}`);
  }
  const diagonals = [
    ...diagonalCss(borders.diagonal_down, 'top right'),
    ...diagonalCss(borders.diagonal_up, 'top left'),
  ];
  if (diagonals.length > 0) declarations.push(`background-image:${diagonals.join(',')}`);
  if (width)
    declarations.push(
      `width:${'points' in width ? `${round(width.points)}pt` : `${round(width.share * 100)}%`}`,
    );
  return declarations;
}
