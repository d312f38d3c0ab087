import { expect, it } from 'vitest';
import { readPathData } from './path-data.ts';

const ends = (data) =>
  readPathData(data).map((segment) =>
    segment
      .slice(1)
      .slice(-2)
      .map((value) => Math.round(Number(value) * 100) / 100 + 0)
      .join(),
  );

it.each([
  ['M1 2 3 4h2v-1.5e0L0-1zl1 1', ['1,2', '3,4', '5,4', '5,2.5', '0,-1', '', '2,3']],
  ['M10 0A10 10 0 0 1 0 10', ['10,0', '0,10']],
  ['M10 0A10 10 0 1 0 0 10', ['10,0', '0,-10', '-10,0', '0,10']],
  ['M0 5a5 5 0 0 0 10 0', ['0,5', '5,10', '10,5']],
  ['M0 0A1 2 0 0 1 10 0', ['0,0', '5,-10', '10,0']],
  ['M0 0A0 2 0 0 1 10 0', ['0,0', '10,0']],
])('the path %s passes through the right points', (data, points) => {
  expect(ends(data)).toEqual(points);
});
