/** RTF that was not written for this document: that of a raw tag, a sub-template or another record. */
import type { IncludedDocument } from '../../../content/documents/content.ts';
import { ContentError } from '../../../content/resources.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { Span } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import { applyEdits } from '../../../syntax/edits.ts';
import type { RtfOutput } from '../compile/output.ts';
import { bridge, type Formatting } from '../read/formatting.ts';
import { paragraphsOf, type RtfFile } from '../read/model.ts';
import { readRtf, RTF_START } from '../read/read-rtf.ts';
import {
  delimited,
  nameOf,
  parseGroup,
  RtfDamage,
  toSource,
  type Group,
  type Word,
} from '../read/tree.ts';
import type { Palette } from './palette.ts';
import type { Site } from './site.ts';
import { inTable } from './tables.ts';
import { escapeText } from './text.ts';

const COLOUR_WORD = /^(a?cf|cb|highlight|ulc|brdrcf|pncf|(ch|cl|tr)?c[bf]pat(raw)?)$/;
const FONT_WORD = /^(a?f|pnf)$/;

/** What a word becomes, or nothing if it stays. */
export type Rewrite = (word: Word) => string | undefined;

/** Gives the fonts and colours of another file their numbers in this document. */
export function renumbering({ header }: RtfFile, palette: Palette): Rewrite {
  return ({ name, value = 0 }) => {
    if (COLOUR_WORD.test(name)) {
      const colour = header.colours[value];
      return `\\${name}${colour && value > 0 ? palette.colour(colour) : 0} `;
    }
    const font = FONT_WORD.test(name) ? header.fonts.get(value) : undefined;
    return font && `\\${name}${palette.font(font.name, font.codePage)} `;
  };
}

/** A stretch of a file with some of its words changed, and without the groups that `drops` picks. */
export function rewritten(
  { source, root }: RtfFile,
  { start, end }: Span,
  rewrite: Rewrite,
  drops: (name: string) => boolean = () => false,
): string {
  const edits: TextEdit[] = [];
  function visit(group: Group): void {
    for (const node of group.children) {
      if (node.end <= start || node.start >= end) continue;
      const isWhole = node.start >= start && node.end <= end;
      const isDropped = node.kind === 'group' && isWhole && drops(nameOf(node));
      const text = node.kind === 'word' ? rewrite(node) : isDropped ? '{}' : undefined;
      if (text !== undefined) edits.push({ start: node.start, end: node.end, text });
      else if (node.kind === 'group') visit(node);
    }
  }
  visit(root);
  return delimited(applyEdits(source.slice(start, end), edits, start));
}

function depthOf(formatting: Formatting): number {
  return formatting.outer ? depthOf(formatting.outer) + 1 : 0;
}

/** The body of a file as a file of its own, without the mark of its last paragraph. */
function bodyOf(file: RtfFile): { body: RtfFile; span: Span; endsWithTable: boolean } | undefined {
  const { source, root, body } = file;
  const [first, last] = [body.blocks[0], body.blocks.at(-1)];
  const start = first?.kind === 'table' ? first.rows[0]?.start : first?.start;
  const end =
    last?.kind === 'table'
      ? last.rows.at(-1)?.end
      : last && { at: last.mark.start, formatting: last.mark.formatting };
  if (!start || !end) return undefined;
  const blank = {
    outer: undefined,
    group: root,
    character: [],
    paragraph: [],
    fallbacks: 1,
    field: undefined,
  };
  const text = `{\\pard\\plain\\uc1 ${bridge(blank, start.formatting)}${delimited(source.slice(start.at, end.at))}`;
  // The groups that are still open are closed, and their formatting is set again for the mark.
  const closing = bridge(end.formatting, { ...end.formatting, outer: undefined, group: root });
  const whole = `${text}${depthOf(end.formatting) > 0 ? closing : ''}}`;
  return {
    body: { ...file, source: whole, root: parseGroup(whole, 0) },
    span: { start: 1, end: whole.length - 1 },
    endsWithTable: last?.kind === 'table',
  };
}

/** Pours in the body of a whole file. Its page setup, headers, styles and list formats stay behind. */
function writeFile(out: RtfOutput, file: RtfFile, site: Site): void {
  const { blocks } = file.body;
  const { body, span, endsWithTable = false } = bodyOf(file) ?? {};
  if (!body || !span) return;
  const depth = site.tableDepth;
  if (site.formatting.field || (depth > 0 && blocks.some(({ kind }) => kind === 'table'))) {
    const message =
      "is a document that can't stand in a link, nor with its tables in a cell. Give the tag a paragraph of its own.";
    throw new ContentError(message, { code: 'misplaced-tag' });
  }
  const { palette } = out.additions;
  const renumber = renumbering(file, palette);
  const usual = file.header.fonts.get(file.header.defaultFont);
  const rewrite: Rewrite = (word) => {
    if (word.name === 'pard') return `\\pard${inTable(depth)} `;
    if (word.name === 'plain' && usual)
      return `\\plain\\f${palette.font(usual.name, usual.codePage)} `;
    if (word.name === 'sect') return '\\par ';
    // Without its list, an item keeps the label that is written out before it.
    if (
      /^(s|cs|ts|yts|ls|ilvl|listtext|sectd|sbk\w+|pg[wh]sxn|marg[lrtb]sxn|titlepg|cols)$/.test(
        word.name,
      )
    )
      return '{}';
    return word.name === 'itap' && depth > 0 ? '{}' : renumber(word);
  };
  const rtf = rewritten(body, span, rewrite, (name) => /^(header|footer)[lrf]?$/.test(name));
  const isBlank = paragraphsOf(blocks).every(({ inlines }) => inlines.length === 0);
  if (!isBlank)
    out.writeBlocks(
      { rtf, endsWithTable, startsWithTable: blocks[0]?.kind === 'table' },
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
  writeFile(out, readRtf(origin === undefined ? source : retraced(source, origin)), site);
}

/** A sub-template's traces have offsets in another file, and are led to the tag that includes it. */
function retraced(rtf: string, origin: number): string {
  return rtf.replace(/(\\u-560(?:(?:\\'3f)+| ))\d+/g, `$1${origin}`);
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
