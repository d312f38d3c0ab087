import { loadImages, sourcesIn, type LoadedImages } from '../../content/rich/images.ts';
import type { Block } from '../../content/rich/model.ts';
import { PENDING, type ContentError } from '../../content/resources.ts';
import type { Run } from '../../evaluate/program.ts';
import { blankDocument } from './blank.ts';
import { DocumentState } from './compile/document-state.ts';
import { BlocksWriter } from './content/rich/blocks.ts';
import type { Host } from './content/rich/host.ts';
import { RunsWriter } from './content/rich/runs.ts';
import { pageOf } from './content/room.ts';
import { finishDocument } from './finish/index.ts';

/** `source` is that of the picture at fault. */
export type Report = (error: ContentError, source?: string) => void;

async function awaitImages(blocks: Block[], run: Run, report: Report): Promise<LoadedImages> {
  const sources = sourcesIn(blocks);
  for (;;) {
    try {
      return loadImages(sources, run.resources, report);
    } catch (error) {
      if (error !== PENDING) throw error;
      await run.resources.settle();
    }
  }
}

/** A Word file whose whole body is rich text. */
export async function richToWord(blocks: Block[], run: Run, report: Report): Promise<Uint8Array> {
  const source = blankDocument(run.interpreter.locale);
  const { container, main } = source;
  const state = new DocumentState(source, new Set());
  const host: Host = {
    run,
    report,
    out: state.outputFor(main),
    room: pageOf(main.root.all('w:sectPr')[0]).text,
    options: {},
    images: await awaitImages(blocks, run, report),
  };
  // A break after the last of several letters would leave an empty page.
  const shown = blocks.at(-1)?.kind === 'page-break' ? blocks.slice(0, -1) : blocks;
  const body = new BlocksWriter(host, new RunsWriter(host, shown)).write(shown);
  const xml = main.text.replace('<w:p/>', (empty) =>
    body.endsWith('</w:p>') ? body : body + empty,
  );
  return finishDocument(container.with(new Map([[main, xml]])), state).toBytes();
}
