import type { Package } from '../../docx/package/package.ts';
import type { FontSet } from '../fonts/font-set.ts';
import type { Warnings } from '../warnings.ts';
import type { Measurer } from './measurer.ts';

/** What is needed to turn the layout's records into marks. */
export interface Context {
  container: Package;
  fonts: FontSet;
  measurer: Measurer;
  warnings: Warnings;
  /** Counted from 1. */
  pageNumber: number;
  /** The colour behind the text, which decides whether automatic text is black or white. */
  background?: string;
}
