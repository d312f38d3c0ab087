import type { Part } from '../../docx/package/package.ts';
import type { XmlElement } from '../../docx/package/xml.ts';

export const WORD = /[\p{L}\p{N}]+/gu;

/** Word doesn't show these either, or shows another text in their place. */
const SKIPPED = ['mc:Fallback', 'w:del', 'w:moveFrom', 'w:fldSimple', 'w:pPr', 'w:rPr', 'w:sdtPr'];

function isOn(element: XmlElement | undefined): boolean {
  return element !== undefined && !['0', 'false', 'off'].includes(element.attribute('w:val') ?? '');
}

function hidingStyles(styles: XmlElement | undefined): Set<string | undefined> {
  const all = styles?.children.filter((style) => style.attribute('w:styleId')) ?? [];
  const hiding = new Set<string | undefined>();
  const hides = (style: XmlElement): boolean =>
    isOn(style.child('w:rPr')?.child('w:vanish')) || hiding.has(style.value('w:basedOn'));
  for (let known = -1; known < hiding.size;) {
    known = hiding.size;
    for (const style of all.filter(hides)) hiding.add(style.attribute('w:styleId'));
  }
  return hiding;
}

/** The words of a part that Word would print, but for those of fields. One that spans runs comes in its pieces. */
export function wordsToShow(story: Part, styles: Part | undefined): Set<string> {
  const hiding = hidingStyles(styles?.root);
  const words = new Set<string>();
  let openFields = 0;

  function isHidden(element: XmlElement): boolean {
    const [properties] = element.children;
    if (properties?.name === 'w:rPr')
      return isOn(properties.child('w:vanish')) || hiding.has(properties.value('w:rStyle'));
    if (properties?.name === 'w:pPr') return hiding.has(properties.value('w:pStyle'));
    const merge =
      properties?.name === 'w:tcPr'
        ? (properties.child('w:vMerge') ?? properties.child('w:hMerge'))
        : undefined;
    if (merge) return merge.attribute('w:val') !== 'restart';
    return element.name === 'w:tr' && element.child('w:trPr')?.child('w:del') !== undefined;
  }

  function visit(element: XmlElement, isShown: boolean): void {
    const { name } = element;
    if (SKIPPED.includes(name)) return;
    if (name === 'w:fldChar') {
      const type = element.attribute('w:fldCharType');
      openFields = Math.max(0, openFields + Number(type === 'begin') - Number(type === 'end'));
    } else if (name === 'w:t' && isShown && openFields === 0) {
      for (const word of element.text.match(WORD) ?? []) words.add(word);
    }
    const showsChildren = isShown && !isHidden(element);
    for (const child of element.children) visit(child, showsChildren);
  }

  visit(story.root, true);
  return words;
}
