import { ArgumentError } from '../../../evaluate/context.ts';
import { limits } from '../../../limits.ts';
import { asText, type Present, type Value } from '../values.ts';
import { asWhole, strict, type SqlFunction } from './definition.ts';
import { regex } from './regex.ts';

function textOrEmpty(value: Value | undefined): string {
  return asText(value ?? '');
}

function characters(value: Present): string[] {
  return Array.from(asText(value));
}

function checkLength(length: number): void {
  if (length <= limits.textLength) return;
  const most = limits.textLength.toLocaleString('en-US');
  throw new ArgumentError(`This text would have more than ${most} characters. Make it shorter.`);
}

function joinTexts(parts: string[], separator = ''): string {
  checkLength(parts.reduce((sum, part) => sum + part.length + separator.length, 0));
  return parts.join(separator);
}

function padding(side: 'left' | 'right'): SqlFunction {
  return strict('text, length, padding?', 'text', ([value, length = 0, fill = ' ']) => {
    const wanted = Math.max(0, asWhole(length));
    checkLength(wanted);
    const [kept, filler] = [characters(value).slice(0, wanted), characters(fill)];
    const missing = wanted - kept.length;
    const added =
      filler.join('').repeat(missing / filler.length) +
      filler.slice(0, missing % filler.length).join('');
    return side === 'left' ? added + kept.join('') : kept.join('') + added;
  });
}

function trimming(side: 'left' | 'right' | 'both'): SqlFunction {
  return strict('text, characters?', 'text', ([value, unwanted = ' ']) => {
    const all = characters(value);
    const isKept = (character: string): boolean => !asText(unwanted).includes(character);
    if (!all.some(isKept)) return null;
    const start = side === 'right' ? 0 : all.findIndex(isKept);
    return all.slice(start, side === 'left' ? undefined : all.findLastIndex(isKept) + 1).join('');
  });
}

function substring(value: Present, from: number, length = Infinity): Value {
  const all = characters(value);
  const start = from < 0 ? all.length + from : Math.max(0, from - 1);
  return start < 0 || length < 1 ? null : all.slice(start, start + length).join('');
}

function position(value: Present, sought: Present, from: number, occurrence: number): number {
  const [all, part] = [characters(value), characters(sought)];
  let left = occurrence;
  const step = Math.sign(from);
  for (let at = from < 0 ? all.length + from : from - 1; at >= 0 && at < all.length; at += step) {
    if (part.every((character, index) => all[at + index] === character) && --left === 0)
      return at + 1;
  }
  return 0;
}

export const concat: SqlFunction = {
  parameters: 'text, text, …',
  gives: 'text',
  run: (args) => joinTexts(args.map(textOrEmpty)),
};

export const textFunctions: Record<string, SqlFunction> = {
  CONCAT: concat,
  UPPER: strict('text', 'text', ([value]) => asText(value).toUpperCase()),
  LOWER: strict('text', 'text', ([value]) => asText(value).toLowerCase()),
  INITCAP: strict('text', 'text', ([value]) =>
    asText(value)
      .toLowerCase()
      .replace(/(?<![\p{L}\p{M}\p{N}])\p{L}/gu, (letter) => letter.toUpperCase()),
  ),
  LENGTH: strict('text', 'number', ([value]) => characters(value).length),
  LPAD: padding('left'),
  RPAD: padding('right'),
  LTRIM: trimming('left'),
  RTRIM: trimming('right'),
  TRIM: trimming('both'),
  SUBSTR: strict('text, position, length?', 'text', ([value, from = 1, length]) =>
    substring(value, asWhole(from), length === undefined ? undefined : asWhole(length)),
  ),
  INSTR: strict('text, part, position?, occurrence?', 'number', (args) => {
    const [value, part = '', from = 1, occurrence = 1] = args;
    return position(value, part, asWhole(from), asWhole(occurrence));
  }),
  REPLACE: {
    parameters: 'text, part, replacement?',
    gives: 'text',
    run(args) {
      const [text = '', part, replacement] = args.map(textOrEmpty);
      return part ? joinTexts(text.split(part), replacement) : text;
    },
  },
  TRANSLATE: strict('text, characters, replacements', 'text', ([value, from = '', to = '']) => {
    const [before, after] = [characters(from), characters(to)];
    const changed = characters(value).map((character) =>
      before.includes(character) ? after[before.indexOf(character)] : character,
    );
    return changed.join('');
  }),
  CHR: strict('code', 'text', ([value]) => {
    const code = asWhole(value);
    if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
    throw new ArgumentError(`${code} is the code of no character. Give one from 1 to 1114111.`);
  }),
  ASCII: strict('text', 'number', ([value]) => asText(value).codePointAt(0) ?? null),
  REGEXP_LIKE: strict('text, pattern, flags?', 'number', ([value, pattern = '', flags]) =>
    Number(asText(value).search(regex(pattern, flags)) >= 0),
  ),
  REGEXP_SUBSTR: {
    parameters: 'text, pattern, position?, occurrence?, flags?, group?',
    gives: 'text',
    run([value = null, pattern = null, from = 1, occurrence = 1, flags, group = 0]) {
      if (value === null || pattern === null) return null;
      if (from === null || occurrence === null || group === null) return null;
      const text = textOrEmpty(substring(value, asWhole(from)));
      const matches = [...text.matchAll(regex(pattern, flags ?? ''))];
      return matches[asWhole(occurrence) - 1]?.[asWhole(group)] ?? null;
    },
  },
  REGEXP_REPLACE: {
    parameters: 'text, pattern, replacement?',
    gives: 'text',
    run(args) {
      const [text = '', pattern, replacement = ''] = args.map(textOrEmpty);
      const withGroups = replacement
        .replaceAll('$', '$$$$')
        .replace(/\\([\d\\])/g, (_all, next: string) => (next === '\\' ? next : `$0${next}`));
      return pattern && text ? text.replace(regex(pattern), withGroups) : text;
    },
  },
  // A table holds a file as Base64 or by its name, either of which tags take as it is.
  'APEX_WEB_SERVICE.BLOB2CLOBBASE64': strict('file', 'text', ([value]) => asText(value)),
  TO_CLOB: strict('text', 'text', ([value]) => asText(value)),
};
