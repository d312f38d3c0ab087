/** A terminal obeys control characters, and messages quote the user's files. JSON stays valid, with the same values. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\t\n]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes a message to standard error. */
export function tell(text: string): void {
  process.stderr.write(printable(text));
}
