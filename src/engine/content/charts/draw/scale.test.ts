import { describe, expect, it } from 'vitest';
import { ticksOf, valueScale } from './scale.ts';

describe('the scale of values', () => {
  it.each([
    ['starts at zero', [1.8, 5], {}, [0, 6, 1]],
    ['leaves room above the largest value', [0, 100], {}, [0, 120, 20]],
    ['leaves zero out for values that lie close together', [950, 1000], {}, [920, 1010, 10]],
    ['reaches below zero', [-12, 30], {}, [-15, 35, 5]],
    ['ends at zero for values below it', [-7, -2], {}, [-8, 0, 1]],
    ['has a length for equal values', [4, 4], {}, [0, 4.5, 0.5]],
    ['has a length for zeros', [0, 0], {}, [0, 1, 0.1]],
    ['keeps its own bounds and step', [3, 48], { min: 10, max: 45, majorUnit: 7 }, [10, 45, 7]],
    ['ignores a step that is far too small', [0, 90], { majorUnit: 1e-9 }, [0, 100, 10]],
    ['spans whole powers', [3, 4200], { logBase: 10 }, [1, 10_000, 10]],
  ])('%s', (_, [least, most], axis, expected) => {
    const { min, max, step } = valueScale(axis, { least, most }, 20);
    expect([min, max, step]).toEqual(expected);
  });

  it('takes longer steps where there is little room', () => {
    expect(ticksOf(valueScale({}, { least: 0, most: 87 }, 3))).toEqual([0, 50, 100]);
  });

  it('has no noise of binary fractions in its ticks', () => {
    const ticks = ticksOf({ min: -0.3, max: 0.3, step: 0.1 });
    expect(ticks).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  });
});
