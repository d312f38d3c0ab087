import type { DocumentState } from '../compile/document-state.ts';
import type { Package } from '../package/package.ts';
import { placeBlocks } from './blocks.ts';
import { rebuildContents } from './contents/rebuild.ts';
import { turnParagraphs } from './direction.ts';
import { shapeTables } from './tables.ts';
import { dropUnusedCharts } from './unused-charts.ts';
import { placeWatermarks } from './watermarks.ts';

/** Each does nothing, and parses nothing, unless a tag has left it work. */
const STEPS = [placeBlocks, shapeTables, turnParagraphs, dropUnusedCharts];

/** These read the styles, lists and relationships that content has added. */
const LAST_STEPS = [rebuildContents, placeWatermarks];

/** What can be done only when all parts are written. */
export function finishDocument(filled: Package, document: DocumentState): Package {
  const whole = document.additions.applyTo(
    STEPS.reduce((current, step) => step(current, document), filled),
  );
  return LAST_STEPS.reduce((current, step) => step(current, document), whole);
}
