import type { Package } from '../../docx/package/package.ts';
import type { FontSet } from '../fonts/font-set.ts';
import type { StandIns } from '../stand-ins/stand-in.ts';
import type { Warnings } from '../warnings.ts';
import type { Measurer } from './measurer.ts';

/** What is needed to turn the layout's records into marks. */
export interface Context {
  container: Package;
  fonts: FontSet;
  measurer: Measurer;
  standIns: StandIns;
  warnings: Warnings;
  /** Counted from 1. */
  pageNumber: number;
  /** The page on which each drawing was first met, so that one in a header is warned of once. */
  firstPages: Map<string, number>;
  /** The colour behind the text, which decides whether automatic text is black or white. */
  background?: string;
}
