import type { Collector, Write } from '../../batch/collector.ts';
import type { FilledDocument } from '../format.ts';
import { Book, type Chapter } from './book.ts';
import { pdfOptionsOf, refuse, reportWarnings } from './output.ts';
import { StreamWriter } from './pages/stream-writer.ts';

/** One PDF of many documents. Each is written as it comes; only the fonts and the lists of pages and fields wait. */
export class PdfMerger implements Collector {
  private readonly book: Book;
  private readonly writer: StreamWriter;
  private chapter: Chapter | undefined;
  private count = 0;

  private constructor(book: Book, write: Write) {
    this.book = book;
    this.writer = new StreamWriter(book.pdf.context, write);
  }

  static async start(write: Write): Promise<PdfMerger> {
    return new PdfMerger(await Book.start(), write);
  }

  async prepare(filled: FilledDocument): Promise<void> {
    const word = await filled.toWord('pdf');
    this.chapter = await this.book.draw(word.container, pdfOptionsOf(word)).catch(refuse);
    reportWarnings(word, this.chapter.warnings);
  }

  add(): void {
    const { book, chapter } = this;
    if (!chapter) throw new Error('No document was prepared.');
    this.chapter = undefined;
    this.writer.flush(book.add(chapter, `document${++this.count}`), book.pageTree);
  }

  finish(): void {
    this.book.finish();
    this.writer.finish();
  }
}
