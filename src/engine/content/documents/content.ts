import type { FilledDocument } from '../../formats/format.ts';
import type { AttachedFile } from './attachment.ts';
import type { SubTemplate } from './sub-template.ts';

/** A sub-template of the template's own format, filled. */
export interface IncludedDocument {
  kind: 'document';
  form: 'included';
  template: SubTemplate;
  filled: FilledDocument;
}

/** A document to pour in as it is. `source` is what `readSource` takes. */
interface EmbeddedDocument {
  kind: 'document';
  form: 'embedded';
  source: string;
}

export interface Attachment {
  kind: 'document';
  form: 'attached';
  file: AttachedFile;
  /** What the reader saves it as. */
  name: string;
}

export type DocumentContent = IncludedDocument | EmbeddedDocument | Attachment;
