/** "Row 12" where the records came from a table, else "Record 11". `rows` counts only if it has one for each record. */
export function recordName(index: number, count: number, rows: readonly number[] = []): string {
  const row = rows.length === count ? rows[index] : undefined;
  return row === undefined ? `Record ${index + 1}` : `Row ${row}`;
}
