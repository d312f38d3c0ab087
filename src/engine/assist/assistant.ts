import { Analysis } from '../analysis/analysis.ts';
import { shapeFromTemplate } from '../analysis/learn.ts';
import type { JsonDocument } from '../data/json-document.ts';
import type { Field, Shape } from '../data/schema/shape.ts';
import type { Evidence } from '../lint/evidence.ts';
import type { LintContext } from '../lint/rule.ts';
import type { Span } from '../syntax/span.ts';
import type { Location } from '../types.ts';
import { completeData } from './complete-data.ts';
import { completeTemplate } from './complete.ts';
import type { Completions } from './completion.ts';
import { currentPath, type Shown } from './current-value.ts';
import { dataCaretAt } from './data-caret.ts';
import { hoverInData, hoverInTemplate, type Hover } from './hover.ts';
import { renameField, type RenameOutcome } from './rename.ts';

export interface Caret {
  source: Location['source'];
  offset: number;
}

export type Place = Pick<Location, 'source' | 'start' | 'end'>;

/** The editing aids for one state of the template, the data and the schema. Offsets in, plain values out. */
export class Assistant {
  private readonly analysis: Analysis;
  private readonly evidence: Evidence;
  private readonly included: LintContext['included'];
  /** The data's text, valid or not. */
  private readonly json: JsonDocument;
  private readonly shown: Shown | undefined;

  constructor(
    { analysis, evidence, included }: LintContext,
    json: JsonDocument,
    shown: Shown | undefined,
  ) {
    this.included = included;
    this.analysis = analysis;
    this.evidence = evidence;
    this.json = json;
    this.shown = shown;
  }

  complete({ source, offset }: Caret): Completions | undefined {
    if (source === 'template') return completeTemplate(this.analysis, offset);
    if (source === 'schema') return undefined;
    // Without a schema, what the data should have is what the template asks for.
    const { parsed } = this.analysis;
    const expected = this.evidence.schema?.schema
      ? this.analysis
      : new Analysis(parsed, shapeFromTemplate(parsed));
    return completeData(expected, this.json, offset);
  }

  hover({ source, offset }: Caret): Hover | undefined {
    if (source === 'template') return hoverInTemplate(this.analysis, offset, this.shown);
    return source === 'data' ? hoverInData(this.analysis, this.json, offset) : undefined;
  }

  /** From a tag to its value in the shown record, or else to the field anywhere in the data or the schema. From a key of the data to the schema. */
  definition(caret: Caret): Place | undefined {
    const found = caret.source === 'template' ? this.analysis.referenceAt(caret.offset) : undefined;
    const field = this.fieldAt(caret)?.field;
    const inRecord = found && this.shown && currentPath(found.reference, found.facts, this.shown);
    const dataPath = found && (inRecord ?? field?.dataPath);
    if (dataPath) return { source: 'data', ...this.json.valueSpan(dataPath) };
    const [schemaPath] = field?.schemaPaths ?? [];
    const { schema } = this.evidence;
    return schema && schemaPath && { source: 'schema', ...schema.json.keySpan(schemaPath) };
  }

  /** The field that a rename at the caret would be about. */
  renameTarget(caret: Caret): { span: Span; name: string } | undefined {
    const found = this.fieldAt(caret);
    return found && { span: found.span, name: found.field.name };
  }

  rename(caret: Caret, name: string): RenameOutcome {
    const found = this.fieldAt(caret);
    if (!found) return { refusal: 'There is no field here to rename.' };
    const isIncluded = this.included.some(({ references }) =>
      references.some(({ field }) => field?.id === found.field.id),
    );
    if (isIncluded)
      return { refusal: 'A sub-template uses this field too, and would not be changed with it.' };
    return renameField(this.analysis, this.evidence, found.holder, found.field, name.trim());
  }

  /** Only a field of the data or the schema, not one that a filter makes up. */
  private fieldAt({
    source,
    offset,
  }: Caret): { field: Field; holder: Shape; span: Span } | undefined {
    if (source === 'schema') return undefined;
    const inData =
      source === 'data' ? dataCaretAt(this.json.text, offset, this.analysis.root) : undefined;
    const inTemplate = source === 'template' ? this.analysis.referenceAt(offset) : undefined;
    const { field, holder } = inData ?? inTemplate?.reference ?? {};
    const span = inData?.word ?? inTemplate?.span;
    return field?.id !== undefined && holder && span ? { field, holder, span } : undefined;
  }
}
