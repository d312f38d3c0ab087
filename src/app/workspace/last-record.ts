import { preferences } from '../shell/preferences.ts';

const KEY = 'galley.record';

export function rememberRecord(projectId: string, record: number): void {
  preferences.setItem(KEY, `${projectId} ${record}`);
}

/** The record that was shown last, if it was this project's. */
export function lastRecordOf(projectId: string): number {
  const [id, record] = preferences.getItem(KEY)?.split(' ') ?? [];
  return id === projectId ? Number(record) || 0 : 0;
}
