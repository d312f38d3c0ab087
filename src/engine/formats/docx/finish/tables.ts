import type { DocumentState } from '../compile/document-state.ts';
import type { Package } from '../package/package.ts';

export function shapeTables(filled: Package, _document: DocumentState): Package {
  return filled;
}
