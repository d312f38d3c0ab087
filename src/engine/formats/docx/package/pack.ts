import { deflateSync } from 'fflate';
import { joinBytes } from '../../../bytes.ts';
import { encodeText } from '../../../data/text-encoding.ts';
import { crc32, deflateBlock } from './zlib/native.ts';
import { BLOCK_SIZE, DICTIONARY_SIZE } from './zlib/settings.ts';

/** The bytes of one file, ready to go into any number of archives. */
export interface PackedEntry {
  data: Uint8Array;
  compression: number;
  size: number;
  crc: number;
}

/** Bytes, or text in any number of pieces. */
export type EntryContent = Uint8Array | readonly string[];

export const STORED = 0;
export const DEFLATED = 8;

/** Formats that deflate can't shrink. */
const ALREADY_COMPRESSED = /\.(png|jpe?g|gif|webp|zip|xlsx|docx|pptx)$/i;

const encoder = new TextEncoder();
const scratch = new Uint8Array(BLOCK_SIZE);

/** Compresses an entry as it grows, a block at a time, so that a large one is never whole in memory. */
export class Packer {
  private readonly blocks: Uint8Array[] = [];
  private dictionary: Uint8Array | undefined;
  /** Text that doesn't fill a block yet. */
  private waiting = '';
  private size = 0;
  private crc = 0;

  addText(text: string): void {
    this.waiting += text;
    while (this.waiting.length > BLOCK_SIZE) this.compressText(false);
  }

  finish(): PackedEntry {
    do this.compressText(true);
    while (this.waiting !== '');
    return this.entry();
  }

  static ofBytes(bytes: Uint8Array): PackedEntry {
    const packer = new Packer();
    for (let start = 0; start <= bytes.length; start += BLOCK_SIZE) {
      const end = start + BLOCK_SIZE;
      packer.compress(bytes.subarray(start, end), end > bytes.length);
    }
    return packer.entry();
  }

  private compressText(mayEnd: boolean): void {
    // One more than can fit, so that the cut never halves a character that is encoded.
    const { read, written } = encoder.encodeInto(this.waiting.slice(0, BLOCK_SIZE + 1), scratch);
    this.waiting = this.waiting.slice(read);
    this.compress(scratch.subarray(0, written), mayEnd && this.waiting === '');
  }

  private compress(block: Uint8Array, isLast: boolean): void {
    this.size += block.length;
    this.crc = crc32(block, this.crc);
    this.blocks.push(deflateBlock(block, this.dictionary, isLast));
    if (!isLast) this.dictionary = new Uint8Array(block.subarray(-DICTIONARY_SIZE));
  }

  private entry(): PackedEntry {
    const { blocks, size, crc } = this;
    const data = blocks.length === 1 && blocks[0] ? blocks[0] : joinBytes(blocks);
    return { data, compression: DEFLATED, size, crc };
  }
}

export function pack(path: string, content: EntryContent, compresses: boolean): PackedEntry {
  if (!compresses || ALREADY_COMPRESSED.test(path)) {
    const data = content instanceof Uint8Array ? content : encodeText(content.join(''));
    return { data, compression: STORED, size: data.length, crc: crc32(data) };
  }
  if (content instanceof Uint8Array) return Packer.ofBytes(content);
  const packer = new Packer();
  for (const piece of content) packer.addText(piece);
  return packer.finish();
}

/**
 * For an archive within another. It is framed as deflate without being compressed: readers that go
 * from front to back can't find the end of a stored entry whose size follows it.
 */
export function packArchive(bytes: Uint8Array): PackedEntry {
  const data = deflateSync(bytes, { level: 0 });
  return { data, compression: DEFLATED, size: bytes.length, crc: crc32(bytes) };
}
