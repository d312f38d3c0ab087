import { Assistant, type Caret, type Place } from '../engine/assist/assistant.ts';
import type { Completions } from '../engine/assist/completion.ts';
import { fieldTree, type FieldNode } from '../engine/assist/field-tree.ts';
import type { Hover } from '../engine/assist/hover.ts';
import { fieldInsertion, type Insertion } from '../engine/assist/insertion.ts';
import { convertToBraces, type Conversion } from '../engine/assist/placeholders.ts';
import type { RenameOutcome } from '../engine/assist/rename.ts';
import { sampleSnippet, type SampleSnippet } from '../engine/assist/sample-snippet.ts';
import { tagReference, type ReferenceEntry } from '../engine/assist/tag-reference.ts';
import type { Span } from '../engine/syntax/span.ts';
import { regionalOf } from '../engine/template.ts';
import type { Workbench } from './workbench.ts';

/** The editing aids, for the open template and its data. */
export class Assisting {
  private readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  complete(caret: Caret): Completions | undefined {
    return this.assistant().complete(caret);
  }

  hover(caret: Caret, record: number): Hover | undefined {
    return this.assistant(record).hover(caret);
  }

  definition(caret: Caret, record: number): Place | undefined {
    const place = this.assistant(record).definition(caret);
    return place?.source === 'schema' && this.bench.schema === this.bench.queried?.schema
      ? undefined
      : place;
  }

  renameTarget(caret: Caret): { span: Span; name: string } | undefined {
    return this.assistant().renameTarget(caret);
  }

  rename(caret: Caret, name: string): RenameOutcome {
    if (this.bench.queried)
      return { refusal: 'The query names the fields. Change the alias there.' };
    return this.assistant().rename(caret, name);
  }

  fields(): FieldNode[] {
    return fieldTree(this.bench.evidence.shape);
  }

  insertion(path: string[], offset: number, asTable: boolean): Insertion | undefined {
    return fieldInsertion(
      this.bench.template.contextFor(this.bench.evidence).analysis,
      path,
      offset,
      asTable,
    );
  }

  convertToBraces(): Conversion {
    const { template } = this.bench;
    return convertToBraces(template.document, template.contextFor(this.bench.evidence).analysis);
  }

  /** A PNG. */
  async qrPlaceholder(tag: string): Promise<Uint8Array> {
    return (await import('../engine/content/barcodes/qr-placeholder.ts')).makeQrPlaceholder(tag);
  }

  reference(): ReferenceEntry[] {
    return tagReference(this.bench.template.parsed);
  }

  sampleSnippet(tagName: string, record: number): SampleSnippet | undefined {
    if (this.bench.queried) return undefined;
    const { data, schema } = this.bench;
    return sampleSnippet(tagName, data, data.records[record] ?? data.records[0], schema);
  }

  private assistant(index = 0): Assistant {
    const { evidence } = this.bench;
    const record = evidence.data?.records[index];
    const shown = record && { record, ...regionalOf(this.bench.options(index, 0)) };
    return new Assistant(this.bench.template.contextFor(evidence), this.bench.data.json, shown);
  }
}
