import { encodeText } from '../data/text-encoding.ts';
import type { DataRecord } from '../data/records.ts';

/** Windows allows 260 characters in a whole path, and other systems 255 bytes in a name. */
const LONGEST = { characters: 120, bytes: 200 };
const DEVICES = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³])(?= *(\.|$))/i;
const DOCUMENT_ENDING = /\.(docx|docm|pdf|html?|md|markdown|txt|csv)$/i;
/** Controls, halves of characters, and the marks that turn text around. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u200B\uFEFF]/gu;

/** Proposes a record's file name, which may be empty, unsafe or taken. `number` has leading zeros. */
export type Namer = (record: DataRecord, number: string) => string;

function trimmed(name: string): string {
  return name.replace(/^[ .]+|[ .]+$/g, '');
}

/** A name without an ending that Windows, macOS and Linux all take; empty if nothing is left of it. */
export function safeName(wanted: string): string {
  const plain = wanted
    .slice(0, 10 * LONGEST.characters)
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(INVISIBLE, '')
    .replace(/[\\/:*?"<>|]+/g, '-');
  const characters = Array.from(trimmed(trimmed(plain).replace(DOCUMENT_ENDING, '')));
  characters.splice(LONGEST.characters);
  while (characters.length * 4 > LONGEST.bytes && byteLength(characters) > LONGEST.bytes)
    characters.pop();
  return trimmed(characters.join('')).replace(DEVICES, '$&_');
}

function byteLength(characters: string[]): number {
  return encodeText(characters.join('')).length;
}

function withoutCase(name: string): string {
  return name.toLowerCase().toUpperCase();
}

/** Gives each record of a list, in turn, a safe name that no earlier one has in any case. */
export class FileNames {
  private readonly namer: Namer | undefined;
  private readonly stem: string;
  private readonly digits: number;
  /** Each name that is taken, with the last number that was put after it. */
  private readonly taken = new Map<string, number>();

  /** Where the namer gives nothing, a record has the name from AOP's envelope, or `stem` and its number. */
  constructor(namer: Namer | undefined, stem: string, count: number) {
    this.namer = namer;
    this.stem = safeName(stem) || 'document';
    this.digits = String(count).length;
  }

  next(record: DataRecord): string {
    const number = String(record.number ?? 1).padStart(this.digits, '0');
    const proposals = [this.namer?.(record, number), record.filename];
    const wanted = proposals.map((name = '') => safeName(name)).find(Boolean);
    return this.unique(wanted ?? `${this.stem}-${number}`);
  }

  private unique(wanted: string): string {
    const key = withoutCase(wanted);
    let name = wanted;
    let copy = this.taken.get(key) ?? 1;
    while (this.taken.has(withoutCase(name))) name = `${wanted} (${++copy})`;
    this.taken.set(withoutCase(name), 1).set(key, copy);
    return name;
  }
}
