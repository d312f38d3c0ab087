import { useEffect, type ReactElement } from 'react';
import { UpdateNotice } from '../offline/UpdateNotice.tsx';
import { PdfNotice } from '../pdf/PdfNotice.tsx';
import { StepNotice } from '../projects/in-step/StepNotice.tsx';
import { StorageNotice } from '../projects/StorageNotice.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { NoticeBox } from './NoticeBox.tsx';

const NEWS_MILLISECONDS = 12_000;

function dismiss(): void {
  useWorkspace.setState({ notice: undefined });
}

function LatestNotice(): ReactElement | undefined {
  const notice = useWorkspace((state) => state.notice);
  useEffect(() => {
    if (!notice?.isNews) return;
    const timer = setInterval(() => {
      const isAttended = document.querySelector('.notices:hover, .notices:focus-within');
      if (!isAttended && !document.hidden) dismiss();
    }, NEWS_MILLISECONDS);
    return () => clearInterval(timer);
  }, [notice]);

  if (!notice) return undefined;
  const { text, isNews, action } = notice;
  function act(): unknown {
    if (isNews) dismiss();
    return action?.run();
  }
  const actions = action ? [{ label: action.label, run: act }] : [];
  return <NoticeBox text={text} isNews={isNews} actions={actions} onDismiss={dismiss} />;
}

/** Being a live region also keeps it within reach of screen readers while a dialog is open. */
export function Notice(): ReactElement {
  return (
    <div className="notices" aria-live="polite">
      <StorageNotice />
      <StepNotice />
      <LatestNotice />
      <PdfNotice />
      <UpdateNotice />
    </div>
  );
}
