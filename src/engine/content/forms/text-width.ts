import { textWidth } from '../charts/draw/text.ts';

/** An estimate, for a text whose size is one point. */
export function roughWidth(text: string): number {
  return textWidth(text, { fontSize: 1, fontWeight: 'normal' });
}
