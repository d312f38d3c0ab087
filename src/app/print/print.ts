import DOMPurify from 'dompurify';
import { currentSource, makePdf } from '../pdf/pdf-maker.ts';
import { runTask, showWarnings } from '../pdf/task.ts';
import { whenOpened } from '../projects/turns.ts';
import { notify, useWorkspace } from '../workspace/store.ts';
import { ask, whenIdle } from '../workspace/sync.ts';
import { pagePictures, releasePictures } from './page-pictures.ts';
import { printDocument } from './print-frame.ts';

const RENDER_TIMEOUT = 90_000;

/** Of the last print. */
let pictures: HTMLElement | undefined;

function documentOf(content: HTMLElement): HTMLElement {
  const { documentElement, body } = document.implementation.createHTMLDocument();
  body.append(content);
  return documentElement;
}

/** The browser knows all of CSS, and the PDF only a part. */
async function htmlDocument(record: number): Promise<HTMLElement> {
  const { bytes } = await ask((session) => session.render(record, 'html'), RENDER_TIMEOUT);
  return DOMPurify.sanitize(new TextDecoder().decode(bytes), {
    WHOLE_DOCUMENT: true,
    RETURN_DOM: true,
    SANITIZE_DOM: false,
  }) as HTMLElement;
}

/** Prints the shown record: an HTML template as HTML, and any other as the pages of its PDF. */
export async function printRecord(): Promise<void> {
  await whenOpened();
  await whenIdle();
  const { project, view, data } = useWorkspace.getState();
  const source = currentSource();
  if (!project || !source) return;
  if (data.isBroken) {
    notify("Nothing was printed, because the data has a mistake and can't be read.");
    return;
  }
  const prepared = await runTask('Preparing to print', async (signal, onProgress) => {
    if (view?.format === 'html') return { root: await htmlDocument(source.record), warnings: [] };
    const { bytes, warnings } = await makePdf(source, signal);
    if (pictures) releasePictures(pictures);
    pictures = await pagePictures(bytes, signal, onProgress);
    return { root: documentOf(pictures), warnings };
  });
  if (!prepared) return;
  showWarnings(prepared.warnings);
  await printDocument(prepared.root, project.name);
}
