import { library } from '../assets/library.ts';

/** The code that draws charts, with echarts. */
export const chartDrawer = library(() => import('./draw/draw-chart.ts'));

/** In characters, of keys and drawings together. */
const MOST_KEPT = 16_000_000;

/** The least recently used comes first. */
const kept = new Map<string, string>();
let keptLength = 0;

/** What `draw` gave when it last had this key, so that a keystroke draws only the chart that it changes. */
export function remembered(key: string, draw: () => string): string {
  const known = kept.get(key);
  const drawing = known ?? draw();
  if (known === undefined) keptLength += key.length + drawing.length;
  kept.delete(key);
  kept.set(key, drawing);
  for (const [oldKey, old] of kept) {
    if (keptLength <= MOST_KEPT) break;
    kept.delete(oldKey);
    keptLength -= oldKey.length + old.length;
  }
  return drawing;
}
