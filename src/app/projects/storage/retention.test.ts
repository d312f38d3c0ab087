import { expect, it } from 'vitest';
import { MOST_BYTES, MOST_VERSIONS, versionsToKeep } from './retention.ts';

const version = (keptAt, parts = {}) => ({ keptAt, parts });
const part = (revision, size) => ({ revision, size });

it('thins a busy hour rather than the days before it', () => {
  const days = [1, 2, 3].map((day) => version(day * 86_400_000));
  const hour = Array.from({ length: 100 }, (_, index) => version(4 * 86_400_000 + index * 30_000));
  const kept = hour.reduce((versions, next) => versionsToKeep([...versions, next], {}), days);
  expect(kept).toHaveLength(MOST_VERSIONS);
  expect(kept.slice(0, 4)).toEqual([...days, hour[0]]);
  expect(kept.slice(-15)).toEqual(hour.slice(-15));
});

it('drops the oldest when they grow too large, counting only what the project does not share', () => {
  const files = part(1, MOST_BYTES * 2);
  const versions = [1, 2, 3].map((n) => version(n, { files, data: part(n, MOST_BYTES * 0.4) }));
  expect(versionsToKeep(versions, { files })).toEqual(versions.slice(1));
});

it('keeps the newest whatever its size', () => {
  const versions = [1, 2].map((n) => version(n, { data: part(n, MOST_BYTES * 2) }));
  expect(versionsToKeep(versions, {})).toEqual(versions.slice(1));
});
