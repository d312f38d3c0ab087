/** Word measures drawings in EMU, and the rest in twips. */

export const EMU_PER_POINT = 12_700;

export function emu(points = 0): number {
  return Math.round(points * EMU_PER_POINT);
}

/** The longest length that Word takes: 22 inches. */
export const MOST_TWIPS = 31_680;
