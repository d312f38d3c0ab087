import type { Collector, Write } from '../../batch/collector.ts';
import type { FilledDocument } from '../format.ts';
import { bridge, valueOf } from './read/formatting.ts';
import { paragraphsOf, type RtfFile } from './read/model.ts';
import { readRtf } from './read/read-rtf.ts';
import { nameOf, toBytes, toSource, wordsIn } from './read/tree.ts';
import { roleOfGroup, roleOfWord } from './read/vocabulary.ts';
import { BookmarkNames } from './write/bookmark-names.ts';
import { Palette } from './write/palette.ts';
import { frozenLists, renumbered, rewritten, type Rewrite } from './write/rewrite.ts';

const NEW_SECTION = '\\sectd\\sbkpage\\pgnrestart ';

function fallbacksAt({ root }: RtfFile, offset: number): number {
  return (
    valueOf(
      wordsIn(root).filter(({ start }) => start < offset),
      'uc',
    ) ?? 1
  );
}

/** Where the tables and the settings of the whole document end, and its first section starts. */
function bodyStart({ root, body }: RtfFile): number {
  const [first] = paragraphsOf(body.blocks.slice(0, 1));
  const text = first?.start.at ?? root.end - 1;
  const opening = root.children.find((node) => {
    if (node.end > text) return true;
    if (node.kind === 'word') return roleOfWord(node.name, false) === 'section';
    if (node.kind !== 'group') return false;
    return nameOf(node) === 'bkmkstart' || /^(head|foot)er$/.test(roleOfGroup(nameOf(node)) ?? '');
  });
  return opening?.start ?? text;
}

/** Makes one RTF file of many. Each document starts a section on a new page, and counts its pages from 1. */
export class RtfMerger implements Collector {
  private readonly write: Write;
  /** The tables come first in the file and grow with each document, so nothing is written before the end. */
  private readonly bodies: Uint8Array[] = [];
  private readonly bookmarks = new BookmarkNames();
  private prepared = '';
  private first: { head: string; palette: Palette } | undefined;

  constructor(write: Write) {
    this.write = write;
  }

  async prepare(filled: FilledDocument): Promise<void> {
    this.prepared = toSource(await filled.toFile('rtf'));
  }

  add(): void {
    const file = readRtf(this.prepared);
    const start = bodyStart(file);
    this.first ??= { head: file.source.slice(0, start), palette: new Palette(file.header) };
    const { palette } = this.first;
    const isFirst = this.bodies.length === 0;
    const last = file.body.blocks.at(-1);
    const mark = last?.kind === 'paragraph' ? last.mark : undefined;
    // The section break ends the last paragraph.
    const span = { start, end: mark?.start ?? file.root.end - 1 };
    const text = isFirst ? file.source.slice(span.start, span.end) : frozenLists(file, span);
    const closing = mark
      ? bridge(mark.formatting, { ...mark.formatting, outer: undefined, group: file.root })
      : '';
    const hasOneSection = paragraphsOf(file.body.blocks).every(
      (paragraph) => paragraph.mark.name !== 'sect',
    );
    let isInFirstSection = true;

    const rewrite: Rewrite = (node) => {
      if (node.kind === 'group') {
        if (!hasOneSection || nameOf(node) !== 'fldinst') return undefined;
        const instruction = `{${text}`.slice(node.start, node.end);
        return instruction.includes('NUMPAGES')
          ? instruction.replace('NUMPAGES', 'SECTIONPAGES')
          : undefined;
      }
      isInFirstSection &&= node.name !== 'sect';
      if (isInFirstSection && node.name === 'sectd') return NEW_SECTION;
      if (isInFirstSection && /^(sbk\w+|pgncont)$/.test(node.name)) return '';
      // List 0 is none, even where a style has one.
      if (!isFirst && node.name === 'ls') return '\\ls0 ';
      return renumbered(node, file, palette);
    };
    const opening = `${NEW_SECTION}\\pard\\plain\\uc${fallbacksAt(file, start)} `;
    this.bodies.push(toBytes(opening + this.bookmarks.rename(rewritten(text + closing, rewrite))));
  }

  finish(): void {
    if (!this.first) return;
    this.write(toBytes(this.first.palette.addTo(`${this.first.head}\\ftnrestart`)));
    for (const [index, body] of this.bodies.entries()) {
      this.write(body);
      this.write(toBytes(index < this.bodies.length - 1 ? '\\sect\n' : '\\par}'));
    }
  }
}
