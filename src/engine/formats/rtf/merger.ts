import type { Collector, Write } from '../../batch/collector.ts';
import type { FilledDocument } from '../format.ts';
import { paragraphReset } from './read/formatting.ts';
import { paragraphsOf, type RtfFile } from './read/model.ts';
import { readRtf } from './read/read-rtf.ts';
import { nameOf, toBytes, toSource, type Word } from './read/tree.ts';
import { roleOfGroup, roleOfWord } from './read/vocabulary.ts';
import { renumbering, rewritten } from './write/foreign.ts';
import { Palette } from './write/palette.ts';

/** Where the tables and the settings of the whole document end, and its first section starts. */
function bodyStart({ root, body }: RtfFile): number {
  const [first] = paragraphsOf(body.blocks.slice(0, 1));
  const text = first?.start.at ?? root.end - 1;
  const opening = root.children.find((node) => {
    if (node.end > text) return true;
    if (node.kind === 'word') return roleOfWord(node.name, false) === 'section';
    return node.kind === 'group' && /^(head|foot)er$/.test(roleOfGroup(nameOf(node)) ?? '');
  });
  return opening?.start ?? text;
}

/** Makes one RTF file of many. Each document starts a section on a new page, and counts its pages from 1. */
export class RtfMerger implements Collector {
  private readonly write: Write;
  /** The tables come first in the file and grow with each document, so nothing is written before the end. */
  private readonly bodies: Uint8Array[] = [];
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
    const renumber = renumbering(file, this.first.palette);
    const paragraphs = paragraphsOf(file.body.blocks);
    const firstBreak = paragraphs.find(({ mark }) => mark.name === 'sect')?.mark.start ?? Infinity;
    const { mark } = file.body.blocks.at(-1)?.kind === 'paragraph' ? (paragraphs.at(-1) ?? {}) : {};
    const opening = '\\sectd\\sbkpage\\pgnrestart ';

    const rewrite = (word: Word): string | undefined => {
      if (word.start < firstBreak && word.name === 'sectd') return opening;
      if (word.start < firstBreak && /^(sbk\w+|pgncont)$/.test(word.name)) return '{}';
      // The section break ends the last paragraph.
      return word.start === mark?.start ? '{}' : renumber(word);
    };
    const body = rewritten(file, { start, end: file.root.end - 1 }, rewrite);
    const ending = paragraphReset(mark?.formatting.paragraph ?? []);
    this.bodies.push(toBytes(`${opening}\\pard\\plain{${body}}${ending}`));
  }

  finish(): void {
    if (!this.first) return;
    this.write(toBytes(this.first.palette.addTo(this.first.head)));
    for (const [index, body] of this.bodies.entries()) {
      this.write(body);
      this.write(toBytes(index < this.bodies.length - 1 ? '\\sect\n' : '\\par}'));
    }
  }
}
