import type { TextEdit } from '../../../types.ts';
import { replacement, type XmlElement } from '../package/xml.ts';
import { encodeStandIn, type StandIn } from './stand-in-names.ts';
import { isUnwrapped } from './wrappers.ts';

/** A bookmark is the one thing whose name reaches docx-preview's DOM. */
export function bookmark(standIn: StandIn): string {
  return `<w:bookmarkStart w:id="0" w:name="${encodeStandIn(standIn)}"/>`;
}

/** Edits that close a node's run, put `xml` in its place and open the run again. */
export function outsideRun(node: XmlElement, xml: string): TextEdit[] {
  const run = node.parent;
  if (run?.name !== 'w:r') return [];
  // In a link, docx-preview reads nothing but runs.
  const holder = run.ancestors().find((ancestor) => !isUnwrapped(ancestor));
  const outside = holder?.name === 'w:hyperlink' ? holder.endTag + xml + holder.startTag : xml;
  return [replacement(node, run.endTag + outside + run.startTag + (run.child('w:rPr')?.xml ?? ''))];
}
