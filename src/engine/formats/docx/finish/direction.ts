import { startsRightToLeft } from '../../../content/direction.ts';
import type { TextEdit } from '../../../types.ts';
import type { DocumentState } from '../compile/document-state.ts';
import type { Package } from '../package/package.ts';
import { replacement, type XmlElement } from '../package/xml.ts';
import { Marks } from './marks.ts';

/** Stands in a paragraph that runs from right to left if its text turns out to start so. */
export class DirectionMarks extends Marks<undefined> {
  constructor(document: DocumentState) {
    super(document, 'direction');
  }
}

/** The properties that the schema puts after `w:bidi`. */
const AFTER_DIRECTION =
  /^w:(adjustRightInd|snapToGrid|spacing|ind|contextualSpacing|mirrorIndents|suppressOverlap|jc|text\w+|outlineLvl|divId|cnfStyle|rPr|sectPr|pPrChange)$/;

function turn(paragraph: XmlElement): TextEdit[] {
  const properties = paragraph.child('w:pPr');
  const text = paragraph
    .all('w:t')
    .map((node) => node.text)
    .join('');
  if (!startsRightToLeft(text)) return [];
  const children = properties?.children.filter(({ name }) => name !== 'w:bidi') ?? [];
  const xmlOf = (isAfter: boolean): string =>
    children
      .filter(({ name }) => AFTER_DIRECTION.test(name) === isAfter)
      .map(({ xml }) => xml)
      .join('');
  const place = properties ?? { start: paragraph.innerStart, end: paragraph.innerStart };
  return [replacement(place, `<w:pPr>${xmlOf(false)}<w:bidi/>${xmlOf(true)}</w:pPr>`)];
}

export function turnParagraphs(filled: Package, document: DocumentState): Package {
  const turned = document.usedFeature(DirectionMarks)?.resolve(filled, (marks) => {
    const paragraphs = new Set(
      marks.flatMap(({ element }) => element.ancestors().find(({ name }) => name === 'w:p') ?? []),
    );
    return [
      ...[...paragraphs].flatMap(turn),
      ...marks.map(({ element }) => replacement(element, '')),
    ];
  });
  return turned ?? filled;
}
