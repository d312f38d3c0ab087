const KEY = /^[^\s#>*-][^:]*:(\s|$)/;

/** How many lines at the top of a Markdown text are YAML front matter, with its fences. 0 if none are. */
export function frontMatterLength(lines: readonly string[]): number {
  if (lines[0]?.trimEnd() !== '---') return 0;
  const end = lines.findIndex((line, index) => index > 0 && /^(---|\.\.\.)\s*$/.test(line));
  // Without a key at its top, this is a rule with text below it.
  const top = lines.slice(1, Math.max(1, end)).find((line) => !/^\s*(#|$)/.test(line));
  return end === 1 || KEY.test(top ?? '') ? end + 1 : 0;
}

export function withoutFrontMatter(text: string): string {
  if (!text.startsWith('---')) return text;
  const lines = text.split(/\r\n?|\n/);
  return lines.slice(frontMatterLength(lines)).join('\n');
}
