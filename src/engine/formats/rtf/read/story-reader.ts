import type { Span } from '../../../syntax/span.ts';
import { isComputedField } from '../../docx/view/marks.ts';
import { BlockBuilder } from './block-builder.ts';
import { CharacterReader, textOf, type Written } from './characters.ts';
import { isKnown } from './code-pages.ts';
import { isOn, valueOf, withProperty } from './formatting.ts';
import type { Formatting, Point, Property } from './formatting.ts';
import { keepAddressOnly } from './link-address.ts';
import type { Inline, Item, Mark, PageSection, RtfFile, Story, StoryKind } from './model.ts';
import { findGroup, groupsIn, isOptional, nameOf, wordsIn, type Group, type Word } from './tree.ts';
import { roleOfGroup, roleOfWord } from './vocabulary.ts';

/** What the readers of all stories of a file share. */
export type Reading = Omit<RtfFile, 'body'> & { section: PageSection };

const isOrdinary = (group: Group): boolean => !isOptional(group) && !roleOfGroup(nameOf(group));

function textBoxesIn(group: Group): Group[] {
  return groupsIn(group).flatMap((child) => {
    const name = nameOf(child);
    if (name === 'shptxt' || name === 'dptxbxtext') return child;
    return name === 'shprslt' ? [] : textBoxesIn(child);
  });
}

/** Reads the body, a header, a note or the like into paragraphs and tables. */
export class StoryReader {
  private readonly reading: Reading;
  private readonly story: Story;
  private readonly characters: CharacterReader;
  private readonly builder = new BlockBuilder();
  private formatting: Formatting;
  /** Of the paragraph that is being read. */
  private start: Point | undefined;
  private inlines: Inline[] = [];
  private labels: Group[] = [];
  /** Of the row that is being read. */
  private definition: Property[] = [];
  private isInherited = true;
  private lastRowWords: Span[] = [];
  /** Whether the words that describe a border are about a row's or a cell's. */
  private isTableBorder = false;

  constructor(reading: Reading, kind: StoryKind, group: Group, outer?: Formatting) {
    this.reading = reading;
    this.story = { kind, group, blocks: [], inner: [] };
    this.characters = new CharacterReader(reading.source);
    const { character = [], fallbacks = 1 } = outer ?? {};
    this.formatting = { outer, group, character, paragraph: [], fallbacks, field: undefined };
  }

  read(): Story {
    const { story } = this;
    this.readChildren(story.group);
    const end = story.group.end - 1;
    if (this.inlines.length > 0 || this.builder.isEmpty) this.endParagraph('', { start: end, end });
    story.blocks = this.builder.finish();
    return story;
  }

  private readonly codePage = (): number => {
    const { header } = this.reading;
    const font = valueOf(this.formatting.character, 'f') ?? header.defaultFont;
    return header.fonts.get(font)?.codePage ?? header.codePage;
  };

  private readonly addText = ({ start, end, text }: Written): Written => {
    const { formatting, reading } = this;
    const inline: Inline = { kind: 'text', start, end, text, formatting };
    if (text > '\x7F' && reading.source[start + 1] !== 'u' && !isKnown(this.codePage()))
      reading.unknownCodePage = this.codePage();
    if (/^[\n\u2028\u2029]$/.test(text)) return this.add({ ...inline, kind: 'line' });
    const isShown = !isOn(formatting.character, 'deleted') && (text >= ' ' || text === '\t');
    return isShown ? this.add(inline) : inline;
  };

  private readChildren(group: Group): void {
    this.characters.interrupt();
    for (const node of group.children) {
      const setting = { codePage: this.codePage, fallbacks: this.formatting.fallbacks };
      if (this.characters.read(node, setting, this.addText)) continue;
      if (node.kind === 'word') this.readWord(node);
      else if (node.kind === 'group') this.readGroup(node);
    }
  }

  private readWord(word: Word): void {
    const { name, start, end } = word;
    const role = roleOfWord(name, this.isTableBorder);
    if (/^(tr|cl)?brdr[tblr]$|^(box|pard|trbrdr[hv])$/.test(name))
      this.isTableBorder = /^(tr|cl)/.test(name);
    if (name === 'pard' || name === 'trowd') this.begin(start);
    switch (role) {
      case 'mark':
        this.endParagraph(name as Mark['name'], word);
        break;
      case 'item':
        this.addItem(name === 'chftn' ? 'number' : (name as Item['kind']), word);
        break;
      case 'computed':
        this.addItem('field', word, { instruction: name === 'chpgn' ? 'PAGE' : 'DATE' });
        break;
      case 'row':
        if (name === 'trowd') [this.definition, this.isInherited] = [[], false];
        if (name === 'lastrow') this.lastRowWords.push(word);
        else this.definition.push(word);
        break;
      case 'row end':
        this.endRow(false, end, this.definition);
        [this.isInherited, this.lastRowWords] = [true, []];
        break;
      case 'section':
        if (name === 'sectd') this.reading.section.properties = [];
        else this.reading.section.properties.push(word);
        break;
      case 'document':
        this.reading.properties.push(word);
        break;
      default:
        this.formatting = withProperty(this.formatting, word);
    }
  }

