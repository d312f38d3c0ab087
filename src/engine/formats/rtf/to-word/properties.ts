/** RTF's formatting as WordprocessingML, in the order of its schema. */
import { emptyElement } from '../../docx/content/rich/properties.ts';
import { wrap } from '../../docx/markup.ts';
import { MOST_TWIPS } from '../../docx/units.ts';
import { choiceOf, isOn, underlineOf, valueOf, type Properties } from '../read/formatting.ts';
import type { Header } from '../read/header.ts';

const TOGGLES = Object.entries({
  b: 'b',
  i: 'i',
  caps: 'caps',
  scaps: 'smallCaps',
  strike: 'strike',
  striked: 'dstrike',
});
const UNDERLINES: Record<string, string | undefined> = {
  uldb: 'double',
  uld: 'dotted',
  uldash: 'dash',
  ulw: 'words',
  ulwave: 'wave',
  ulth: 'thick',
};
const LINES: Record<string, string | undefined> = {
  brdrnone: 'nil',
  brdrnil: 'nil',
  brdrtbl: 'nil',
  brdrdb: 'double',
  brdrdot: 'dotted',
  brdrdash: 'dashed',
};
const TAB_WORDS: Record<string, Record<string, string> | undefined> = {
  tqr: { val: 'right' },
  tqc: { val: 'center' },
  tqdec: { val: 'decimal' },
  tldot: { leader: 'dot' },
  tlmdot: { leader: 'middleDot' },
  tlhyph: { leader: 'hyphen' },
  tlul: { leader: 'underscore' },
  tlth: { leader: 'heavy' },
};
export const SIDE_NAMES = Object.entries({ t: 'top', l: 'left', b: 'bottom', r: 'right' });

export function within(value: number, least: number, most = MOST_TWIPS): number {
  return Math.max(least, Math.min(most, Math.round(value)));
}

export function setting(name: string, val: string | number | undefined): string {
  return val === undefined ? '' : emptyElement(name, { val });
}

export function flag(name: string, isSet: boolean): string {
  return isSet ? `<${name}/>` : '';
}

export function colourOf(
  properties: Properties,
  name: string,
  { colours }: Header,
): string | undefined {
  const number = valueOf(properties, name);
  // In TextEdit and WordPad, 0 switches a background off whatever the table says.
  return number === undefined || (number === 0 && name !== 'cf') ? undefined : colours[number];
}

export function shading(fill: string | undefined): string {
  return fill ? emptyElement('w:shd', { val: 'clear', color: 'auto', fill }) : '';
}

export function fontOf(character: Properties, { fonts, defaultFont }: Header): string | undefined {
  return fonts.get(valueOf(character, 'f') ?? defaultFont)?.name || undefined;
}

/** The line that the words after `opener` describe. */
export function borderXml(
  properties: Properties,
  opener: string,
  side: string,
  header: Header,
): string {
  const start = properties.findLastIndex(({ name }) => name === opener) + 1;
  if (start === 0) return '';
  const rest = properties.slice(start);
  const end = rest.findIndex(({ name }) => !/^(brdr(?![tblr]$|btw|bar)|brsp)/.test(name));
  const words = end < 0 ? rest : rest.slice(0, end);
  const style = words.find(({ name }) => !/^(brdrw|brdrcf|brsp)$/.test(name))?.name;
  const val =
    style === undefined && !valueOf(words, 'brdrw') ? 'nil' : (LINES[style ?? ''] ?? 'single');
  if (val === 'nil') return emptyElement(`w:${side}`, { val });
  const sz = within((valueOf(words, 'brdrw') ?? 10) * 0.4, 2, 96);
  const space = within((valueOf(words, 'brsp') ?? 0) / 20, 0, 31);
  return emptyElement(`w:${side}`, {
    val,
    sz,
    space,
    color: colourOf(words, 'brdrcf', header) ?? 'auto',
  });
}

