/** Puts another project, or another state of the open one, in the worker and the store. */
import { usesQuery, type TemplateView } from '../../worker/protocol.ts';
import type { Project } from '../projects/project.ts';
import { held } from './held-edit.ts';
import { lastRecordOf } from './last-record.ts';
import { sendChanges } from './send-changes.ts';
import { reportFailure, useWorkspace } from './store.ts';
import { requestRound, scheduleRound } from './sync.ts';
import { client, enqueue, link, TIMEOUT_FOR_FILES } from './worker-link.ts';

const { getState, setState } = useWorkspace;

/**
 * Rejects if the template is refused, and then changes nothing. Gives the project that was open.
 * `mayInventData` lets sample data take the place of data that doesn't serve the template.
 */
export function openProject(project: Project, mayInventData = false): Promise<Project | undefined> {
  return enqueue(async () => {
    if (link.commands.length > 0) await sendChanges(requestRound);
    // An edit that the worker refuses must not keep the user in this project.
    if (held.edit) await sendChanges(requestRound).catch(reportFailure);
    const { view } = await client.call(
      (session) => session.open(project.template, project.settings, project.files),
      TIMEOUT_FOR_FILES,
    );
    const sample = mayInventData
      ? await client.call((session) => session.generating.sampleInsteadOf(project.data))
      : undefined;
    const { project: previous, openCount } = getState();
    link.commands = [];
    held.edit = undefined;
    link.sent = { settings: project.settings, files: project.files };
    setState({
      project:
        sample === undefined
          ? project
          : { ...project, data: sample, dataRows: undefined, schema: '', hasSampleData: true },
      view,
      fields: [],
      queried: undefined,
      jsonTab: usesQuery(project) ? 'query' : 'data',
      atCaret: undefined,
      openCount: openCount + 1,
      record: lastRecordOf(project.id),
      diagnostics: [],
      notice: undefined,
      refusal: undefined,
    });
    scheduleRound();
    return previous;
  });
}

/** An editor is made for one format and one kind of line break. */
function needsNewEditor(before: TemplateView | undefined, after: TemplateView): boolean {
  return (
    before?.format !== after.format || before.text.includes('\r\n') !== after.text.includes('\r\n')
  );
}

/**
 * Puts another state of the open project in its place, and keeps the caret, the record and the scroll position.
 * `next` may decline; `onReplaced` is to save it. Gives false, and changes nothing, if the user changed something
 * meanwhile. Rejects if the template is refused.
 */
export function replaceProject(
  next: (current: Project) => Project | undefined,
  onReplaced: (project: Project) => void,
): Promise<boolean> {
  return enqueue(async () => {
    await sendChanges(requestRound);
    const current = getState().project;
    const project = current && next(current);
    if (!project) return false;
    const { template, settings, files } = project;
    if (template === current.template) setState({ project });
    else {
      const { view } = await client.call(
        (session) => session.open(template, settings, files),
        TIMEOUT_FOR_FILES,
      );
      const { project: newest, view: before, openCount } = getState();
      const isOvertaken = newest !== current || link.commands.length > 0 || held.edit !== undefined;
      link.sent = isOvertaken ? undefined : { settings, files };
      if (isOvertaken) return false;
      setState({ project, view, openCount: openCount + Number(needsNewEditor(before, view)) });
    }
    onReplaced(project);
    scheduleRound();
    return true;
  });
}
