import { Unzlib } from 'fflate';
import { limits } from '../../../limits.ts';

const SIGNATURE = 'wOFF';
const TABLE_COUNT_AT = 12;
const HEADER_BYTES = 44;
const ENTRY_BYTES = 20;
/** So much unpacks to 16 MB at most. */
const STEP_BYTES = 16 * 1024;

interface Table {
  stored: Uint8Array;
  isPacked: boolean;
  /** Unpacked, as the file declares it. */
  length: number;
}

function tablesOf(bytes: Uint8Array): Table[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: view.getUint16(TABLE_COUNT_AT) }, (_table, index) => {
    const entry = HEADER_BYTES + index * ENTRY_BYTES;
    const start = view.getUint32(entry + 4);
    const storedLength = view.getUint32(entry + 8);
    const length = view.getUint32(entry + 12);
    const stored = bytes.subarray(start, start + storedLength);
    return { stored, isPacked: storedLength < length, length };
  });
}

function checkLength({ stored, length }: Table): void {
  let unpacked = 0;
  const stream = new Unzlib((chunk) => (unpacked += chunk.length));
  for (let at = 0; at < stored.length; at += STEP_BYTES) {
    stream.push(stored.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= stored.length);
    if (unpacked > length) throw new RangeError('A table is longer than it declares.');
  }
}

/**
 * Whether it is a WOFF font that unpacks to more than the limit. It throws for a table that is longer
 * than it declares, which fontkit would unpack to its end.
 */
export function isOversizedWoff(bytes: Uint8Array): boolean {
  if (String.fromCharCode(...bytes.subarray(0, SIGNATURE.length)) !== SIGNATURE) return false;
  const tables = tablesOf(bytes);
  if (tables.reduce((sum, { length }) => sum + length, 0) > limits.fontBytes) return true;
  tables.filter(({ isPacked }) => isPacked).forEach(checkLength);
  return false;
}
