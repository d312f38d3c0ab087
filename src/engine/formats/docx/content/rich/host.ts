import type { LoadedImages } from '../../../../content/rich/images.ts';
import type { RichOptions } from '../../../../content/rich/model.ts';
import type { ContentError } from '../../../../content/resources.ts';
import type { Run } from '../../../../evaluate/program.ts';
import type { PartOutput } from '../../compile/part-output.ts';
import type { XmlElement } from '../../package/xml.ts';
import type { Room } from '../room.ts';
import type { SlotWriter } from './slots.ts';

/** Where rich text is written: at a tag, or as the whole of a document. */
export interface Host {
  out: PartOutput;
  run: Run;
  room: Room;
  options: RichOptions;
  images: LoadedImages;
  report: (error: ContentError) => void;
  /** Only the whole of a document has slots. */
  slots?: SlotWriter;
  /** In a preview, where the tag starts. */
  origin?: number;
  /** The run whose formatting body text takes, and the paragraph that it lies in. */
  tag?: { run: XmlElement; paragraph: XmlElement };
}

/** What the quotes, lists and cells around a block make of it. */
export interface Frame {
  /** In points, as is `indent`, which takes up part of it. */
  width: number;
  indent: number;
  /** How many lists lie around it. */
  depth: number;
  /** The indent at which the outermost of them stands. */
  listBase?: number;
  /** The paragraph style of body text, and the indent that it gives. */
  style?: { id: string; indent?: number };
  /** Word keeps a row with the next by the paragraphs in it. */
  cell?: { isHeader: boolean; keepsWithNext: boolean };
}
