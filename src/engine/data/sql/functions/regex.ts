/** Oracle's regular expressions, as JavaScript's. */
import { ArgumentError } from '../../../evaluate/context.ts';
import { memoize } from '../../../evaluate/memoize.ts';
import { lookUp } from '../../../look-up.ts';
import { asText, type Present } from '../values.ts';

const WORD = String.raw`\p{L}\p{M}\p{N}_`;

const POSIX_CLASSES: Record<string, string> = {
  alpha: String.raw`\p{L}`,
  alnum: String.raw`\p{L}\p{N}`,
  digit: '0-9',
  xdigit: '0-9A-Fa-f',
  lower: String.raw`\p{Ll}`,
  upper: String.raw`\p{Lu}`,
  punct: String.raw`\p{P}\p{S}`,
  space: String.raw`\s`,
  blank: String.raw` \t`,
  cntrl: String.raw`\p{Cc}`,
  print: String.raw`\P{Cc}`,
};

const ESCAPES: Record<string, string> = {
  w: `[${WORD}]`,
  W: `[^${WORD}]`,
  A: '(?<![^])',
  z: '(?![^])',
  Z: String.raw`(?=\n?(?![^]))`,
};

/** A list in brackets, in which the first character may be `]`; or an escape. */
const PIECE = /\[(\^?)(\]?(?:\[:\w+:\]|[^\]])*)\]|\\([^])/gu;

/** In brackets a backslash is an ordinary character. */
function translateList(members: string): string {
  return members.replace(/\[:(\w+):\]|[\\[\]]/g, (whole, name: string | undefined) =>
    name ? (lookUp(POSIX_CLASSES, name) ?? whole) : `\\${whole}`,
  );
}

/** Any character may be escaped, and there is no `\n` or `\b`. */
function translateEscape(character: string): string {
  if (/[1-9dDsS]/.test(character)) return `\\${character}`;
  return ESCAPES[character] ?? `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}

const patternFor = memoize((flags: string) =>
  memoize((pattern: string): RegExp => {
    if (/[^icnm]/.test(flags))
      throw new ArgumentError(`Galley can't use the flags "${flags}". Use i, c, n or m.`);
    const source = pattern.replace(
      PIECE,
      (_all, negation: string, members: string, escaped: string | undefined) =>
        escaped ? translateEscape(escaped) : `[${negation}${translateList(members)}]`,
    );
    // Of i and c, the last counts.
    const known = new Set(flags.replace(/i(?=.*c)|c/g, '').replaceAll('n', 's'));
    try {
      return new RegExp(source, `gu${[...known].join('')}`);
    } catch {
      throw new ArgumentError(`"${pattern}" is no regular expression. Check its brackets.`);
    }
  }),
);

export function regex(pattern: Present, flags: Present = ''): RegExp {
  return patternFor(asText(flags))(asText(pattern));
}
