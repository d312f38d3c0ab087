import { valueOf, type Properties, type Property } from './formatting.ts';
import type { Row } from './model.ts';

/** Its edges are in twips from the page's margin. */
export interface CellDefinition {
  left: number;
  right: number;
  properties: Properties;
}

const USUAL_WIDTH = 1440;

/** One for each cell of the row, whatever its definition leaves out. */
export function cellDefinitions({ definition, cells }: Row): CellDefinition[] {
  const given: { right?: number; properties: Property[] }[] = [];
  let properties: Property[] = [];
  for (const property of definition) {
    if (property.name === 'cellx') {
      given.push({ right: property.value, properties });
      properties = [];
    } else if (property.name.startsWith('cl') || properties.length > 0) {
      properties.push(property);
    }
  }
  let edge = valueOf(definition, 'trleft') ?? 0;
  return cells.map((_cell, index) => {
    const { right = -Infinity, properties: own = [] } = given[index] ?? {};
    const left = edge;
    edge = right > left ? right : left + USUAL_WIDTH;
    return { left, right: edge, properties: own };
  });
}
