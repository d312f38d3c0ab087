import { watchFilesOfProjects } from './in-step/in-step.ts';
import { linkedAddress, switchToLinked } from './link.ts';
import { followOtherTabs } from './other-tabs.ts';
import { eraseLongDeleted } from './storage/projects.ts';
import { switchToLastUsed } from './switching.ts';
import { inTurn } from './turns.ts';

/** Opens the project that the link names, else the last one used, else the first example. */
export function startProjects(): void {
  followOtherTabs();
  watchFilesOfProjects();
  const address = linkedAddress();
  void inTurn(() => (address === undefined ? switchToLastUsed() : switchToLinked(address)));
  // Storage that fails is reported when saving.
  void inTurn(() => eraseLongDeleted().catch(() => undefined));
}
