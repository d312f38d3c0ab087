import { characterReference } from './html-escape.ts';

/** What stands around a tag in Markdown text. */
export interface MarkdownPlace {
  /** Only the markers of lists and quotes stand before it on its line. */
  isAtLineStart: boolean;
  isInTable: boolean;
  isInHeading: boolean;
  /** What begins a further line of the same block: the line break, with indent and quote markers. */
  continuation: string;
  characterBefore: string;
  characterAfter: string;
  /** What `characterBefore` is when the tags before it print nothing. */
  literalCharacterBefore: string;
  /** As after `a<b`, which a `>` would make an element of. */
  followsOpenElement: boolean;
}

const LONGEST_ENTITY = 34;
const WORD = /[\p{L}\p{N}]/u;
/** Anything but a space, or a mark that closes a cell, a phrase or emphasis. */
const JOINS_VALUE = /[^\s|\]).,;:!?"'*_~]/;
const SPECIAL = /_+|\*+|[\\`~[\]<&]/g;

function needsEscape(mark: string, offset: number, text: string): boolean {
  const before = text.charAt(offset - 1);
  const after = text.slice(offset + mark.length, offset + mark.length + LONGEST_ENTITY);
  const standsAlone = before === ' ' && after.startsWith(' ');
  switch (mark.charAt(0)) {
    case '_':
      return !standsAlone && !(WORD.test(before) && WORD.test(after.charAt(0)));
    case '*':
      return !standsAlone;
    case '~':
      return text.indexOf('~') !== text.lastIndexOf('~');
    case '\\':
      return !/^[\p{L}\p{N} ]/u.test(after);
    case '<':
      return !/^[ =]/.test(after);
    case '&':
      return /^#?\w*(;|$)/.test(after) && (after.includes(';') || after === '');
    default:
      return true;
  }
}

export function escapeInline(text: string): string {
  // A space at either end may become a character reference, and then shields no mark.
  const written = text.replace(/^ | $/g, '&');
  return text.replace(SPECIAL, (mark: string, offset: number) =>
    needsEscape(mark, offset, written) ? mark.replace(/./g, '\\$&') : mark,
  );
}

/** Keeps a line from becoming a heading, quote, list item, rule, table or code block. */
export function escapeLineStart(line: string): string {
  return line
    .replace(
      /^(?=#{1,6}(\s|$)|>|[-+](\s|$)|[-=\s]*[-=]\s*$|[|:][-|:\s]+$|-[-|:\s]*\|[-|:\s]*$)(?=\S)/,
      '\\',
    )
    .replace(/^(\d{1,9})(?=[.)](\s|$))/, '$1\\')
    .replace(/^[ \t]+/, (indent) => indent.replace(/\t/g, '    ').replace(/ /g, '&nbsp;'));
}

/** Escapes what Markdown would read as markup at this place, and nothing else. */
export function escapeMarkdown(value: string, place: MarkdownPlace): string {
  const isOneLine = place.isInTable || place.isInHeading;
  const lines = value
    .replace(/(?<![\r\n])[\r\n]+$/, '')
    .split(/\r\n?|\n/)
    .map((line, index) => {
      let escaped = escapeInline(line);
      if (place.isInTable) escaped = escaped.replaceAll('|', '\\|');
      if (place.followsOpenElement) escaped = escaped.replaceAll('>', '&gt;');
      return (index > 0 ? !isOneLine : place.isAtLineStart) ? escapeLineStart(escaped) : escaped;
    });

  // Two spaces make a hard break. On an empty line they would end the paragraph, so a backslash does it there.
  const withBreak = (line: string): string =>
    (line === '' ? '\\' : `${line}  `) + place.continuation;
  let text = isOneLine
    ? lines.join('<br>')
    : lines.slice(0, -1).map(withBreak).join('') + (lines.at(-1) ?? '');

  // A last line break is dropped, unless it is all that parts the value from what follows.
  const isJoined = JOINS_VALUE.test(place.characterAfter) && (text !== '' || !place.isAtLineStart);
  if (isJoined && /[\r\n]$/.test(value)) text += '<br>';
  if (place.isInHeading) text = text.replace(/(^|[ \t])(#+\s*)$/, '$1\\$2');
  if (place.characterAfter === '[') text = text.replace(/!$/, '\\!');
  if (place.literalCharacterBefore === ']') text = text.replace(/^\(/, '\\(');
  if (place.literalCharacterBefore === '<') text = text.replace(/^[a-z/!?]/i, characterReference);
  if (/[*_~]/.test(place.characterBefore)) text = text.replace(/^[\s~]/, characterReference);
  if (/[*_~]/.test(place.characterAfter)) text = text.replace(/\s$|(?<!\\)~$/, characterReference);
  return text;
}

/** For the title of a link or picture, which starts with `opening`: a quote or a bracket. */
export function escapeTitle(value: string, opening: string): string {
  const enclosing = opening === '(' ? '()' : opening;
  return value
    .replace(/[\\|`<]|&(?=#?\w*(;|$))/g, '\\$&')
    .replace(/["'()]/g, (mark) => (enclosing.includes(mark) ? `\\${mark}` : mark))
    .replace(/\r\n?|\n/g, '&#10;');
}

/**
 * Nothing can be escaped in a block of code, so a line that would close the fence is indented instead.
 * With `goesOn`, another value may follow and complete the last line.
 */
export function escapeCodeBlock(value: string, continuation: string, goesOn = false): string {
  const lines = value.split(/\r\n?|\n/);
  const mayClose = (line: string, index: number): boolean =>
    /^\s*(```|~~~)/.test(line) || (goesOn && index === lines.length - 1 && /^\s*[`~]+$/.test(line));
  return lines
    .map((line, index) => (mayClose(line, index) ? `    ${line}` : line))
    .join(continuation);
}

/** A code span whose backticks outnumber any run of them inside it. */
export function codeSpan(code: string, leastBackticks: number): string {
  if (code === '') return '';
  const runs = code.match(/`+/g) ?? [];
  const fence = '`'.repeat(
    runs.reduce((most, run) => Math.max(most, run.length + 1), leastBackticks),
  );
  const padding = code.startsWith('`') || code.endsWith('`') ? ' ' : '';
  return fence + padding + code + padding + fence;
}
