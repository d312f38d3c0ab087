/** For rows whose cells are compiled one by one. Content controls around whole cells are left out. */
import { BLOCK_WRAPPERS } from '../../markup.ts';
import type { XmlElement } from '../../package/xml.ts';
import type { ElementCompiler } from '../element-compiler.ts';

function endsRange({ name }: XmlElement): boolean {
  return name.endsWith('End');
}

export function compileRowStart(compiler: ElementCompiler, row: XmlElement): void {
  const isCell = ({ name }: XmlElement): boolean => name === 'w:tc' || BLOCK_WRAPPERS.has(name);
  compiler.startTag(row);
  compiler.elements(row.children.filter((child) => !isCell(child) && !endsRange(child)));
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
