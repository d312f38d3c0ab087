import type { Section } from '../../../syntax/tag.ts';
import type { XmlElement } from '../package/xml.ts';
import type { Inline, NoteKind } from '../view/model.ts';
import type { NumberedList } from './lists.ts';
import type { Notes } from './notes.ts';
import type { Plan } from './plan.ts';
import type { SectionBreakWriter } from './section-breaks.ts';
import type { TemplateChart } from './template-charts.ts';
import type { FilledValues } from './values.ts';

/** What the compilers of all parts share. */
export interface CompileContext {
  plan: Plan;
  values: FilledValues;
  /** The charts that tags fill. */
  charts: Map<Inline, TemplateChart>;
  notes: Map<NoteKind, Notes>;
  restarts: Map<Section, NumberedList[]>;
  /** The list of each paragraph whose list restarts. */
  listOf: Map<XmlElement, NumberedList>;
  /** Empty unless a section holds a section break. */
  sectionBreaks: Map<XmlElement, SectionBreakWriter>;
  /** For Word's second copy of a text box, the first, which is compiled in its place. */
  mirrored: Map<XmlElement, XmlElement>;
}
