/** Going from one view of a Word template to the other, with every edit and with the caret. */
import { flushSync } from 'react-dom';
import type { Span } from '../../worker/protocol.ts';
import { toggleViewOption, useViewOptions } from '../shell/view-options.ts';
import { editors } from '../workspace/editors.ts';
import { reportFailure, reveal } from '../workspace/store.ts';
import { whenIdle } from '../workspace/sync.ts';

/** Waits here while the page view loads. */
export const caretOnSwitch: { span?: Span } = {};

async function switchTo(showsPage: boolean, place?: Span): Promise<void> {
  await whenIdle();
  if (useViewOptions.getState().showsPage === showsPage) return;
  const span = place ?? editors.get('template')?.selection();
  if (showsPage) caretOnSwitch.span = span;
  flushSync(() => toggleViewOption('showsPage'));
  if (span && !showsPage) reveal({ source: 'template', ...span });
}

export function showInText(place?: Span): void {
  switchTo(false, place).catch(reportFailure);
}

export function showOnPages(): void {
  switchTo(true).catch(reportFailure);
}
