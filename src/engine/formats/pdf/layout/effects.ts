/** Warns of the effects on text, shapes and pictures that the PDF doesn't have. */
import type { Part } from '../../docx/package/package.ts';
import type { XmlElement } from '../../docx/package/xml.ts';
import { OFF } from '../../docx/styles.ts';
import type { Warnings } from '../warnings.ts';

interface Effect {
  noun: string;
  /** Word turns some effects off by giving them no size. This attribute has it. */
  size?: string;
}

const EFFECTS = new Map<string, Effect>([
  ['w:emboss', { noun: 'embossing' }],
  ['w:imprint', { noun: 'engraving' }],
  ['w:outline', { noun: 'hollow letters' }],
  ['w:shadow', { noun: 'shadow' }],
  ['w:em', { noun: 'emphasis marks' }],
  ['w14:shadow', { noun: 'shadow', size: 'w14:algn' }],
  ['w14:glow', { noun: 'glow', size: 'w14:rad' }],
  ['w14:reflection', { noun: 'reflection', size: 'w14:stA' }],
  ['w14:gradFill', { noun: 'colour gradient' }],
  ['w14:bevelT', { noun: '3-D effect', size: 'w14:w' }],
  ['a:glow', { noun: 'glow', size: 'rad' }],
  ['a:reflection', { noun: 'reflection' }],
  ['a:softEdge', { noun: 'soft edges', size: 'rad' }],
  ['a:innerShdw', { noun: 'inner shadow' }],
  ['a:bevelT', { noun: '3-D effect' }],
]);
export const EFFECT_REMEDY = 'It is drawn plain. Take the effect off, or make the PDF in Word.';
const PICTURE_SHADOW: Effect = { noun: 'shadow' };
const STYLE_REFERENCES = ['w:pStyle', 'w:rStyle', 'w:tblStyle'];

function effectOf(element: XmlElement): Effect | undefined {
  const { name, parent } = element;
  const isOfPicture = name === 'a:outerShdw' && parent?.parent?.name === 'pic:spPr';
  const effect = isOfPicture ? PICTURE_SHADOW : EFFECTS.get(name);
  if (!effect) return undefined;
  const value = effect.size ? (element.attribute(effect.size) ?? '0') : element.attribute('w:val');
  // The properties of a paragraph's mark show on nothing.
  const isSeen = !element.ancestors().some((ancestor) => ancestor.name === 'w:pPr');
  return isSeen && !OFF.includes(value ?? '') ? effect : undefined;
}

export function warnOfEffects(
  stories: readonly Part[],
  styles: Part | undefined,
  warnings: Warnings,
): void {
  const unused = new Map(styles?.root.children.map((one) => [one.attribute('w:styleId'), one]));
  const named = new Set<string>();

  function visit(element: XmlElement): void {
    const { name } = element;
    const noun = effectOf(element)?.noun;
    const what = noun && `the ${noun} of ${name.startsWith('a:') ? 'a shape or picture' : 'text'}`;
    if (what && !named.has(what)) {
      named.add(what);
      const run = element.ancestors().find((ancestor) => ancestor.name === 'w:r');
      warnings.notDrawn(what, EFFECT_REMEDY, run?.child('w:t')?.text.trim());
    }
    if (STYLE_REFERENCES.includes(name) || name === 'w:basedOn') {
      const id = element.attribute('w:val') ?? '';
      const style = unused.get(id);
      unused.delete(id);
      if (style) visit(style);
    }
    element.children.forEach(visit);
  }

  for (const { root } of stories) visit(root);
}
