import type { Step } from './link-to-file.ts';

export function describeStep(
  { link, state, reason }: Step,
  isEdited: boolean,
): { label: string; explanation: string } {
  const { name } = link.handle;
  switch (state) {
    case 'in-step':
      return isEdited
        ? {
            label: 'Edited here',
            explanation: `Your edits here are not in ${name}. When that is saved, Galley asks before replacing them.`,
          }
        : { label: 'In step', explanation: `Each time ${name} is saved, the preview follows.` };
    case 'clash':
      return {
        label: 'Out of step',
        explanation: `${name} differs from the template here, which may have edits of its own. If you use the file, the history keeps those.`,
      };
    case 'paused':
      return {
        label: 'Paused',
        explanation: `The browser needs your consent again before Galley can keep in step with ${name}.`,
      };
    case 'missing':
      return {
        label: 'File not found',
        explanation: `${name} was moved, renamed or locked, so the template stays as it was last read.`,
      };
    case 'unreadable':
      return {
        label: 'File not readable',
        explanation: `The template stays as it was until the file is saved again. ${reason ?? ''}`,
      };
  }
}