export function runProperties(
  character: Properties,
  header: Header,
  font = fontOf(character, header),
): string {
  const isRightToLeft = choiceOf(character, /^(rtl|ltr)ch$/) === 'rtlch';
  const size = within(valueOf(character, 'fs') || 24, 2, 3276);
  const underline = underlineOf(character);
  const script = choiceOf(character, /^(sub|super|nosupersub|up|dn)$/) ?? '';
  const spacing = valueOf(character, 'expndtw');
  const background = ['highlight', 'chcbpat', 'cb']
    .map((name) => colourOf(character, name, header))
    .find(Boolean);
  const xml = [
    font ? emptyElement('w:rFonts', { ascii: font, hAnsi: font, eastAsia: font, cs: font }) : '',
    ...TOGGLES.filter(([name]) => isOn(character, name)).map(([name, own]) =>
      name.length === 1 ? `<w:${own}/><w:${own}Cs/>` : `<w:${own}/>`,
    ),
    setting('w:color', colourOf(character, 'cf', header)),
    setting('w:spacing', spacing ? within(spacing, -MOST_TWIPS) : undefined),
    setting('w:sz', size) + setting('w:szCs', size),
    setting('w:u', underline && (UNDERLINES[underline] ?? 'single')),
    shading(background),
    setting(
      'w:vertAlign',
      { sub: 'subscript', dn: 'subscript', super: 'superscript', up: 'superscript' }[script],
    ),
    flag('w:rtl', isRightToLeft),
  ];
  return wrap('w:rPr', xml.join(''));
}

function tabsXml(paragraph: Properties): string {
  let stop: Record<string, string> = { val: 'left' };
  let xml = '';
  for (const { name, value = 0 } of paragraph) {
    stop = { ...stop, ...TAB_WORDS[name] };
    if (name !== 'tx') continue;
    xml += emptyElement('w:tab', { ...stop, pos: within(value, -MOST_TWIPS) });
    stop = { val: 'left' };
  }
  return wrap('w:tabs', xml);
}

function spacingXml(paragraph: Properties): string {
  const line = valueOf(paragraph, 'sl') ?? 0;
  const rule = isOn(paragraph, 'slmult') ? 'auto' : 'atLeast';
  const [before, after] = ['sb', 'sa'].map((name) => within(valueOf(paragraph, name) ?? 0, 0));
  const lines = line
    ? { line: within(Math.abs(line), 1), lineRule: line < 0 ? 'exact' : rule }
    : {};
  return before || after || line ? emptyElement('w:spacing', { before, after, ...lines }) : '';
}

function indentXml(paragraph: Properties): string {
  const measure = (...names: string[]): number =>
    within(
      names.map((name) => valueOf(paragraph, name)).find((value) => value !== undefined) ?? 0,
      -MOST_TWIPS,
    );
  const [left, right, first] = [measure('lin', 'li'), measure('rin', 'ri'), measure('fi')];
  const firstLine = { [first < 0 ? 'hanging' : 'firstLine']: Math.abs(first) };
  return left || right || first ? emptyElement('w:ind', { left, right, ...firstLine }) : '';
}

/** Without the element around them. */
export function paragraphProperties(paragraph: Properties, header: Header): string {
  const isRightToLeft = choiceOf(paragraph, /^(rtl|ltr)par$/) === 'rtlpar';
  // In RTF, right is right. In Word's right-to-left paragraphs, it is the side where lines end.
  const [ql, qr] = isRightToLeft ? ['right', undefined] : [undefined, 'right'];
  const alignment = { ql, qr, qc: 'center', qj: 'both', qd: 'both' }[
    choiceOf(paragraph, /^q[lrcjd]$/) ?? ''
  ];
  const borders = SIDE_NAMES.map(
    ([letter, side]) =>
      borderXml(paragraph, `brdr${letter}`, side, header) ||
      borderXml(paragraph, 'box', side, header),
  );
  const level = valueOf(paragraph, 'outlinelevel');
  return [
    flag('w:keepNext', isOn(paragraph, 'keepn')),
    flag('w:keepLines', isOn(paragraph, 'keep')),
    flag('w:pageBreakBefore', isOn(paragraph, 'pagebb')),
    wrap('w:pBdr', borders.join('')),
    shading(colourOf(paragraph, 'cbpat', header)),
    tabsXml(paragraph),
    flag('w:bidi', isRightToLeft),
    spacingXml(paragraph),
    indentXml(paragraph),
    flag('w:contextualSpacing', isOn(paragraph, 'contextualspace')),
    setting('w:jc', alignment),
    setting('w:outlineLvl', level === undefined ? undefined : within(level, 0, 9)),
  ].join('');
}
