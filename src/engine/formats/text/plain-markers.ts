import type { MarkerReason } from '../../content/content.ts';
import { escapeHtml, markerHtml } from './html-escape.ts';

/** Control characters never come out of the data, so they can bracket a marker in plain text. */
const STARTS: Record<MarkerReason, string> = { broken: '\u0001', missing: '\u0002' };
const END = '\u0003';
const MARKER = new RegExp(`([${STARTS.broken}${STARTS.missing}])([^${END}]*)${END}`, 'g');

export function plainMarker(reason: MarkerReason, text: string): string {
  return STARTS[reason] + text + END;
}

export function plainToHtml(text: string): string {
  return escapeHtml(text).replace(MARKER, (_marker, start: string, inner: string) =>
    markerHtml(start === STARTS.broken ? 'broken' : 'missing', inner),
  );
}
