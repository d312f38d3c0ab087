import type { Collector, Write } from '../../../batch/collector.ts';
import { GalleyError } from '../../../galley-error.ts';
import { limits } from '../../../limits.ts';
import type { FilledDocument } from '../../format.ts';
import { withNumberedContents } from '../finish/contents/numbered.ts';
import { findMainPart } from '../package/open.ts';
import { asOutputType } from '../package/output-type.ts';
import type { Package, Part } from '../package/package.ts';
import { declareWordPrefix } from '../package/xml.ts';
import { Packer } from '../package/pack.ts';
import { ZipWriter } from '../package/zip.ts';
import { Letter, type LetterXml } from './letter.ts';
import { Shared } from './shared.ts';

/** The main part's text before and after the content of its body. */
function frameOf({ root, text }: Part): { start: string; end: string } {
  const body = root.child('w:body') ?? root;
  return {
    start: declareWordPrefix(text.slice(0, body.start) + body.startTag, root),
    end: body.endTag + text.slice(body.end),
  };
}

function tooLarge(): GalleyError {
  return new GalleyError(
    'file-too-large',
    'These documents are too many or too large for one Word file. Make a ZIP file of them, or split the list into shorter ones.',
  );
}

/** One Word file of many that were filled from the same template. Its body is compressed as it grows. */
export class WordMerger implements Collector {
  private readonly output: string;
  private readonly write: Write;
  private readonly body = new Packer();
  private length = 0;
  private prepared: Package | undefined;
  private shared: Shared | undefined;
  /** It is written once it is known whether another follows. */
  private waiting: LetterXml | undefined;

  constructor(output: string, write: Write) {
    this.output = output;
    this.write = write;
  }

  async prepare(filled: FilledDocument): Promise<void> {
    this.prepared = await withNumberedContents(await filled.toWord(this.output));
  }

  add(): void {
    const container = this.prepared;
    const main = container && findMainPart(container);
    if (!main) throw new Error('its main part is missing');
    const isFirst = !this.shared;
    const shared = (this.shared ??= new Shared(container, main));
    const letter = new Letter(container, main, shared, isFirst).toXml();
    const { waiting } = this;
    this.append(
      waiting
        ? waiting.before + waiting.section + waiting.after
        : frameOf(shared.additions.main).start,
    );
    this.waiting = letter;
  }

  finish(): void {
    const { shared, waiting } = this;
    if (!shared || !waiting) return;
    const { main } = shared.additions;
    this.append(waiting.before + waiting.after + waiting.section + frameOf(main).end);
    const { parts } = asOutputType(shared.toPackage(), main.path, this.output);
    const entries = parts.map(
      (part) =>
        [part.path, part.path === main.path ? this.body.finish() : part.pack(true)] as const,
    );
    const size = entries.reduce((sum, [, { data }]) => sum + data.length, 0);
    if (entries.length > limits.archiveEntries || size > limits.archiveBytes) throw tooLarge();
    const writer = new ZipWriter(this.write);
    for (const [path, entry] of entries) writer.add(path, entry);
    writer.finish();
  }

  private append(xml: string): void {
    this.length += xml.length;
    if (this.length > limits.outputLength) throw tooLarge();
    this.body.addText(xml);
  }
}
