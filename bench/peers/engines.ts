import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Data } from './data.ts';
import type { Dialect } from './documents.ts';
import { floor } from './floor.ts';

type Render = (data: Data) => Promise<Uint8Array> | Uint8Array;

interface Engine {
  dialect: Dialect;
  /**
   * Loads the engine, which is not timed. What it gives is: it compiles the template, as far as the
   * engine can keep a compiled one. `folder` is for an engine that reads only files.
   */
  load: (template: Uint8Array, folder: string) => Promise<() => Promise<Render> | Render>;
}

const sections: Dialect = {
  field: (name) => `{${name}}`,
  rows: (columns) => [
    columns.map((name, index) => {
      const open = index === 0 ? '{#rows}' : '';
      const close = index === columns.length - 1 ? '{/rows}' : '';
      return `${open}{${name}}${close}`;
    }),
  ],
};

function firstCellOnly(columns: string[], text: string): string[] {
  return columns.map((_name, index) => (index === 0 ? text : ''));
}

const galley: Engine = {
  dialect: sections,
  async load(bytes) {
    const library = (await import('../library.ts')).galley;
    return async () => {
      const template = await library.compile({ name: 'template.docx', bytes });
      return async (data) => (await template.render(data)).bytes;
    };
  },
};

const docxtemplater: Engine = {
  dialect: sections,
  async load(bytes) {
    const { default: Docxtemplater } = await import('docxtemplater');
    const { default: PizZip } = await import('pizzip');
    return () => (data) => {
      const document = new Docxtemplater(new PizZip(bytes), { paragraphLoop: true });
      document.render(data);
      return document.getZip().generate({ type: 'uint8array', compression: 'DEFLATE' });
    };
  },
};

const easyTemplateX: Engine = {
  dialect: sections,
  async load(bytes) {
    const { TemplateHandler } = await import('easy-template-x');
    const handler = new TemplateHandler();
    const template = Buffer.from(bytes);
    return () => (data) => handler.process(template, data);
  },
};

const docxTemplates: Engine = {
  dialect: {
    field: sections.field,
    rows: (columns) => [
      firstCellOnly(columns, '{FOR row IN rows}'),
      columns.map((name) => `{$row.${name}}`),
      firstCellOnly(columns, '{END-FOR row}'),
    ],
  },
  async load(template) {
    const { createReport } = await import('docx-templates');
    // Without its sandbox and indentation, it is at its fastest.
    return () => (data) =>
      createReport({
        template,
        data,
        cmdDelimiter: ['{', '}'],
        noSandbox: true,
        indentXml: false,
        maximumWalkingDepth: Infinity,
      });
  },
};

interface Carbone {
  render: (path: string, data: Data, done: (error: unknown, result: Buffer) => void) => void;
}

const carbone: Engine = {
  dialect: {
    field: (name) => `{d.${name}}`,
    rows: (columns) => [
      columns.map((name) => `{d.rows[i].${name}}`),
      firstCellOnly(columns, `{d.rows[i+1].${columns[0] ?? ''}}`),
    ],
  },
  load(bytes, folder) {
    const render = promisify((createRequire(import.meta.url)('carbone') as Carbone).render);
    const path = join(folder, 'carbone.docx');
    writeFileSync(path, bytes);
    return Promise.resolve(() => (data) => render(path, data));
  },
};

export const engines = {
  Galley: galley,
  docxtemplater,
  'easy-template-x': easyTemplateX,
  'docx-templates': docxTemplates,
  carbone,
  floor: { dialect: sections, load: floor },
} satisfies Record<string, Engine>;

export type EngineName = keyof typeof engines;
