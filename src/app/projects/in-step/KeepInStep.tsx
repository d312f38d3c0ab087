import { ChevronDown, Link2, RefreshCw, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { downloadTemplate } from '../../download/download.ts';
import { Menu, MenuGroup, MenuItem } from '../../ui/Menu.tsx';
import { reportFailure, useWorkspace } from '../../workspace/store.ts';
import { fingerprint } from '../project.ts';
import { canWatchFiles } from './file-access.ts';
import {
  keepInStep,
  resumeKeepingInStep,
  stopKeepingInStep,
  takeFileOverEdits,
} from './in-step.ts';
import { useStep, type Step } from './link-to-file.ts';
import { describeStep } from './wording.ts';

function StepMenu({ step }: { step: Step }): ReactElement {
  const bytes = useWorkspace((state) => state.project?.template.bytes);
  const here = useMemo(() => bytes && fingerprint(bytes), [bytes]);
  const { link, state } = step;
  const isEdited = here !== step.fingerprint;
  const { label, explanation } = describeStep(step, isEdited);
  const isWell = state === 'in-step' && !isEdited;
  const Icon = isWell ? RefreshCw : TriangleAlert;
  const trigger = (
    <button type="button" className="button quiet step-state" data-well={isWell}>
      <Icon size={14} aria-hidden />
      {label}
      <ChevronDown size={12} aria-hidden />
    </button>
  );
  return (
    <Menu trigger={trigger} align="end">
      <MenuGroup label={explanation}>
        {state === 'paused' && (
          <MenuItem onSelect={() => resumeKeepingInStep(link)}>Resume</MenuItem>
        )}
        {state === 'missing' && <MenuItem onSelect={keepInStep}>Choose the file again…</MenuItem>}
        {isEdited && (state === 'in-step' || state === 'clash') && (
          <>
            <MenuItem onSelect={() => takeFileOverEdits(link)}>Use the file</MenuItem>
            <MenuItem onSelect={() => downloadTemplate().catch(reportFailure)}>
              Download the template as it is here
            </MenuItem>
          </>
        )}
        <MenuItem onSelect={() => stopKeepingInStep(link)}>Stop keeping in step</MenuItem>
      </MenuGroup>
    </Menu>
  );
}

export function KeepInStep(): ReactElement | undefined {
  const step = useStep((state) => state.step);
  if (step) return <StepMenu step={step} />;
  if (!canWatchFiles()) return undefined;
  return (
    <button
      type="button"
      className="button quiet"
      aria-label="Keep in step with this file"
      title="Keep in step with this file: choose it on your computer, and each save in Word shows up here"
      onClick={() => void keepInStep()}
    >
      <Link2 size={14} aria-hidden />
      <span className="step-label">Keep in step</span>
    </button>
  );
}
