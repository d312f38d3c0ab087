/** The page view saves a whole file for each edit, so it holds its edits until typing pauses or they are needed. */
import type { Remote } from 'comlink';
import type { TemplateState } from '../../worker/protocol.ts';
import type { Session } from '../../worker/session.ts';
import type { Occasion } from '../projects/storage/database.ts';

export interface HeldEdit {
  send(session: Remote<Session>): Promise<TemplateState>;
  /** Keeps the state before it as a version. */
  occasion?: Occasion;
}

export const held: { edit?: HeldEdit } = {};
