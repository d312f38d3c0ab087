import { paragraphsOf, type Story, type Text } from './model.ts';

const ENCODED_DELIMITERS: Record<string, string | undefined> = {
  '%7b': '{',
  '%7d': '}',
  '%3c': '<',
  '%3e': '>',
  '%7c': '|',
};

/** Cuts a text at its quotes and at the delimiters that Word has percent-encoded, which are decoded. */
function cut(inline: Text): Text[] {
  if (inline.text.length !== inline.end - inline.start) return [inline];
  let { start } = inline;
  return inline.text.split(/("|%7[bcd]|%3[ce])/i).flatMap((piece) => {
    const span = { start, end: (start += piece.length) };
    const text = ENCODED_DELIMITERS[piece.toLowerCase()];
    return piece
      ? { ...inline, ...span, text: piece.startsWith('%') ? (text ?? piece) : piece }
      : [];
  });
}

/** Leaves, of the instruction `HYPERLINK "address" \o "tip"`, what stands between the first two quotes. */
export function keepAddressOnly(story: Story): void {
  const [paragraph] = paragraphsOf(story.blocks);
  if (!paragraph) return;
  const pieces = paragraph.inlines.flatMap((inline) => (inline.kind === 'text' ? cut(inline) : []));
  const [first = 0, second] = pieces.flatMap(({ text }, index) => (text === '"' ? index : []));
  const { start, formatting } =
    (second === undefined ? undefined : pieces[second]) ?? paragraph.mark;
  paragraph.inlines = pieces.slice(first + 1, second);
  paragraph.mark = { name: '', start, end: start, formatting };
  story.blocks = [paragraph];
}
