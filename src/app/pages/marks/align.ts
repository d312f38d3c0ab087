import type { Span } from '../../../worker/protocol.ts';

/** Long likenesses are settled first, so that a short one can't take their text. */
const LENGTHS = [48, 12, 4];
const NONE = -1;

/** Pairs the characters of two texts that say much the same, though not all in the same order. */
class Alignment {
  readonly partners: Int32Array;
  private readonly text: string;
  private readonly source: string;
  private readonly isTaken: Uint8Array;
  private readonly isRepeated: Uint8Array;

  constructor(text: string, source: string, repeated: Span[]) {
    this.text = text;
    this.source = source;
    this.partners = new Int32Array(text.length).fill(NONE);
    this.isTaken = new Uint8Array(source.length);
    this.isRepeated = new Uint8Array(source.length);
    for (const { start, end } of repeated) this.isRepeated.fill(1, start, end);
  }

  /** Pairs what agrees for at least `length` characters. Unless it `searches`, only where the text before leads. */
  pair(length: number, searches: boolean): void {
    const places = searches ? this.freePlaces(length) : undefined;
    let expected = 0;
    for (let at = 0; at < this.text.length; at++) {
      const fits = (place: number): boolean => this.agreement(at, place, length) === length;
      if (this.partners[at] === NONE) {
        const place = fits(expected)
          ? expected
          : places?.get(this.text.slice(at, at + length))?.find(fits);
        if (place !== undefined) this.take(at, place);
      }
      const partner = this.partners[at] ?? NONE;
      if (partner !== NONE) expected = partner + 1;
    }
  }

  private freePlaces(length: number): Map<string, number[]> {
    const places = new Map<string, number[]>();
    for (let place = 0; place + length <= this.source.length; place++) {
      if (this.isTaken[place]) continue;
      const key = this.source.slice(place, place + length);
      const known = places.get(key);
      if (known) known.push(place);
      else places.set(key, [place]);
    }
    return places;
  }

  private agreement(at: number, place: number, most: number): number {
    let length = 0;
    while (
      length < most &&
      this.partners[at + length] === NONE &&
      !this.isTaken[place + length] &&
      this.text[at + length] === this.source[place + length]
    )
      length++;
    return length;
  }

  private take(at: number, place: number): void {
    const length = this.agreement(at, place, Infinity);
    for (let step = 0; step < length; step++) {
      this.partners[at + step] = place + step;
      this.isTaken[place + step] = this.isRepeated[place + step] ? 0 : 1;
    }
  }
}

/**
 * For each character of `text`, its offset in `source`, or -1. A character of the source has one partner at most,
 * unless it lies in a span that is `repeated`, as a page's header is.
 */
export function align(text: string, source: string, repeated: Span[] = []): Int32Array {
  const alignment = new Alignment(text, source, repeated);
  for (const length of LENGTHS) alignment.pair(length, true);
  alignment.pair(1, false);
  return alignment.partners;
}

/** What the two previews agree on: neither white space, which lines break at, nor case, which styles change. */
export function* letters(text: string): Generator<[letter: string, offset: number]> {
  for (let offset = 0; offset < text.length; offset++) {
    const letter = text.charAt(offset);
    if (!/[\s\p{Cf}]/u.test(letter)) yield [letter.toLowerCase().charAt(0), offset];
  }
}
