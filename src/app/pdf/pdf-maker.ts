/** Makes PDFs in a worker of its own, so that typing, lint and the live preview never wait for one. */
import { proxy, type Remote } from 'comlink';
import { create } from 'zustand';
import { SessionClient, WorkerLost } from '../../worker/client.ts';
import type { MadePdf, PdfProgress } from '../../worker/pdf-making.ts';
import type { Session } from '../../worker/session.ts';
import type { Project } from '../projects/project.ts';
import { useWorkspace } from '../workspace/store.ts';

/** In milliseconds. */
const TIMEOUT = 600_000;
/** A PDF that is no longer wanted has this long to stop, before its worker is ended. */
const GRACE = 3_000;

/** All that a PDF depends on. */
export type PdfSource = Pick<Project, 'template' | 'settings' | 'files' | 'data'> & {
  record: number;
};

/** Of the PDF that is being made. It has none until its pages are counted. */
export const usePdfProgress = create<{ progress?: PdfProgress }>(() => ({}));

const client = new SessionClient(() => (sent = undefined));
/** What the worker holds. */
let sent: PdfSource | undefined;
let latest: { source: PdfSource; pdf: MadePdf } | undefined;
let queue: Promise<unknown> = Promise.resolve();

export function currentSource(): PdfSource | undefined {
  const { project, queried, record } = useWorkspace.getState();
  if (!project) return undefined;
  const { template, settings, files } = project;
  return { template, settings, files, data: queried?.data ?? project.data, record };
}

function hasSameTemplate(a: PdfSource, b: PdfSource | undefined): b is PdfSource {
  return a.template === b?.template && a.settings === b.settings && a.files === b.files;
}

export function isSameSource(a: PdfSource, b: PdfSource | undefined): boolean {
  return hasSameTemplate(a, b) && a.data === b.data && a.record === b.record;
}

async function render(
  session: Remote<Session>,
  source: PdfSource,
  signal: AbortSignal,
): Promise<MadePdf> {
  const held = sent;
  sent = undefined;
  if (!hasSameTemplate(source, held))
    await session.open(source.template, source.settings, source.files);
  if (source.data !== held?.data) await session.setData(source.data);
  sent = source;
  signal.throwIfAborted();
  const onProgress = (progress: PdfProgress): void => {
    if (!signal.aborted) usePdfProgress.setState({ progress });
  };
  return session.pdf.make(source.record, proxy(onProgress));
}

async function makeNow(source: PdfSource, signal: AbortSignal): Promise<MadePdf> {
  signal.throwIfAborted();
  if (latest && isSameSource(source, latest.source)) return latest.pdf;
  let ending: ReturnType<typeof setTimeout> | undefined;
  const cancel = (): void => {
    void client.connect().session.pdf.cancel();
    ending = setTimeout(() => client.stop(), GRACE);
  };
  signal.addEventListener('abort', cancel);
  try {
    const pdf = await client.call((session) => render(session, source, signal), TIMEOUT);
    latest = { source, pdf };
    return pdf;
  } catch (error) {
    if (signal.aborted && !(error instanceof WorkerLost)) throw error;
    // A worker remembers that a library could not be loaded, so the next try gets a new one.
    client.stop();
    if (!(error instanceof WorkerLost)) throw error;
    throw new Error(
      `Making it took more than ${TIMEOUT / 60_000} minutes or too much memory, and was stopped.`,
      {
        cause: error,
      },
    );
  } finally {
    clearTimeout(ending);
    signal.removeEventListener('abort', cancel);
    usePdfProgress.setState({ progress: undefined });
  }
}

/** The last PDF is kept, so that the one on the screen is the one that is downloaded and printed. */
export async function makePdf(source: PdfSource, signal: AbortSignal): Promise<MadePdf> {
  const making = queue.then(() => makeNow(source, signal));
  queue = making.catch(() => undefined);
  const pdf = await making;
  signal.throwIfAborted();
  return pdf;
}
