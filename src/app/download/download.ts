import { enumerate, type Diagnostic } from '../../worker/protocol.ts';
import type { Question } from '../ui/Confirm.tsx';
import { count } from '../ui/count.ts';
import { isTemplateError, useForm } from '../fill-in/form-store.ts';
import { currentSource, makePdf } from '../pdf/pdf-maker.ts';
import { runTask, showWarnings } from '../pdf/task.ts';
import { withoutEnding, type Project } from '../projects/project.ts';
import { isFromBlank } from '../projects/starters.ts';
import { whenOpened } from '../projects/turns.ts';
import { withQueryResult } from '../query/effective-data.ts';
import { useMode } from '../shell/mode.ts';
import {
  announce,
  notify,
  reportFailure,
  useWorkspace,
  type JsonSource,
} from '../workspace/store.ts';
import { ask, askAboutFiles, whenIdle } from '../workspace/sync.ts';
import { saveFile } from './save-file.ts';

const RENDER_TIMEOUT = 90_000;
const MOST_NAMED_BLANKS = 5;

function isFillingIn(): boolean {
  return useMode.getState().mode === 'fill-in';
}

type Doubt = Pick<Question, 'title' | 'explanation'>;

function doubtInDesign(errors: Diagnostic[]): Doubt | undefined {
  if (errors.length === 0) return undefined;
  return {
    title: `Download with ${count(errors.length, 'error')}?`,
    explanation:
      'The document may be incomplete or wrong, or show faulty tags as they are typed. Problems lists each one.',
  };
}

function doubtInQuery(diagnostics: Diagnostic[]): Doubt | undefined {
  if (!diagnostics.some(({ code }) => code === 'no-rows')) return undefined;
  return {
    title: 'Download it without data?',
    explanation: 'Nothing in the tables matches, so the fields of the document are empty.',
  };
}

async function doubtAboutBlanks(record: number): Promise<Doubt | undefined> {
  const labels = await ask(({ filling }) => filling.blanks(record), RENDER_TIMEOUT);
  if (labels.length === 0) return undefined;
  const named = enumerate(labels, labels.length, MOST_NAMED_BLANKS);
  return {
    title: `Download with ${count(labels.length, 'empty field')}?`,
    explanation: `The document has a gap for ${named}.`,
  };
}

/** What is wrong in other records doesn't count here. */
async function doubtInForm(record: number, diagnostics: Diagnostic[]): Promise<Doubt | undefined> {
  const title = 'Download it as it is?';
  const { fields = [] } = useForm.getState();
  const problems = await ask(({ filling }) => filling.problems(record, fields, diagnostics));
  if (problems.length > 0) {
    const explanation = `The form has ${count(problems.length, 'field')} to check, so the document may be incomplete or wrong.`;
    return { title, explanation };
  }
  if (!diagnostics.some(isTemplateError)) return doubtAboutBlanks(record);
  return {
    title,
    explanation:
      'Part of the document could not be filled in. Check the preview; if the form is right, ask whoever made the template.',
  };
}

interface Rendered {
  bytes: Uint8Array;
  diagnostics: Diagnostic[];
  /** Says what only the making of this file has shown. */
  warn: () => void;
}

async function renderFile(record: number, output: string): Promise<Rendered> {
  const { bytes, diagnostics, unlisted } = await ask(
    (session) => session.render(record, output),
    RENDER_TIMEOUT,
  );
  function warn(): void {
    const [first] = unlisted;
    const remedy = first?.code === 'remote-file' ? ' Project settings has the switch.' : '';
    if (first) notify(`The download is not complete. ${first.message}${remedy}`);
  }
  return { bytes, diagnostics, warn };
}

