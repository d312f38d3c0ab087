/** Stands for a value tag in a masked template. */
export const VALUE = '\x01';
/** Stands for a section tag, which may come before the quote that opens a field. */
export const SILENT = '\0';

const CANDIDATES = [',', ';', '\t', '|'];

function count(text: string, part: string): number {
  return text.split(part).length - 1;
}

/** What speaks for a separator, weightiest first. */
function evidenceFor(separator: string, lines: string[]): number[] {
  const filled = lines.filter((line) => line.includes(VALUE));
  const hasFields = filled.some((line) => CANDIDATES.some((other) => line.includes(other)));
  const widths = new Set((hasFields ? filled : lines).map((line) => count(line, separator)));
  widths.delete(0);
  const text = lines.join('\n');
  return [
    // The lines that have as many fields as a line of values does.
    lines.filter((line) => widths.has(count(line, separator))).length,
    count(text, VALUE + separator + VALUE),
    // In prose, a space follows.
    count(text, separator) - count(text, `${separator} `),
    count(text, separator),
  ];
}

/** The separator that a `sep=` line names, or else the one that best explains the template's lines. */
export function detectSeparator(masked: string): string {
  const declared = /^sep=(.)[\r\n]/i.exec(masked)?.[1];
  if (declared) return declared;
  const lines = masked
    .replaceAll(SILENT, '')
    .replace(/"[^"]*"/g, (field) => (field.includes(VALUE) ? VALUE : 'x'))
    .split(/[\r\n]+/);
  return CANDIDATES.reduce((best, other) => {
    const toBeat = evidenceFor(best, lines);
    const leads = evidenceFor(other, lines).map((weight, index) => weight - (toBeat[index] ?? 0));
    return (leads.find((lead) => lead !== 0) ?? 0) > 0 ? other : best;
  });
}
