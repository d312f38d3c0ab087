import { Output, type ContentWriter } from '../../../evaluate/program.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { WordSource } from '../compile/plan.ts';
import { runWriter } from '../compile/run-writer.ts';
import { runProperties } from '../markup.ts';
import type { XmlElement } from '../package/xml.ts';
import type { Paragraph } from '../view/model.ts';
import { roomAt, type Room } from './room.ts';

export type { Room };

/** Where in a Word template a tag stands. */
export class WordSite {
  readonly source: WordSource;
  readonly paragraph: Paragraph;
  /** The run that holds the tag's opening delimiter. */
  readonly run: XmlElement;
  /** The links and content controls that are open around the tag's output. */
  readonly wrappers: readonly XmlElement[];
  readonly writeText: ContentWriter<Output>;
  private measured: Room | undefined;

  constructor(
    source: WordSource,
    paragraph: Paragraph,
    run: XmlElement,
    wrappers: readonly XmlElement[],
  ) {
    this.source = source;
    this.paragraph = paragraph;
    this.run = run;
    this.wrappers = wrappers;
    this.writeText = runWriter(run, paragraph.element, source.styles);
  }

  get room(): Room {
    return (this.measured ??= roomAt(this.source, this.paragraph));
  }

  /** The tag's `w:rPr`, with some properties added or replaced. */
  properties(changes?: Record<string, string>): string {
    return runProperties(this.run.child('w:rPr'), changes);
  }

  /** The runs that show a text in the tag's formatting, with some properties added or replaced. */
  runs(text: string, { run, origin }: TagContext, changes?: Record<string, string>): string {
    const out = new Output();
    const write = changes
      ? runWriter(this.run, this.paragraph.element, this.source.styles, changes)
      : this.writeText;
    write(out, { kind: 'text', text, origin }, run);
    return out.finish();
  }
}
