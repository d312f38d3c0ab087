/** Holds the place of a value in YAML until its line is complete. No template or value has this character. */
export const HOLE = '\0';

const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'/.source;
/** The indent with any dashes, a key with its colon, and the rest. */
const LINE = new RegExp(`^(\\s*(?:- +)*)(?:(${QUOTED}|[^\\s"'[{#][^#]*?)(:(?:\\s+|$)))?(.*)$`, 's');
const SCALAR_AND_COMMENT = new RegExp(`^(${QUOTED}|(?!#).*?|)(\\s*|(?:^|\\s+)#.*)$`, 's');
const FLOW_SCALAR = new RegExp(`${QUOTED}|[^\\s,[\\]{}:].*?(?=\\s*(?:[,\\]}]|:\\s|$))`, 'gs');
const NOT_PLAIN = /^[\s,[\]{}#&*!|>'"%@`]|^[-?:](\s|$)|:(\s|$)|\s#|\s$|[\r\n\t]/;
const LINE_BREAK = /\r\n?|\n/g;

/** Puts the next values into the holes of a text. */
type Fill = (text: string, escape?: (value: string) => string) => string;

function oneLine(value: string): string {
  return value.replace(LINE_BREAK, ' ');
}

/** A scalar without quotes gets them only if it needs them, so that numbers and `true` keep their type. */
function fillScalar(scalar: string, fill: Fill, isInFlow = false): string {
  if (!scalar.includes(HOLE)) return scalar;
  if (scalar.startsWith('"')) return fill(scalar, (value) => JSON.stringify(value).slice(1, -1));
  if (scalar.startsWith("'")) return fill(scalar, (value) => oneLine(value).replaceAll("'", "''"));
  const text = fill(scalar);
  const needsQuotes = NOT_PLAIN.test(text) || (isInFlow && /^$|[,[\]{}]/.test(text));
  return needsQuotes ? JSON.stringify(text) : text;
}

function fillNode(text: string, fill: Fill): string {
  if (/^[[{]/.test(text))
    return text.replace(FLOW_SCALAR, (scalar) => fillScalar(scalar, fill, true));
  const [, scalar = '', comment = ''] = SCALAR_AND_COMMENT.exec(text) ?? [];
  return fillScalar(scalar, fill) + fill(comment, oneLine);
}

/** YAML with `values` in its holes, in order, each written so that it stays text within its scalar. */
export function fillYaml(yaml: string, values: readonly string[]): string {
  let next = 0;
  const fill: Fill = (text, escape = (value) => value) =>
    text.replaceAll(HOLE, () => escape(values[next++] ?? ''));
  const lineBreak = yaml.match(LINE_BREAK)?.[0] ?? '\n';
  /** Lines that are indented further than this belong to a `|` or `>` block. */
  let blockIndent = Infinity;

  return yaml.replace(/[^\r\n]+/g, (line) => {
    const indent = line.slice(0, line.length - line.trimStart().length);
    if (indent.length > blockIndent || indent === line)
      return fill(line, (value) => value.trimStart().replace(LINE_BREAK, lineBreak + indent));
    const [, start = '', key = '', colon = '', rest = ''] = LINE.exec(line) ?? [];
    const opensBlock = /^[|>][-+\d]*\s*(#|$)/.test(rest);
    blockIndent = opensBlock ? (key ? start : indent).length : Infinity;
    return start + fillScalar(key, fill) + colon + fillNode(rest, fill);
  });
}
