import { expect, it } from 'vitest';
import { FileWatcher } from './file-watcher.ts';

/** What each look gives, when the file holds these texts in turn or fails with these errors. */
async function watch(...states) {
  const seen = [];
  let state;
  const watcher = new FileWatcher({
    async getFile() {
      if (state instanceof Error) throw state;
      return new File([state], 'a.md', { lastModified: 1 });
    },
  });
  for (state of states) {
    const { kind, file } = await watcher.look();
    seen.push(file ? new TextDecoder().decode(file.bytes) : kind.replace('nothing-new', '-'));
  }
  return seen.join(' ');
}

const gone = new DOMException('', 'NotFoundError');

it('gives content once, when it has stopped growing', async () => {
  expect(await watch('', '', 'a', 'ab', 'ab', 'ab')).toBe('- - - - ab -');
});

it('sits out a save by renaming', async () => {
  expect(await watch('a', 'a', gone, gone, 'bb', 'bb')).toBe('- a - - - bb');
});

it('reports a file that stays away, and notices its return', async () => {
  expect(await watch('a', 'a', ...Array(6).fill(gone), 'a')).toBe('- a - - - - - missing a');
});

it('reports at once that consent is wanted', async () => {
  expect(await watch(new DOMException('', 'NotAllowedError'), 'a', 'a')).toBe('not-allowed - a');
});
