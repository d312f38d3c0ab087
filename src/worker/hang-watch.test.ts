import { afterEach, expect, it, vi } from 'vitest';
import { renderText } from '../../test/text.ts';
import { unlessHung, watchFromOutside } from '../engine/content/d3/outside-watch.ts';
import { reportTasks, watchTasks } from './hang-watch.ts';

/** Starts a worker, whose messages arrive at once. */
function connect(onHang) {
  const listeners = [];
  const port = {
    postMessage: (data) => listeners.forEach((listener) => listener({ data })),
    addEventListener: (_, listener) => listeners.push(listener),
  };
  reportTasks(port);
  watchTasks(port, onHang);
}

afterEach(() => {
  vi.useRealTimers();
  watchFromOutside(undefined);
});

it('a drawing that hangs ends its worker, and is a diagnostic in the next', async () => {
  const onHang = vi.fn();
  vi.useFakeTimers();
  connect(onHang);
  unlessHung('quick', 7, () => 1);
  vi.runAllTimers();
  expect(onHang).not.toHaveBeenCalled();
  unlessHung('{"data":null,"locale":"en-US"}slow()', 7, () => vi.runAllTimers());
  expect(onHang).toHaveBeenCalledOnce();

  vi.useRealTimers();
  connect(onHang);
  const { diagnostics } = await renderText('html', '{$d3 x}', { x: 'slow()' });
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('was stopped after') }]);
});
