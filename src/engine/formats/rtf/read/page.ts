import { valueOf } from './formatting.ts';
import type { PageSection, RtfFile } from './model.ts';

export const TWIPS_PER_POINT = 20;

/** In twips. */
export type Page = Record<'width' | 'height' | 'left' | 'right' | 'top' | 'bottom', number>;

/** What a section doesn't say, the document does; and what that doesn't say, RTF's specification. */
export function pageOf(file: RtfFile, section: PageSection): Page {
  const measure = (own: string, general: string, usual: number): number =>
    Math.abs(valueOf(section.properties, own) ?? valueOf(file.properties, general) ?? usual);
  return {
    width: measure('pgwsxn', 'paperw', 0) || 12240,
    height: measure('pghsxn', 'paperh', 0) || 15840,
    left: measure('marglsxn', 'margl', 1800),
    right: measure('margrsxn', 'margr', 1800),
    top: measure('margtsxn', 'margt', 1440),
    bottom: measure('margbsxn', 'margb', 1440),
  };
}
