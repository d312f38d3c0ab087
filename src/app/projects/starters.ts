import type { NamedFile } from '../../worker/protocol.ts';
import { defaultSettings, newProjectId, withoutEnding, type Project } from './project.ts';

/** A project that ships with Galley, as files in public/examples. */
export interface Starter {
  name: string;
  /** What the menu or the gallery calls it. */
  label: string;
  template: string;
  /** Absent where a query gives the data. */
  data?: string;
  files?: string[];
  query?: string;
  tables?: string[];
  /** The values of the query's variables, by name in upper case. */
  binds?: Record<string, string>;
}

export interface Example extends Starter {
  /** What it shows, in a line. */
  shows: string;
}

/** Where `scripts/gallery.ts` puts its picture, in public. */
export function pictureOf({ template }: Example): string {
  return `gallery/${withoutEnding(template)}.webp`;
}

export const firstExample: Example = {
  name: 'Renewal letter',
  label: 'Letter (Word)',
  template: 'letter.docx',
  data: 'letter.json',
  shows: 'Dates, amounts, conditions and a table that grows with the data',
};

export const examples: Example[] = [
  firstExample,
  {
    name: 'Invoice',
    label: 'Invoice (Word)',
    template: 'invoice.docx',
    data: 'invoice.json',
    shows: 'Line items, with totals and tax worked out by the template',
  },
  {
    name: 'Shipping labels',
    label: 'Shipping labels (Word)',
    template: 'labels.docx',
    data: 'labels.json',
    shows: 'A sheet of labels with barcodes, filled from a list',
  },
  {
    name: 'Catalogue',
    label: 'Catalogue (Word)',
    template: 'catalogue.docx',
    data: 'catalogue.json',
    shows: "Pictures from the project's files, rich text and barcodes",
    files: ['bowl.svg', 'mug.svg', 'vase.svg'],
  },
  {
    name: 'Maintenance agreement',
    label: 'Contract (Word)',
    template: 'contract.docx',
    data: 'contract.json',
    shows: 'A sub-template, numbered clauses and a table of contents',
    files: ['contract-terms.docx'],
  },
  {
    name: 'Quarterly report',
    label: 'Quarterly report (Word)',
    template: 'quarterly.docx',
    data: 'quarterly.json',
    shows: 'Charts, a grouped report with totals, and a calendar',
  },
  {
    name: 'Statement of account',
    label: 'Standard letter (RTF)',
    template: 'statement.rtf',
    query: 'statement.sql',
    tables: ['customers.csv', 'invoices.csv'],
    binds: { CUSTOMER_ID: '101' },
    shows: 'An SQL query over two tables, for the customer that you choose',
  },
  {
    name: 'Store results',
    label: 'Report (Markdown)',
    template: 'report.md',
    data: 'report.json',
    shows: 'Sorted lists and sums, as Markdown, HTML or Word',
  },
  {
    name: 'Dispatch e-mail',
    label: 'E-mail (HTML)',
    template: 'email.html',
    data: 'email.json',
    shows: 'An order summary with links, ready to send',
  },
];

export const blanks: Starter[] = [
  { name: 'Untitled', label: 'New Word template', template: 'blank.docx', data: 'blank.json' },
  { name: 'Untitled', label: 'New Markdown template', template: 'blank.md', data: 'blank.json' },
  { name: 'Untitled', label: 'New HTML template', template: 'blank.html', data: 'blank.json' },
];

/** Whether it began as a new template, whose file has no name of the user's. */
export function isFromBlank({ template }: Project): boolean {
  return blanks.some((blank) => blank.template === template.name);
}

async function fetchExampleFile(name: string): Promise<Response> {
  const response = await fetch(`${import.meta.env.BASE_URL}examples/${name}`).catch(
    () => undefined,
  );
  if (!response?.ok)
    throw new Error(
      `The example ${name} could not be loaded. Check that Galley's server is still running.`,
    );
  return response;
}

async function loadFile(name: string): Promise<NamedFile> {
  return { name, bytes: new Uint8Array(await (await fetchExampleFile(name)).arrayBuffer()) };
}

async function loadText(name: string | undefined): Promise<string | undefined> {
  return name === undefined ? undefined : (await fetchExampleFile(name)).text();
}

export async function loadStarter(starter: Starter): Promise<Project> {
  const [template, data = '{}\n', query, tables] = await Promise.all([
    loadFile(starter.template),
    loadText(starter.data),
    loadText(starter.query),
    starter.tables && Promise.all(starter.tables.map(loadFile)),
  ]);
  return {
    id: newProjectId(),
    name: starter.name,
    template,
    data,
    query,
    tables,
    binds: starter.binds,
    files: await Promise.all((starter.files ?? []).map(loadFile)),
    schema: '',
    hasSampleData: true,
    settings: defaultSettings,
    isUntouched: true,
  };
}
