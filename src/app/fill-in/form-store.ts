/** The form is a view of the project's JSON text: it reads one record's stretch of it, and writes that back. */
import { create } from 'zustand';
import {
  JsonText,
  printPath,
  type Diagnostic,
  type FormField,
  type Span,
} from '../../worker/protocol.ts';
import { reportFailure, useWorkspace, type WorkspaceState } from '../workspace/store.ts';
import { editJson } from '../workspace/changes.ts';
import { ask } from '../workspace/sync.ts';

/** The data's text and the record that the form was read from. */
interface Source {
  data: string;
  record: number;
  span: Span;
}

export interface FormState {
  /** Absent until they are known. */
  fields?: FormField[];
  /** Absent while the data can't be read. */
  source?: Source;
  /** The data was a sample when the form was read. Typing over one value leaves the others so. */
  isSample: boolean;
  values: JsonText;
  /** Messages by printed path, in the order of the form. */
  problems: Map<string, string>;
  /** The last change, if it removed something. */
  removal?: { description: string; before: JsonText };
}

const EMPTY: FormState = {
  fields: undefined,
  source: undefined,
  isSample: false,
  values: new JsonText('{}'),
  problems: new Map(),
  removal: undefined,
};

export const useForm = create<FormState>(() => EMPTY);

/** A mistake that only the template's author can mend. */
export function isTemplateError({ severity, location }: Diagnostic): boolean {
  return severity === 'error' && location.source !== 'data';
}

function isInStep(source: Source | undefined): source is Source {
  const { project, record } = useWorkspace.getState();
  return source !== undefined && source.data === project?.data && source.record === record;
}

/** `description` says what is lost by the change, and offers a way back. */
export function changeValues(
  change: (values: JsonText) => JsonText,
  description?: string,
  keepsVersion = false,
): void {
  const { source, values: before } = useForm.getState();
  if (!isInStep(source)) return;
  const values = change(before);
  const { start, end } = source.span;
  const data = source.data.slice(0, start) + values.text + source.data.slice(end);
  useForm.setState({
    values,
    source: { ...source, data, span: { start, end: start + values.text.length } },
    removal: description === undefined ? undefined : { description, before },
  });
  editJson('data', data, { keepsVersion });
}

async function findProblems(): Promise<void> {
  const { fields, source } = useForm.getState();
  if (!fields || !source) return;
  const { diagnostics } = useWorkspace.getState();
  const found = await ask(({ filling }) => filling.problems(source.record, fields, diagnostics));
  if (useForm.getState().source !== source) return;
  const problems = new Map(found.map(({ path, message }) => [printPath(path), message]));
  useForm.setState({ problems });
}

/** Its own changes never rebuild the form, or a control could turn into another while it is typed in. */
async function readForm(keepsFields: boolean): Promise<void> {
  const { project, record } = useWorkspace.getState();
  if (!project) return;
  const kept = keepsFields ? useForm.getState().fields : undefined;
  const [fields, span] = await ask(({ filling }) =>
    Promise.all([kept ?? filling.fields(), filling.spanOf(record)]),
  );
  const now = useWorkspace.getState();
  if (now.project?.data !== project.data || now.record !== record) return readForm(false);
  const source = span && { data: project.data, record, span };
  const values = new JsonText(span ? project.data.slice(span.start, span.end) : '{}');
  useForm.setState({ ...EMPTY, fields, source, values, isSample: project.hasSampleData });
  await findProblems();
}

function react(state: WorkspaceState, previous: WorkspaceState): Promise<void> | undefined {
  const { project, record, view, diagnostics } = state;
  const isOtherData =
    project?.data !== previous.project?.data && project?.data !== useForm.getState().source?.data;
  const isOtherForm =
    view?.text !== previous.view?.text || project?.schema !== previous.project?.schema;
  if (isOtherData || isOtherForm || state.openCount !== previous.openCount) return readForm(false);
  if (record !== previous.record) return readForm(true);
  return diagnostics === previous.diagnostics ? undefined : findProblems();
}

/** Keeps the form in step with the project, until the function that it gives is called. */
export function followProject(): () => void {
  readForm(false).catch(reportFailure);
  const unsubscribe = useWorkspace.subscribe(
    (state, previous) => void react(state, previous)?.catch(reportFailure),
  );
  return () => {
    unsubscribe();
    useForm.setState(EMPTY);
  };
}
