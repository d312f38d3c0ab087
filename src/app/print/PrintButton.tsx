import { Printer } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { IconButton } from '../ui/IconButton.tsx';
import { reportFailure, useWorkspace } from '../workspace/store.ts';
import { BrowserPrint } from './browser-print.ts';
import { printRecord } from './print.ts';

function print(): void {
  printRecord().catch(reportFailure);
}

/** The browser's own print can't wait for the document. */
function takeShortcut(event: KeyboardEvent): void {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
  if (!isCommand || event.key.toLowerCase() !== 'p' || event.defaultPrevented) return;
  event.preventDefault();
  print();
}

/** `preview` is the live preview's document, whose keys don't reach the app's. */
export function PrintButton({ preview }: { preview?: Document }): ReactElement | undefined {
  const canPrint = useWorkspace((state) => state.view?.outputs.includes('pdf'));
  useEffect(() => {
    if (!canPrint) return;
    const controller = new AbortController();
    for (const target of [document, preview])
      target?.addEventListener('keydown', takeShortcut, { signal: controller.signal });
    return () => controller.abort();
  }, [canPrint, preview]);
  useEffect(() => {
    if (!canPrint) return;
    const browserPrint = new BrowserPrint(print);
    return () => browserPrint.stop();
  }, [canPrint]);
  return canPrint ? <IconButton label="Print" icon={Printer} onClick={print} /> : undefined;
}