  private readGroup(group: Group): void {
    const name = nameOf(group);
    const role = roleOfGroup(name);
    switch (role) {
      case 'header':
      case 'footer':
        this.reading.section.margins.set(name, this.readStory(role, group));
        if (this.inlines.length === 0) this.start = undefined;
        break;
      case 'note': {
        const isAtEnd = wordsIn(group).some((word) => word.name === 'ftnalt');
        const stories = [this.readStory(isAtEnd ? 'endnote' : 'footnote', group)];
        const number = this.inlines.at(-1)?.kind === 'number' ? this.inlines.pop() : undefined;
        this.addItem('note', group, { group, stories, number });
        break;
      }
      case 'comment':
        this.readStory(role, group);
        break;
      case 'picture':
      case 'object':
        this.addItem(role, group, { group });
        break;
      case 'shape':
        this.readShape(group);
        break;
      case 'field':
        this.readField(group);
        break;
      case 'label':
        this.begin(group.start);
        this.labels.push(group);
        break;
      case 'numbering': {
        const rtf = this.reading.source.slice(group.start, group.end);
        this.formatting = withProperty(this.formatting, { name, group: { node: group, rtf } });
        break;
      }
      case 'inner row':
        this.endRow(true, group.end, wordsIn(group));
        break;
      case 'unseen':
        break;
      default:
        if (!isOptional(group)) this.enter(group);
    }
    this.characters.interrupt();
  }

  private enter(group: Group, field = this.formatting.field, read = group): void {
    const outer = this.formatting;
    this.formatting = { ...outer, outer, group, field };
    if (read === group) this.readChildren(group);
    else this.enter(read);
    this.formatting = outer;
  }

  private readStory(kind: StoryKind, group: Group): Story {
    const story = new StoryReader(this.reading, kind, group, this.formatting).read();
    this.story.inner.push(story);
    return story;
  }

  private readShape(group: Group): void {
    const stories = textBoxesIn(group).map((box) => this.readStory('text box', box));
    for (const story of stories) [story.copy] = groupsIn(group, 'shprslt');
    const isPicture = stories.length === 0 && findGroup(groupsIn(group)[0] ?? group, 'pict');
    this.addItem(isPicture ? 'picture' : 'shape', group, { group, stories });
  }

  private readField(group: Group): void {
    const [code] = groupsIn(group, 'fldinst');
    const [result] = groupsIn(group, 'fldrslt');
    const read = (part: Group | undefined): string =>
      textOf(part?.children ?? [], this.reading.source, this.codePage(), isOrdinary);
    const instruction = read(code).trim();
    if (isComputedField(instruction) || !result || /^FORMCHECKBOX/.test(instruction)) {
      this.addItem('field', group, { instruction, result: read(result) });
      return;
    }
    this.begin(group.start);
    if (code && /^HYPERLINK\s+"/i.test(instruction))
      keepAddressOnly(this.readStory('link address', code));
    const { start, end } = group;
    this.enter(group, { start, end, instruction, outer: this.formatting }, result);
  }

  private begin(at: number): Point {
    return (this.start ??= { at, formatting: this.formatting });
  }

  private add<T extends Inline>(inline: T): T {
    this.begin(inline.start);
    this.inlines.push(inline);
    return inline;
  }

  private addItem(kind: Item['kind'], { start, end }: Span, details?: Partial<Item>): void {
    this.add({ kind, start, end, formatting: this.formatting, ...details });
  }

  private endParagraph(name: Mark['name'], span: Span): void {
    const { inlines, labels, formatting, reading } = this;
    const { section } = reading;
    const mark = { name, start: span.start, end: span.end, formatting };
    const start = this.begin(span.start);
    this.builder.addParagraph({ kind: 'paragraph', start, inlines, labels, mark, section });
    [this.start, this.inlines, this.labels] = [undefined, [], []];
    if (name === 'sect')
      reading.section = { properties: [...section.properties], margins: new Map() };
  }

  private endRow(isNested: boolean, at: number, definition: Property[]): void {
    if (this.inlines.some((inline) => inline.kind !== 'text' || inline.text.trim() !== '')) {
      const last = this.inlines.at(-1)?.end ?? at;
      this.endParagraph('', { start: last, end: last });
    }
    this.builder.endRow(isNested, {
      end: { at, formatting: this.formatting },
      definition: [...definition],
      isInherited: !isNested && this.isInherited,
      lastRowWords: isNested ? [] : this.lastRowWords,
    });
    [this.start, this.inlines, this.labels] = [undefined, [], []];
  }
}
