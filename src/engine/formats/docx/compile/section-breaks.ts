import type { Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import { sectionsOf } from '../view/stories.ts';
import type { DocumentState } from './document-state.ts';

export type SectionBreakWriter = (document: DocumentState) => string;

function isReference({ name }: XmlElement): boolean {
  return name === 'w:headerReference' || name === 'w:footerReference';
}

/**
 * A writer for each `w:sectPr`. A section without a header takes that of the one before it, which a
 * condition may remove; so each names the headers that it had in the template, unless they are in force.
 */
export function sectionBreakWriters(main: Part): Map<XmlElement, SectionBreakWriter> {
  const writers = new Map<XmlElement, SectionBreakWriter>();
  const inherited = new Map<string, string>();
  for (const section of sectionsOf(main)) {
    for (const reference of section.children.filter(isReference)) {
      inherited.set(`${reference.name} ${reference.attribute('w:type') ?? ''}`, reference.xml);
    }
    const wanted = [...inherited];
    const rest = section.children.filter(
      (child) => !isReference(child) && child.name !== 'w:sectPrChange',
    );
    const tail = rest.map((child) => child.xml).join('') + section.endTag;
    writers.set(section, ({ headers }) => {
      const changed = wanted.filter(([kind, xml]) => headers.get(kind) !== xml);
      for (const [kind, xml] of changed) headers.set(kind, xml);
      return section.startTag + changed.map(([, xml]) => xml).join('') + tail;
    });
  }
  return writers;
}
