import JSZip from 'jszip';
import { FileNames } from '../src/engine/batch/file-names.ts';
import { Filler } from '../src/engine/batch/filler.ts';
import { BatchRun } from '../src/engine/batch/run.ts';
import { joinBytes } from '../src/engine/bytes.ts';
import { readData } from '../src/engine/data/records.ts';
import { readTemplate } from '../src/engine/formats/index.ts';
import { CompiledTemplate } from '../src/engine/template.ts';

/** The bytes of all records in one file: merged, or with `zips` as an archive. */
export async function renderAll(file, records, { zips = false, files, ...options } = {}) {
  const template = new CompiledTemplate(await readTemplate(file), { files });
  const data = readData(records);
  const filler = await Filler.start(template, data, options);
  const chunks = [];
  const write = (chunk) => chunks.push(chunk);
  const count = data.records.length;
  const run = await (zips
    ? BatchRun.zip(filler, new FileNames(undefined, 'letter', count), count, write)
    : BatchRun.merged(filler, write));
  for (const record of data.records) {
    const { crash } = await run.add(record);
    if (crash) throw new Error(crash);
  }
  run.finish();
  return joinBytes(chunks);
}

/** The files of an archive by their names, in its order. */
export async function readZip(bytes) {
  const zip = await JSZip.loadAsync(bytes, { checkCRC32: true });
  const files = Object.values(zip.files);
  return new Map(
    await Promise.all(files.map(async (file) => [file.name, await file.async('nodebuffer')])),
  );
}
