import { ContentError } from '../../../content/resources.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { FreshIds } from '../import/ids.ts';
import { closingParagraph } from '../import/importer.ts';
import { declarationsAt, declare, transplant } from '../import/namespaces.ts';
import { rewrite } from '../import/rewrite.ts';
import { canonicalPrefixes, namespaceOf } from '../package/namespaces.ts';
import { parseXml, type XmlElement } from '../package/xml.ts';
import { writeBlocks } from './document.ts';
import { findFault, levelOf } from './raw-rules.ts';
import type { WordSite } from './site.ts';

const OFFICE = 'http://schemas.microsoft.com/office';
const FURTHER_PREFIXES = Object.entries({
  w10: 'urn:schemas-microsoft-com:office:word',
  wp14: `${OFFICE}/word/2010/wordprocessingDrawing`,
  wps: `${OFFICE}/word/2010/wordprocessingShape`,
  wpg: `${OFFICE}/word/2010/wordprocessingGroup`,
  wpc: `${OFFICE}/word/2010/wordprocessingCanvas`,
  a14: `${OFFICE}/drawing/2010/main`,
});
/** It is written for the inside of the tag's `w:t`, which it closes first and opens again last. */
const LEAVES_TEXT = /^[^<]*<\/w:t\s*>/;

function refusal(reason: string): ContentError {
  return new ContentError(reason, { severity: 'error' });
}

/** A root that declares the usual prefixes, and those of the template. */
function rootTag(site: WordSite, isStrict: boolean): string {
  const usual = [...canonicalPrefixes.values()].map(
    (prefix) => [prefix, namespaceOf(prefix, isStrict)] as const,
  );
  const namespaces = new Map([
    ...declarationsAt(site.run).namespaces,
    ...usual,
    ...FURTHER_PREFIXES,
  ]);
  return `<w:body${declare(namespaces)} mc:Ignorable="w14 w15 wp14">`;
}

function parseBetween(before: string, markup: string, after: string): XmlElement {
  if (/<!DOCTYPE/i.test(markup))
    throw refusal('has a DOCTYPE, which Word files never do. Remove it.');
  try {
    return parseXml(before.replace(/[\r\n]/g, ' ') + markup + after);
  } catch (error) {
    const message = error instanceof Error ? error.message : '';
    const [, line = '1', column = '0', reason = message] =
      /^(\d+):(\d+): (.*?)\.?$/.exec(message) ?? [];
    const inLine = Number(column) - (line === '1' ? before.length : 0);
    const lines = markup.split(/\r\n?|\n/);
    const isPastEnd = Number(line) === lines.length && inLine > (lines.at(-1)?.length ?? 0);
    const place = isPastEnd ? 'its end' : `line ${line}, column ${inLine}`;
    throw refusal(
      `is not well-formed XML, at ${place}: ${reason}. Close each element, and write & and < in text as &amp; and &lt;.`,
    );
  }
}

/** The text between the children of `root`, before the one at `index`. */
function textBefore(root: XmlElement, index: number): string {
  const start = root.children[index - 1]?.end ?? root.innerStart;
  const xml = root.source.slice(start, root.children[index]?.start ?? root.innerEnd);
  const text = /[&<]/.test(xml) ? parseXml(`<text>${xml}</text>`).text : xml;
  return root.children.length > 0 && text.trim() === '' ? '' : text;
}

/** The first and the last of these paragraphs are the tag's own, unless the last has properties. */
function openEnds({ children }: XmlElement): XmlElement[] {
  return children.flatMap((child, index) => {
    const isEnd = index === 0 || index === children.length - 1;
    return isEnd && !child.child('w:pPr') ? child.children : child;
  });
}

/** Writes WordprocessingML from the data, or throws a `ContentError` that says why it can't stand here. */
export function writeRaw(
  out: PartOutput,
  value: string,
  site: WordSite,
  context: TagContext,
): void {
  const markup = value.replace(/^\uFEFF?\s*<\?xml\s[^>]*>/, '');
  if (markup === '') return;
  const { isStrict } = out.document.additions;
  const leavesText = LEAVES_TEXT.test(markup);
  const [open, close] = leavesText
    ? [`<w:p><w:r>${site.properties()}<w:t xml:space="preserve">`, '</w:t></w:r></w:p>']
    : ['', ''];
  const root = parseBetween(rootTag(site, isStrict) + open, markup, `${close}</w:body>`);
  const fault = findFault(root, out, site.paragraph.element);
  if (fault) throw refusal(fault);

  const ids = new FreshIds(out.document, [root]);
  const pieces = leavesText ? openEnds(root) : root.children;
  const writeTextBefore = (index: number): void => {
    if (!leavesText) out.write(site.runs(textBefore(root, index), context));
  };
  pieces.forEach((piece, index) => {
    writeTextBefore(index);
    const xml = transplant(
      rewrite(piece, ids),
      piece.parent ?? root,
      site.paragraph.element.parent,
      isStrict,
    );
    const level = levelOf(piece);
    if (level === 'block') writeBlocks(out, xml + closingParagraph(piece));
    else if (level === 'inline') out.write(xml);
    else out.write(`<w:r>${site.properties()}${xml}</w:r>`);
  });
  writeTextBefore(pieces.length);
}
