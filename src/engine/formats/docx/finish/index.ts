import type { DocumentState } from '../compile/document-state.ts';
import type { Package } from '../package/package.ts';
import { placeBlocks } from './blocks.ts';
import { shapeTables } from './tables.ts';

/** Each does nothing, and parses nothing, unless a tag has left it work. */
const STEPS = [shapeTables, placeBlocks];

/** What can be done only when all parts are written. */
export function finishDocument(filled: Package, document: DocumentState): Package {
  return document.additions.applyTo(
    STEPS.reduce((current, step) => step(current, document), filled),
  );
}
