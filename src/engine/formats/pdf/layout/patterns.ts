/** The layout knows only the fill of a shading, and not the pattern that Word lays over it. */
import type { Package, Part } from '../../docx/package/package.ts';
import { replacement, splice, type XmlElement } from '../../docx/package/xml.ts';

/** Most parts are told apart without being parsed. */
const PATTERN = /:val=["'](solid|pct\d|\w+Stripe|\w+Cross)/;

/** The share of the area that has the pattern's colour. */
function coverOf(pattern: string): number {
  if (pattern === 'solid') return 1;
  if (pattern.startsWith('pct')) return Math.min(1, Number(pattern.slice(3)) / 100);
  const stripes = pattern.startsWith('thin') ? 0.25 : 0.5;
  if (pattern.endsWith('Stripe')) return stripes;
  return pattern.endsWith('Cross') ? 1 - (1 - stripes) ** 2 : 0;
}

function channelsOf(colour: string | undefined, automatic: number): number[] {
  if (!colour || !/^[\da-f]{6}$/i.test(colour)) return [automatic, automatic, automatic];
  return [0, 2, 4].map((start) => parseInt(colour.slice(start, start + 2), 16));
}

function evenShading(shading: XmlElement, cover: number): string {
  const ink = channelsOf(shading.attribute('w:color'), 0);
  const fill = channelsOf(shading.attribute('w:fill'), 255)
    .map((paper, index) => Math.round(paper + ((ink[index] ?? 0) - paper) * cover))
    .map((channel) => channel.toString(16).padStart(2, '0'))
    .join('');
  return `<w:shd xmlns:w="${shading.namespace}" w:val="clear" w:fill="${fill}"/>`;
}

function withEvenShading({ root, text }: Part): string {
  const edits = root.all('w:shd').flatMap((shading) => {
    const cover = coverOf(shading.attribute('w:val') ?? '');
    return cover > 0 ? replacement(shading, evenShading(shading, cover)) : [];
  });
  return splice(text, edits);
}

/** Each pattern in these parts becomes the even tint that it gives from afar. */
export function withoutPatterns(container: Package, parts: readonly Part[]): Package {
  const patterned = parts.filter(({ text }) => PATTERN.test(text));
  return container.with(new Map(patterned.map((part) => [part, withEvenShading(part)])));
}
