import { expose } from 'comlink';
import { holdLifeLock } from './death-watch.ts';
import { reportTasks } from './hang-watch.ts';
import { Session } from './session.ts';

holdLifeLock(self);
reportTasks(self);
expose(new Session());
