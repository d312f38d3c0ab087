import {
  isOnly,
  isUnknown,
  objectShape,
  shapeOf,
  type Field,
  type Shape,
} from '../data/schema/shape.ts';
import { LOOP_NAME } from '../evaluate/scope.ts';
import { resultNames } from '../evaluate/section-step.ts';
import { subjectName } from '../syntax/expression.ts';
import type { Tag } from '../syntax/tag.ts';

/** What a `Scope` is to a render, this is to the linter: it has a shape where that has a value. */
export interface Level {
  shape: Shape;
  parent?: Level;
  /** The section's name, which `NAME_index` and its kin go by, and the field of that name. */
  name?: string;
  field?: Field;
  isLoop?: boolean;
  /** It holds nothing but the list that a `filter` or `sort` gave. */
  isResult?: boolean;
}

/** The level and those around it, nearest first. */
export function levelsFrom(start: Level | undefined): Level[] {
  const levels: Level[] = [];
  for (let level = start; level; level = level.parent) levels.push(level);
  return levels;
}

/** Where `../` leads. */
export function outerLevel(start: Level, steps: number): Level | undefined {
  let level: Level | undefined = start;
  for (let step = 0; step < steps; step++) {
    level = level?.parent;
    while (level?.isResult) level = level.parent;
  }
  return level;
}

/** Whether a shape may have fields that are not known. */
export function isOpaque(shape: Shape): boolean {
  return isUnknown(shape) || (shape.kinds.has('object') && shape.isOpen === true);
}

/** The loop that a name such as `items_index` counts. */
export function countedLoop(start: Level | undefined, name: string): Level | undefined {
  const [, loopName] = LOOP_NAME.exec(name) ?? [];
  if (!loopName) return undefined;
  return levelsFrom(start).find(
    (level) =>
      (level.isLoop ?? level.isResult) &&
      (level.name === loopName || (name === 'current_child_index' && level.isLoop)),
  );
}

/** Data made from XML has an object where it has one item, and a list where it has more. */
function itemShape(subject: Shape): Shape {
  const item = subject.item ?? shapeOf();
  if (!subject.kinds.has('object')) return item;
  return { ...shapeOf('object'), fields: new Map([...item.fields, ...subject.fields]) };
}

/** The level inside a section whose subject has this shape. */
export function enterSection(
  open: Tag,
  subject: Shape,
  field: Field | undefined,
  parent: Level,
): Level {
  const { expression } = open;
  if (open.definition?.isInverted ?? isOnly(subject, 'boolean')) return parent;
  const name = expression && subjectName(expression);
  const results = expression ? resultNames(expression) : [];
  if (results.length > 0) {
    const shape = objectShape(Object.fromEntries(results.map((result) => [result, subject])));
    return { shape, parent, name, field, isResult: true };
  }
  if (subject.kinds.has('list') || isUnknown(subject))
    return { shape: itemShape(subject), parent, name, field, isLoop: true };
  return { shape: subject, parent, name, field };
}
