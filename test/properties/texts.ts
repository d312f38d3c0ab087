/** Generators of text. */
import fc from 'fast-check';

/** Pieces with no space in them, written with spaces between. */
export const words = (list) => fc.constantFrom(...list.trim().split(/\s+/));

/** The parts in a row; a part is a generator or a fixed text. */
export const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

export const several = (piece, maxLength, minLength = 0) =>
  fc.array(piece, { minLength, maxLength, size: 'max' }).map((pieces) => pieces.join(''));

/** Of `[weight, generator]` pairs. */
export const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const markup = words(String.raw`
  < > & " ' &amp; &#60; &lt &copy <b> </p> </w:t> <!-- --> ]]> <?x <a@b.c> </textarea> </title>
  * ** _ __ ~ ~~ ${'` `` ```'} ~~~ [ ] ( ) ![ ](x) [x]: [^1] [x] # ## | \ \\ - -- --- + = === : :-: 1. 1) ! http://a.example
  { } {v} {#v} {/} \par \'e9 \u233? \* , ; "" @ =1+1 -1 $& $1 % %20 . a Z 7 constructor __proto__
`);
const spacing = fc.constantFrom(' ', '  ', '    ', '\t', '\n', '\n\n', '\r', '\r\n');
const unusual = fc.constantFrom(
  ...'\0\x01\x02\x0b\x0c\x1b\x1f\x7f\x85\x9f\xa0\xad',
  ...'\u200b\u200f\u2003\u2028\u2029\u202e\u3000\ue000\ufdd0\ufeff\ufffc\ufffd\ufffe\uffff',
  ...['\ud800', '\udc00', 'é', 'e\u0301', '“', 'שלום', 'عربي', '漢', '😀', '👩‍👩‍👧', '\u{10ffff}'],
);

/** Any string, and most often one that means something in one of the formats. */
export const anyText = several(
  weighted(
    [6, markup],
    [3, spacing],
    [2, unusual],
    [1, fc.string({ unit: 'binary', maxLength: 2 })],
  ),
  8,
);
