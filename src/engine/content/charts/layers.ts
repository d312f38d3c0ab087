import type { Plot } from './model.ts';

const LAYERS: Plot['type'][] = ['area', 'column', 'bar', 'stock'];

function layerOf({ type, isSecondary }: Plot): number {
  const layer = LAYERS.includes(type) ? LAYERS.indexOf(type) : LAYERS.length;
  return isSecondary ? layer + LAYERS.length + 1 : layer;
}

/** From the back to the front, as Word lays them whatever their order in the file. */
export function inLayers(plots: Plot[]): Plot[] {
  return plots.toSorted((a, b) => layerOf(a) - layerOf(b));
}
