import { shorten } from '../diagnostics/finding.ts';
import { describeTooLarge } from '../file-size.ts';
import { limits } from '../limits.ts';
import { ContentError, type Resources } from './resources.ts';

/** A file that a value of the data holds or names. */
export interface SourceFile {
  bytes: Uint8Array;
  /** Absent for one that the value holds itself. */
  name?: string;
}

const DATA_URI = /^data:([^,]*),/i;

function fromBase64(text: string): Uint8Array | undefined {
  let binary: string;
  try {
    binary = atob(
      text
        .replace(/\\[rn]|\s/g, '')
        .replaceAll('-', '+')
        .replaceAll('_', '/'),
    );
  } catch {
    return undefined;
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function fromDataUri(header: string, payload: string): Uint8Array {
  const text = payload.replace(/(%[\da-f]{2})+/gi, (escaped) => {
    try {
      return decodeURIComponent(escaped);
    } catch {
      return escaped;
    }
  });
  const bytes = /;base64$/i.test(header) ? fromBase64(text) : new TextEncoder().encode(text);
  if (!bytes)
    throw new ContentError('is a data URI whose base64 is damaged. Encode the file again.');
  return bytes;
}

async function readLimited(response: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const reader: ReadableStreamDefaultReader<Uint8Array> | undefined = response.body?.getReader();
  let length = 0;
  for (let next; (next = await reader?.read()) && !next.done;) {
    length += next.value.length;
    if (length > limits.remoteBytes) {
      await reader?.cancel();
      throw new Error(`it is larger than ${limits.remoteBytes / 1024 / 1024} MB`);
    }
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

async function download(address: string): Promise<Uint8Array> {
  try {
    const signal = AbortSignal.timeout(limits.remoteSeconds * 1000);
    // The one place where the engine reaches the network, and only after the user has agreed.
    const response = await globalThis.fetch(address, {
      signal,
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
    });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await readLimited(response);
  } catch (error) {
    let reason = error instanceof Error ? error.message : '';
    if (error instanceof TypeError)
      reason = "the server can't be reached, or doesn't share it with other sites";
    if (error instanceof DOMException) reason = `it took more than ${limits.remoteSeconds} seconds`;
    throw new ContentError(
      `names ${shorten(address)}, which can't be fetched: ${reason}. Check the address, or add the file to the project.`,
    );
  }
}

/** Reads base64, a data URI, the name of one of the project's files, or an address. Rejects with a `ContentError`. */
export async function readSource(value: string, resources: Resources): Promise<SourceFile> {
  const text = value.trim();
  const [prefix, header = ''] = DATA_URI.exec(text) ?? [];
  if (prefix) return { bytes: fromDataUri(header, text.slice(prefix.length)) };

  if (/^https?:\/\//i.test(text)) {
    if (resources.surroundings.allowRemote)
      return { bytes: await download(text), name: /([^/?#]*)(?:[?#].*)?$/.exec(text)?.[1] };
    throw new ContentError(
      `names ${shorten(text)}, and nothing is fetched unless you allow it. Allow remote files, or add the file to the project.`,
      { code: 'remote-file' },
    );
  }

  const file = text.length < 1000 ? resources.file(text) : undefined;
  if (file && file.bytes.length > limits.contentBytes) {
    const reason = describeTooLarge(limits.contentBytes);
    throw new ContentError(`names ${file.name}, which ${reason}`, { code: 'limit-exceeded' });
  }
  if (file) return file;
  // No file that anyone means is this short, but many a name is valid base64.
  const bytes = text.length >= 32 ? fromBase64(text) : undefined;
  if (bytes) return { bytes };
  if (text.length > 300) throw new ContentError('is not valid base64. Encode the file again.');
  throw new ContentError(
    `names "${shorten(text)}", but the project has no such file. Add it, or give the file as base64.`,
    { code: 'missing-file' },
  );
}
