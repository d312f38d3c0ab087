/** For rows whose cells are compiled one by one. Content controls around whole cells are left out. */
import type { Action } from '../../../../evaluate/program.ts';
import { BLOCK_WRAPPERS } from '../../markup.ts';
import type { XmlElement } from '../../package/xml.ts';
import type { ElementCompiler } from '../element-compiler.ts';
import type { PartOutput } from '../part-output.ts';

function endsRange({ name }: XmlElement): boolean {
  return name.endsWith('End');
}

/** `properties` writes the row's `w:trPr`, instead of a copy of it. */
export function compileRowStart(
  compiler: ElementCompiler,
  row: XmlElement,
  properties?: Action<PartOutput>,
): void {
  const isCell = ({ name }: XmlElement): boolean => name === 'w:tc' || BLOCK_WRAPPERS.has(name);
  compiler.startTag(row);
  for (const child of row.children.filter((other) => !isCell(other) && !endsRange(other))) {
    if (properties && child.name === 'w:trPr') compiler.builder.add(properties);
    else compiler.element(child);
  }
}

export function compileRowEnd(compiler: ElementCompiler, row: XmlElement): void {
  compiler.elements(row.children.filter(endsRange));
  compiler.builder.add(row.endTag);
}

export function compileCellContent(compiler: ElementCompiler, cell: XmlElement): void {
  compiler.blocks(
    cell,
    cell.children.filter(({ name }) => name !== 'w:tcPr'),
  );
}
