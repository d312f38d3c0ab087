/** RTF that was not written for this document: that of a raw tag or a sub-template. */
import type { IncludedDocument } from '../../../content/documents/content.ts';
import { ContentError } from '../../../content/resources.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { RtfOutput } from '../compile/output.ts';
import { bridge, type Formatting, type Point } from '../read/formatting.ts';
import type { RtfFile } from '../read/model.ts';
import { readRtf, RTF_START } from '../read/read-rtf.ts';
import { nameOf, parseGroup, RtfDamage, toSource } from '../read/tree.ts';
import { roleOfWord } from '../read/vocabulary.ts';
import { frozenLists, renumbered, rewritten, type Rewrite } from './rewrite.ts';
import type { Site } from './site.ts';
import { inTable } from './tables.ts';
import { escapeText } from './text.ts';

/** The start of a trace as `escapeText` writes it, and the offset in it. */
const TRACE_START = /(\\u-560(?:(?:\\'3f)+| ))\d+/g;

/** From the first block of the body to the mark of its last paragraph. Nothing for a blank one. */
function extentOf({ body: { blocks } }: RtfFile): { start: Point; end: Point } | undefined {
  const [first, last] = [blocks[0], blocks.at(-1)];
  if (blocks.every((block) => block.kind === 'paragraph' && block.inlines.length === 0))
    return undefined;
  const start = first?.kind === 'table' ? first.rows[0]?.start : first?.start;
  const end =
    last?.kind === 'table' ? last.rows.at(-1)?.end : last && { ...last.mark, at: last.mark.start };
  return start && end && { start, end };
}

/** Pours in the body of a whole file. Its page setup, headers and styles stay behind. */
function writeFile(out: RtfOutput, file: RtfFile, site: Site): void {
  const { header, root, body } = file;
  const { start, end } = extentOf(file) ?? {};
  if (!start || !end) return;
  const depth = site.tableDepth;
  if (site.formatting.field || (depth > 0 && body.blocks.some(({ kind }) => kind === 'table'))) {
    const message =
      "is a document that can't stand in a link, nor with its tables in a cell. Give the tag a paragraph of its own.";
    throw new ContentError(message, { code: 'misplaced-tag' });
  }
  const { palette } = out.additions;
  const usual = header.fonts.get(header.defaultFont);
  const rewrite: Rewrite = (node) => {
    if (node.kind === 'group') return /^(header|footer)[lrf]?$/.test(nameOf(node)) ? '' : undefined;
    const { name } = node;
    if (name === 'pard') return `\\pard${inTable(depth)} `;
    if (name === 'plain' && usual) return `\\plain\\f${palette.font(usual.name, usual.codePage)} `;
    if (name === 'sect') return '\\par ';
    const staysBehind =
      /^(s|cs|ts|yts|ls|ilvl)$/.test(name) ||
      /^(section|document)$/.test(roleOfWord(name, false) ?? '');
    return staysBehind || (name === 'itap' && depth > 0) ? '' : renumbered(node, file, palette);
  };
  const blank: Formatting = {
    outer: undefined,
    group: root,
    character: [],
    paragraph: [],
    fallbacks: 1,
    field: undefined,
  };
  // The groups that are open at either end are opened and closed, and the last paragraph keeps its format.
  const opening = `\\pard\\plain\\uc1 ${bridge(blank, start.formatting)}`;
  const closing = bridge(end.formatting, { ...end.formatting, outer: undefined, group: root });
  const text = opening + frozenLists(file, { start: start.at, end: end.at }) + closing;
  out.writeBlocks(
    {
      rtf: rewritten(text, rewrite),
      startsWithTable: body.blocks[0]?.kind === 'table',
      endsWithTable: body.blocks.at(-1)?.kind === 'table',
    },
    site.paragraph,
  );
}

export function writeIncluded(
  out: RtfOutput,
  { filled }: IncludedDocument,
  site: Site,
  { origin }: TagContext,
): void {
  // Only a conversion to another format has to wait for anything.
  const source = toSource(filled.toFile('rtf') as Uint8Array);
  // Its traces have offsets in another file, and are led to the tag that includes it.
  const traced =
    origin === undefined
      ? source
      : source.replace(TRACE_START, (_all, start: string) => `${start}${origin}`);
  writeFile(out, readRtf(traced), site);
}

/** A raw value is a whole RTF document, as a rich text field stores one, or a piece of RTF whose braces pair up. */
export function writeRaw(out: RtfOutput, markup: string, site: Site): void {
  const ascii = markup.replace(/[^\0-\x7F]+/g, (text) => `{\\uc1 ${escapeText(text, 1)}}`);
  try {
    if (RTF_START.test(ascii)) {
      writeFile(out, readRtf(ascii), site);
      return;
    }
    const group = `{${ascii}}`;
    if (parseGroup(group, 0).end < group.length)
      throw new RtfDamage('it has a closing brace too many');
    out.writeInline(markup && group, site.paragraph);
  } catch (error) {
    if (!(error instanceof RtfDamage)) throw error;
    const message = `is not sound RTF, because ${error.message}. Mend it, or remove the @ to print it as text.`;
    throw new ContentError(message, { severity: 'error' });
  }
}
