import type { NewTitle } from '../../../../content/charts/chart-data.ts';
import type { ChartTextStyle } from '../../../../content/charts/model.ts';
import type { XmlElement } from '../../package/xml.ts';
import { paragraphsXml, titleXml } from '../write-look.ts';
import { hasFormula, withChildren } from './edit.ts';

/** Empty for one that Word words itself. */
export function titleText(title: XmlElement | undefined): string {
  const text = title?.child('c:tx');
  const lines = [...(text?.all('a:p') ?? []), ...(text?.all('c:pt') ?? [])];
  const words = (line: XmlElement): string[] =>
    line.find(({ name }) => name === 'a:t' || name === 'c:v').map((element) => element.text);
  return lines.map((line) => words(line).join('')).join('\n');
}

/** All of it takes the look of the old title's first letter. */
function reworded(title: XmlElement, text: string): string {
  const body = title.child('c:tx')?.child('c:rich') ?? title.child('c:txPr');
  const paragraph = body?.child('a:p');
  const paragraphs = paragraphsXml(
    text,
    paragraph?.child('a:pPr')?.xml ?? '',
    paragraph?.child('a:r')?.child('a:rPr')?.xml ?? '',
  );
  return withChildren(
    title,
    ({ name }) => (name === 'c:tx' ? '' : undefined),
    `<c:tx><c:rich>${body?.child('a:bodyPr')?.xml ?? '<a:bodyPr/>'}<a:lstStyle/>${paragraphs}</c:rich></c:tx>`,
    title.children.map(({ name }) => name),
  );
}

/** The colour of the text that the chart has, so that a new title is seen on a dark ground too. */
function inColourOf(owner: XmlElement, title: string): string {
  const fill = owner.all('c:txPr').flatMap((style) => style.all('a:solidFill'))[0];
  return fill ? title.replace(/<a:solidFill>.*?<\/a:solidFill>/g, () => fill.xml) : title;
}

/** The title of a chart or an axis, if it is to have one. `style` and `rotation` are for one that the template lacks. */
export function refilledTitle(
  owner: XmlElement,
  wanted: NewTitle | undefined,
  style: ChartTextStyle,
  rotation?: number,
): string {
  const title = owner.child('c:title');
  if (wanted === false) return '';
  if (!title)
    return wanted === undefined
      ? ''
      : inColourOf(owner, titleXml({ text: wanted }, style, rotation));
  if (wanted !== undefined) return reworded(title, wanted);
  return hasFormula(title) ? reworded(title, titleText(title)) : title.xml;
}
