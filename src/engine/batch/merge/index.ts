import type { CompiledTemplate } from '../../template.ts';
import type { Collector, Write } from '../collector.ts';
import { CsvJoiner } from './csv.ts';
import { HtmlJoiner } from './html.ts';
import { MarkdownJoiner } from './markdown.ts';
import { PlainJoiner, TextMerger, type Joiner } from './text.ts';

function joinerFor({ document, parsed }: CompiledTemplate, output: string): Joiner {
  if (output === 'html') return new HtmlJoiner();
  if (output === 'md') return new MarkdownJoiner();
  return output === 'csv' ? new CsvJoiner(document.text, parsed) : new PlainJoiner();
}

/** What makes one document of many, in one of the template's outputs. */
export async function mergerFor(
  template: CompiledTemplate,
  output: string,
  write: Write,
): Promise<Collector> {
  if (output === 'pdf') return (await import('../../formats/pdf/merger.ts')).PdfMerger.start(write);
  if (output === 'rtf') {
    const { RtfMerger } = await import('../../formats/rtf/merger.ts');
    return new RtfMerger(write);
  }
  if (!output.startsWith('doc')) return new TextMerger(output, joinerFor(template, output), write);
  const { WordMerger } = await import('../../formats/docx/merge/merger.ts');
  return new WordMerger(output, write);
}
