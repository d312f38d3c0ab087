import type { Field, Shape } from '../data/schema/shape.ts';
import { sampleOf } from '../data/schema/shape.ts';
import { closestName } from '../diagnostics/spelling.ts';
import { memoizeByObject } from '../evaluate/memoize.ts';
import { levelsFrom } from '../analysis/levels.ts';
import { findOptionHolders, type OptionHolder } from '../analysis/option-holders.ts';
import type { LintContext } from './rule.ts';

/** Which fields of the data a template reads. Fields are known by their shapes in the data. */
export interface Usage {
  read: Set<Shape | undefined>;
  /** Anything inside these may be read. */
  readWhole: Set<Shape | undefined>;
  /** The words of the tags that could not be parsed, any of which may name a field. */
  words: Set<string>;
  misspeltOptions: { field: Field; meant: string; of: OptionHolder }[];
}

function inData(holder: Shape, name: string): Shape | undefined {
  return sampleOf(holder)?.fields.get(name)?.shape;
}

function findMisspeltOptions(
  holders: OptionHolder[],
  read: Usage['read'],
): Usage['misspeltOptions'] {
  return holders.flatMap((of) => {
    const fields = sampleOf(of.holder)?.fields ?? new Map<string, Field>();
    const unset = [...of.options.keys()].filter((key) => fields.get(key)?.isPatchy ?? true);
    const prefix = `${of.subject.name}_`;
    return [...fields.values()].flatMap((field) => {
      if (read.has(field.shape)) return [];
      // Judged without the field's name, which would make any two short endings look alike.
      const ending = field.name.startsWith(prefix)
        ? closestName(
            field.name.slice(prefix.length),
            unset.map((key) => key.slice(prefix.length)),
          )
        : undefined;
      const meant = ending
        ? prefix + ending
        : unset.find((key) => isSlipOfName(field.name, key, of.subject.name, fields));
      if (!meant) return [];
      read.add(field.shape);
      return { field, meant, of };
    });
  });
}

/** `lgoo_width` for `logo_width`; but `logo2_width` belongs to `logo2`, if there is one. */
function isSlipOfName(
  key: string,
  option: string,
  name: string,
  fields: Map<string, Field>,
): boolean {
  const ending = option.slice(name.length).toLowerCase();
  if (!key.toLowerCase().endsWith(ending)) return false;
  const start = key.slice(0, -ending.length);
  return !fields.has(start) && closestName(start, [name]) !== undefined;
}

export const usageOf = memoizeByObject(
  ({ analysis, included, unknownNames }: LintContext): Usage => {
    const read: Usage['read'] = new Set();
    const readWhole: Usage['readWhole'] = new Set();
    const words = new Set<string>();
    const facts = [...analysis.facts, ...included];
    for (const { tag, level, references, usedWhole } of facts) {
      for (const { holders, name } of references) {
        for (const holder of holders) read.add(inData(holder, name));
      }
      for (const shape of usedWhole) readWhole.add(sampleOf(shape));
      for (const name of tag.definition?.companions ?? [])
        for (const { shape } of levelsFrom(level)) readWhole.add(inData(shape, name));
      if (!tag.expression)
        for (const [word] of tag.text.matchAll(/[\p{L}\p{N}_]+/gu)) words.add(word);
    }
    // The field that a mistake stands for is unused only until it is mended.
    for (const { suggestion, cause } of unknownNames) {
      const shapes = suggestion?.route.map(({ shape }) => sampleOf(shape) ?? shape) ?? [];
      for (const shape of shapes) read.add(shape);
      readWhole.add(
        cause === 'carbone' || cause === 'section-end' ? sampleOf(analysis.root) : shapes.at(-1),
      );
    }
    const holders = findOptionHolders({ facts });
    for (const { holder, options } of holders) {
      for (const key of options.keys()) readWhole.add(inData(holder, key));
    }
    for (const shape of readWhole) read.add(shape);
    return { read, readWhole, words, misspeltOptions: findMisspeltOptions(holders, read) };
  },
);
