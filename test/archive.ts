const DIRECTORY_ENTRY = 'PK\x01\x02';
const SIZE_OFFSET = 24;

/** A copy of a zip archive whose directory gives another unpacked size for its first entry. */
export function declaringSize(archive: Uint8Array, size: number): Uint8Array {
  const copy = Buffer.from(archive);
  copy.writeUInt32LE(size, copy.indexOf(DIRECTORY_ENTRY) + SIZE_OFFSET);
  return copy;
}
