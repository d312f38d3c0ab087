/** The first records also load libraries and pictures, so they say little of the rest. */
const SETTLING_MILLISECONDS = 1_000;

/** "about 20 seconds left", or nothing while it is too early to say. */
export function timeLeft(done: number, total: number, milliseconds: number): string {
  if (done === 0 || done >= total || milliseconds < SETTLING_MILLISECONDS) return '';
  const seconds = ((total - done) * milliseconds) / done / 1_000;
  if (seconds < 5) return 'a few seconds left';
  if (seconds < 90) return `about ${Math.round(seconds / 5) * 5} seconds left`;
  return `about ${Math.round(seconds / 60)} minutes left`;
}
