import {
  decodePDFRawStream,
  PDFArray,
  PDFName,
  PDFNumber,
  PDFParser,
  PDFRawStream,
  type PDFDict,
  type PDFObject,
  type PDFRef,
} from '@cantoo/pdf-lib';
import { limits } from '../../limits.ts';
import { ContentError } from '../resources.ts';

/** What pdf-lib's decoders have in common, and don't declare in public. */
interface Decoder {
  ensureBuffer(length: number): Uint8Array;
  decode(): Uint8Array;
}

function listAt(dict: PDFDict, key: string): (PDFObject | undefined)[] {
  const value = dict.lookup(PDFName.of(key));
  if (value instanceof PDFArray) return value.asArray().map((item) => dict.context.lookup(item));
  return value ? [value] : [];
}

/** How many objects a cross-reference stream says that it lists. */
function entryCount(dict: PDFDict): number {
  const isIndexed = dict.lookup(PDFName.of('Index')) instanceof PDFArray;
  const counts = isIndexed
    ? listAt(dict, 'Index').filter((_number, index) => index % 2 === 1)
    : listAt(dict, 'Size');
  return counts.reduce(
    (sum, count) => sum + (count instanceof PDFNumber ? Math.max(count.asNumber(), 0) : 0),
    0,
  );
}

/** Measures each stream that pdf-lib unpacks as it reads a file, just before it does. */
class ScreeningParser extends PDFParser {
  private room: number = limits.pdfStructureBytes;
  private entries = 0;
  /** pdf-lib takes any error in an object for damage, and throws its own. */
  refusal: ContentError | undefined;

  override parseObject(ref?: PDFRef): PDFObject {
    const object = super.parseObject(ref);
    if (!(object instanceof PDFRawStream)) return object;
    const type = object.dict.lookup(PDFName.of('Type'));
    if (type === PDFName.of('XRef')) this.entries += entryCount(object.dict);
    if (this.entries > limits.pdfObjects)
      this.refuse(`of more than ${limits.pdfObjects.toLocaleString('en-US')} objects`);
    if (type === PDFName.of('XRef') || type === PDFName.of('ObjStm')) this.measure(object);
    return object;
  }

  private refuse(fault: string): never {
    const message = `is a PDF ${fault}. Split it, or print it as a new PDF, and use that.`;
    this.refusal = new ContentError(message, { code: 'limit-exceeded' });
    throw this.refusal;
  }

  /** Filters are taken one at a time, since each may multiply what the last gave. */
  private measure({ dict, contents }: PDFRawStream): void {
    const settings = listAt(dict, 'DecodeParms');
    let bytes = contents;
    for (const [index, filter] of listAt(dict, 'Filter').entries()) {
      const layer = dict.context.obj({ Filter: filter, DecodeParms: settings[index] });
      bytes = this.unpack(PDFRawStream.of(layer, bytes));
      this.room -= bytes.length;
    }
  }

  /** One block may hold gigabytes, so the check sits where the decoder asks for memory. */
  private unpack(stream: PDFRawStream): Uint8Array {
    const decoder = decodePDFRawStream(stream) as unknown as Decoder;
    const grow = decoder.ensureBuffer.bind(decoder);
    decoder.ensureBuffer = (length) => {
      if (length <= this.room) return grow(length);
      return this.refuse(
        `whose structure unpacks to more than ${limits.pdfStructureBytes / 2 ** 20} MB`,
      );
    };
    return decoder.decode();
  }
}

/**
 * Rejects with a `ContentError` if reading the file would pass a limit, and with another error if it is
 * damaged. The contents, pictures and fonts of its pages are copied packed, and so don't count.
 */
export async function screenPdf(bytes: Uint8Array): Promise<void> {
  const throwsOnInvalidObject = true;
  const parser = new ScreeningParser(bytes, Infinity, throwsOnInvalidObject);
  try {
    await parser.parseDocument();
  } catch (error) {
    throw parser.refusal ?? error;
  }
}
