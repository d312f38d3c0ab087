import { create } from 'zustand';
import type { CheckResult, Naming, NamingChoices, RunResult } from '../../worker/batch-protocol.ts';
import type { Project } from '../projects/project.ts';
import type { Progress } from './runner.ts';

/** What the user has chosen. It is kept for the project while the page is open. */
export interface Choices {
  merges: boolean;
  output: string;
  naming: Naming;
  skipsFaulty: boolean;
}

type Stage =
  | { kind: 'checking' | 'running'; progress?: Progress }
  | { kind: 'ready'; /** Why the last check or run ended early. */ failure?: string }
  | { kind: 'done'; result: RunResult; name: string; file: Blob };

/** The open dialog, with the project as it was when that opened. */
export interface Batch {
  project: Project;
  count: number;
  outputs: readonly string[];
  nameParts: NamingChoices['parts'];
  choices: Choices;
  stage: Stage;
  check?: CheckResult;
}

export const useBatch = create<{ batch?: Batch }>(() => ({}));
