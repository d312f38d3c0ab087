import { loadImages, sourcesIn } from '../../content/rich/images.ts';
import type { Block } from '../../content/rich/model.ts';
import { PENDING, type ContentError } from '../../content/resources.ts';
import type { Run } from '../../evaluate/program.ts';
import { blankDocument } from './blank.ts';
import { DocumentState } from './compile/document-state.ts';
import { BlocksWriter } from './content/rich/blocks.ts';
import type { Host } from './content/rich/host.ts';
import { RunsWriter } from './content/rich/runs.ts';
import { SlotWriter, type SlotContent } from './content/rich/slots.ts';
import { pageOf } from './content/room.ts';
import { finishDocument } from './finish/index.ts';
import type { Package } from './package/package.ts';

/** `source` is that of the picture at fault. */
export type Report = (error: ContentError, source?: string) => void;

export type { SlotContent };

/** Throws `PENDING` while a picture or a library is being loaded. */
function write(blocks: Block[], run: Run, report: Report, contents: SlotContent[]): Package {
  const images = loadImages(sourcesIn(blocks), run.resources, report);
  const source = blankDocument(run.interpreter.locale);
  const { container, main } = source;
  const state = new DocumentState(source, new Set());
  const out = state.outputFor(main);
  const room = pageOf(main.root.all('w:sectPr')[0]).text;
  const slots = new SlotWriter(out, room, contents);
  const host: Host = { run, report, out, room, options: {}, images, slots };

  const { watermarks, rest } = slots.takeWatermarks(blocks);
  // A break after the last of several letters would leave an empty page.
  const shown = rest.at(-1)?.kind === 'page-break' ? rest.slice(0, -1) : rest;
  const body = new BlocksWriter(host, new RunsWriter(host, shown)).write(shown);
  const xml = main.text.replace(
    '<w:p/>',
    (empty) => watermarks + (body.endsWith('</w:p>') ? body : body + empty),
  );
  return finishDocument(container.with(new Map([[main, xml]])), state);
}

/** A Word document whose whole body is rich text. `contents` are what its slots stand for, by their numbers. */
export async function richToWord(
  blocks: Block[],
  run: Run,
  report: Report,
  contents: SlotContent[],
): Promise<Package> {
  for (;;) {
    try {
      return write(blocks, run, report, contents);
    } catch (error) {
      if (error !== PENDING) throw error;
      await run.resources.settle();
    }
  }
}
