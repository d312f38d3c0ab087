import type { ReactElement } from 'react';
import { NoticeBox } from '../../shell/NoticeBox.tsx';
import { resumeKeepingInStep, stopKeepingInStep, takeFileOverEdits } from './in-step.ts';
import { useStep } from './link-to-file.ts';
import { describeStep } from './wording.ts';

/** Shown while the preview doesn't follow the file. */
export function StepNotice(): ReactElement | undefined {
  const step = useStep((state) => state.step);
  if (!step || step.state === 'in-step') return undefined;
  const { link, state } = step;
  const actions = [{ label: 'Stop keeping in step', run: () => stopKeepingInStep(link) }];
  if (state === 'clash')
    actions.unshift({ label: 'Use the file', run: () => takeFileOverEdits(link) });
  if (state === 'paused')
    actions.unshift({ label: 'Resume', run: () => resumeKeepingInStep(link) });
  const text = describeStep(step, true).explanation;
  return <NoticeBox key={text} text={text} actions={actions} isNews={state === 'paused'} />;
}
