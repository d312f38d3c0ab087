/** Decides what the files that the user chooses or drops are, and opens them. */
import type { ReadRequest } from '../../worker/project-files.ts';
import { decodeText, type NamedFile, type Source } from '../../worker/protocol.ts';
import { importData, isDataFile } from '../import/import-data.ts';
import { addTables, isQueryFile, openQuery, renewsTable } from '../query/actions.ts';
import { useMode } from '../shell/mode.ts';
import { announce, useWorkspace } from '../workspace/store.ts';
import { editJson, replaceSchema } from '../workspace/changes.ts';
import { addFiles, kindOfFile, readFile } from './files.ts';
import { defaultSettings, newProjectId, withoutEnding } from './project.ts';
import { examples } from './starters.ts';
import { switchToNew } from './switching.ts';
import { inTurn } from './turns.ts';
import { readRequest, switchToProjectFile, switchToRequest } from './whole-files.ts';

const ABOUT_PDF =
  "The PDF is now among the project's files, where it can add its pages to the document. A PDF can't be a template.";

type Files = Partial<Record<Source, File>>;

interface Choice extends Files {
  whole?: File | ReadRequest;
}

/** A template becomes a new project, with the user's data that is open, else with sample data. */
export async function switchToTemplate(template: NamedFile): Promise<void> {
  const current = useWorkspace.getState().project;
  const isNewVersion = current?.template.name === template.name;
  const { query, isQueryOff, tables, binds } = current ?? {};
  const isOfExample = examples.some((one) => one.query && one.template === current?.template.name);
  const keepsQuery = isNewVersion || !isOfExample;
  const project = {
    ...(keepsQuery && { query, isQueryOff, tables, binds }),
    id: newProjectId(),
    name: withoutEnding(template.name),
    template,
    data: current?.data ?? '{}',
    dataRows: current?.dataRows,
    schema: current?.schema ?? '',
    hasSampleData: current?.hasSampleData ?? true,
    settings: isNewVersion ? current.settings : defaultSettings,
    // An example's files go with the example, but not with a new version of its template.
    files: current && (isNewVersion || !current.hasSampleData) ? current.files : [],
    isUntouched: false,
  };
  await switchToNew(project, project.hasSampleData || /^[\s{}]*$/.test(project.data));
}

function openData(file: File): Promise<void> {
  if (isQueryFile(file)) return openQuery(file);
  return renewsTable(file) ? addTables([file]) : importData(file);
}

/** The data comes last, since it is matched to the template and the schema. */
async function openChoice({ whole, template, schema, query, data }: Choice): Promise<void> {
  const schemaText = schema && decodeText(await readFile(schema)).text;
  const templateFile = template && (await readFile(template));
  if (whole instanceof File) await switchToProjectFile(whole);
  else if (whole) await switchToRequest(whole, templateFile);
  else if (templateFile) await switchToTemplate(templateFile);

  if (schemaText !== undefined) {
    if (whole ?? template) editJson('schema', schemaText);
    else replaceSchema(schemaText);
  }
  if (query) await openQuery(query);
  if (data) await openData(data);
}

async function asWhole(file: File): Promise<Choice['whole']> {
  return /\.galley$/i.test(file.name) ? file : readRequest(file);
}

/** A project file or an AOP request opens as a whole project, whichever of the two it is given as. */
export function openFiles(files: Files): Promise<void> {
  return inTurn(async () => {
    const choice: Choice = { schema: files.schema, query: files.query };
    for (const source of ['template', 'data'] as const) {
      const file = files[source];
      const whole = file && (await asWhole(file));
      if (whole) choice.whole = whole;
      else choice[source] = file;
    }
    if (choice.template && /\.jsonc?$/i.test(choice.template.name)) {
      throw new Error(
        `${choice.template.name} is not a kind of template that Galley reads, nor an AOP request. If it is data, choose Open data.`,
      );
    }
    await openChoice(choice);
  });
}

/** Whatever its ending: mail and browsers sometimes rename a project file to .zip. */
export function openProjectFile(file: File): Promise<void> {
  return inTurn(async () => openChoice({ whole: (await readRequest(file)) ?? file }));
}

async function sortDropped(file: File): Promise<Choice> {
  const whole = await asWhole(file);
  if (whole) return { whole };
  if (isQueryFile(file)) return { query: file };
  if (/schema\.jsonc?$/i.test(file.name)) return { schema: file };
  return (await isDataFile(file)) ? { data: file } : { template: file };
}

/** Files of data are tables if there are several, if a query comes with them, or if the Query tab is in front. */
function tablesAmong(dropped: Choice[]): File[] {
  const files = dropped.flatMap(({ data }) =>
    data && !/\.(json\w?|ndjson)$/i.test(data.name) ? data : [],
  );
  const isInFront =
    useMode.getState().mode === 'design' && useWorkspace.getState().jsonTab === 'query';
  const isForQuery = dropped.some(({ query }) => query) || (isInFront && dropped.length === 1);
  return files.length > 1 || isForQuery ? files : [];
}

export function openDroppedFiles(all: File[]): void {
  const added = all.filter(({ name }) => ['picture', 'font', 'pdf'].includes(kindOfFile(name)));
  const others = all.filter((file) => !added.includes(file));
  void inTurn(async () => {
    const dropped = await Promise.all(others.map(sortDropped));
    const tables = tablesAmong(dropped);
    const sorted = dropped.filter(({ data }) => !data || !tables.includes(data));
    const choice = sorted.reduce((merged, one) => ({ ...merged, ...one }), {});
    if (
      Object.keys(choice).length < sorted.length ||
      (choice.whole instanceof File && choice.template)
    )
      throw new Error(
        'Drop one template or project, one file of data or several tables, one query and one schema.json at a time.',
      );
    await openChoice({ ...choice, data: undefined });
    if (added.length > 0) await addFiles(added);
    if (added.some(({ name }) => kindOfFile(name) === 'pdf') && others.length === 0)
      announce(ABOUT_PDF);
    if (tables.length > 0) await addTables(tables);
    if (choice.data) await openData(choice.data);
  });
}
