import { colord } from 'colord';

/** On a scale from 0 to 1. Word turns automatic text white only on shading that is really dark. */
const DARK = 0.3;

/** Text with no colour of its own is white on a dark cell or paragraph. docx-preview leaves it black. */
export function colourAutomaticText(root: Element): void {
  for (const { style } of root.querySelectorAll<HTMLElement>(':is(td, p)[style*="background"]')) {
    const shading = colord(style.backgroundColor);
    if (shading.isValid() && style.color === '')
      style.color = shading.brightness() < DARK ? 'white' : 'black';
  }
}