/** Gives nothing if it is cancelled. */
function renderPdf(record: number): Promise<Rendered | undefined> {
  return runTask('Making the PDF', async (signal) => {
    const found = await ask((session) => session.check(record), RENDER_TIMEOUT);
    const source = currentSource();
    if (!source) return undefined;
    const { bytes, warnings } = await makePdf({ ...source, record }, signal);
    // The check has less time than the render, so its limits don't count.
    const checked = found.filter(({ code }) => code !== 'limit-exceeded');
    const unlisted = warnings.filter(({ code }) => !checked.some((other) => other.code === code));
    return { bytes, diagnostics: [...checked, ...unlisted], warn: () => showWarnings(warnings) };
  });
}

/** Downloads the filled document; or, if it has errors, gives the question to ask first. */
export async function downloadDocument(output: string): Promise<Question | undefined> {
  await whenOpened();
  await whenIdle();
  // The user may go on to another record or project while a PDF is made.
  const { project, data, record } = useWorkspace.getState();
  const rendered = await (output === 'pdf' ? renderPdf(record) : renderFile(record, output));
  if (!rendered) return undefined;
  const { bytes, diagnostics, warn } = rendered;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const queryError = errors.find(({ location }) => location.source === 'query');
  if (queryError) {
    notify(`Nothing was downloaded, because the query failed. ${queryError.message}`);
    return undefined;
  }
  const dataError = data.isBroken && errors.find(({ location }) => location.source === 'data');
  if (dataError) {
    notify(
      isFillingIn()
        ? "Nothing was downloaded, because the data can't be read. Open it again, or restore an earlier version from the project's history."
        : `Nothing was downloaded, because the data has a mistake on line ${dataError.location.line}: ${dataError.message}`,
    );
    return undefined;
  }

  const recordName =
    data.recordNames[record]?.replace(/\.(docx|rtf|pdf|html?|md|txt|csv)$/i, '') ?? '';
  const number = data.recordNames.length > 1 ? ` ${record + 1}` : '';
  const name = recordName === '' ? `${project?.name ?? 'document'}${number}` : recordName;
  const save = (): void => {
    saveFile(`${name}.${output}`, bytes);
    warn();
  };
  const doubt =
    doubtInQuery(diagnostics) ??
    (isFillingIn() ? await doubtInForm(record, diagnostics) : doubtInDesign(errors));
  if (!doubt) {
    save();
    return undefined;
  }
  return { ...doubt, action: 'Download anyway', onConfirm: save };
}

export async function downloadTemplate(): Promise<void> {
  await whenIdle();
  const { project } = useWorkspace.getState();
  if (!project) return;
  const { name, bytes } = project.template;
  // The filled document takes the project's name, so the template must not.
  const own = withoutEnding(name);
  const base = isFromBlank(project) ? project.name : own;
  const suffix = /template/i.test(base) ? '' : ' template';
  saveFile(`${base}${suffix}${name.slice(own.length)}`, bytes);
}

/** With the last edits if the worker takes them, and else without. */
async function newestProject(): Promise<Project | undefined> {
  await whenIdle().catch(() => undefined);
  return useWorkspace.getState().project;
}

/** Downloads the given project, or else the open one, as a .galley file. */
export async function downloadProject(given?: Project): Promise<void> {
  const project = given ?? (await newestProject());
  if (!project) return;
  await askAboutFiles(({ projectFiles }) => projectFiles.write(project)).then(
    (bytes) => saveFile(`${project.name}.galley`, bytes),
    reportFailure,
  );
}

export async function downloadRequest(): Promise<void> {
  const project = await newestProject();
  if (!project) return;
  const { bytes, notes } = await askAboutFiles(({ projectFiles }) =>
    projectFiles.writeRequest(withQueryResult(project)),
  );
  saveFile(`${project.name} request.json`, bytes);
  announce(['The request has no api_key: add yours if the server needs one.', ...notes].join(' '));
}

export async function downloadJson(source: JsonSource): Promise<void> {
  const project = await newestProject();
  if (!project) return;
  if (source === 'schema') saveFile(`${project.name}.schema.json`, project.schema);
  else saveFile(`${project.name}.json`, withQueryResult(project).data);
}
