import type { Browser, CDPSession } from '@playwright/test';

interface HeapUsage {
  usedSize: number;
  backingStorageSize: number;
}

interface Reply {
  id?: number;
  result: unknown;
}

/** The driver has no session for a worker, so commands go by way of the browser's. */
async function command(browser: CDPSession, sessionId: string, method: string): Promise<unknown> {
  const reply = new Promise((resolve) => {
    browser.on('Target.receivedMessageFromTarget', function listen(event) {
      const { id, result } = JSON.parse(event.message) as Reply;
      if (event.sessionId !== sessionId || id === undefined) return;
      browser.off('Target.receivedMessageFromTarget', listen);
      resolve(result);
    });
  });
  const message = JSON.stringify({ id: 1, method });
  await browser.send('Target.sendMessageToTarget', { sessionId, message });
  return reply;
}

/** The bytes of objects and buffers that the open pages or all workers hold, after garbage collection. */
export async function heapOf(browser: Browser, kind: 'page' | 'worker'): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  let total = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => type === kind)) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    await command(session, sessionId, 'HeapProfiler.collectGarbage');
    const usage = (await command(session, sessionId, 'Runtime.getHeapUsage')) as HeapUsage;
    total += usage.usedSize + usage.backingStorageSize;
  }
  await session.detach();
  return total;
}
