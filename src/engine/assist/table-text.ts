import type { FormatName } from '../formats/format.ts';
import type { Insertion } from './insertion.ts';

export interface Column {
  label: string;
  expression: string;
  isNumeric: boolean;
}

interface TablePlan {
  columns: Column[];
  /** The tags that open and close the loop. */
  opening: string;
  closing: string;
  tag: (inside: string) => string;
}

/** A heading comes from the data, and must not become markup or a tag. */
function headingOf({ label }: Column): string {
  return label.replace(/[^\p{L}\p{M}\p{N}.%()/-]+/gu, ' ').trim();
}

/** A table with a row for each item, as the format writes one. */
export function tableText(
  format: FormatName,
  { columns, opening, closing, tag }: TablePlan,
): Insertion {
  const head = columns.map(headingOf);
  const cells = columns.map(({ expression }) => tag(expression));
  switch (format) {
    case 'docx':
    case 'rtf': {
      // A section repeats the row only if its ends are in different cells.
      if (columns.length === 1) {
        head.unshift('No.');
        cells.unshift(tag('current_child_index + 1'));
      }
      const row = cells.map(
        (cell, index) =>
          (index === 0 ? opening : '') + cell + (index === cells.length - 1 ? closing : ''),
      );
      return { rows: [head, row] };
    }
    case 'md': {
      const line = (texts: string[]): string => `| ${texts.join(' | ')} |`;
      const rule = columns.map(({ isNumeric }) => (isNumeric ? '---:' : '---'));
      return {
        text: ['', '', line(head), line(rule), opening, line(cells), closing, ''].join('\n'),
      };
    }
    case 'html': {
      const row = (name: string, texts: string[]): string =>
        `  <tr>${texts.map((text) => `<${name}>${text}</${name}>`).join('')}</tr>`;
      return {
        text: [
          '<table>',
          row('th', head),
          `  ${opening}`,
          row('td', cells),
          `  ${closing}`,
          '</table>',
        ].join('\n'),
      };
    }
    default: {
      const separator = format === 'csv' ? ',' : '\t';
      return {
        text: ['', head.join(separator), opening, cells.join(separator), closing, ''].join('\n'),
      };
    }
  }
}
