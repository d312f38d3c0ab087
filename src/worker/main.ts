import { expose } from 'comlink';
import { reportDrawings } from './drawing-watch.ts';
import { Session } from './session.ts';

reportDrawings(self);
expose(new Session());
