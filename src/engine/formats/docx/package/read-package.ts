import { Package, Part } from './package.ts';
import { readEntries } from './unzip.ts';

/** A DOCTYPE stands before the first element. One that lies further in is found when its part is parsed. */
const PROLOGUE_BYTES = 512;

const decoder = new TextDecoder();

function hasDoctype(path: string, content: Uint8Array): boolean {
  if (!/\.(xml|rels)$/i.test(path)) return false;
  // Without its zeros, UTF-16 reads as ASCII.
  const head = decoder.decode(content.subarray(0, PROLOGUE_BYTES)).replaceAll('\0', '');
  return /<(?:!DOCTYPE|\w)/.exec(head)?.[0] === '<!DOCTYPE';
}

/** Unpacks an Office file. Throws as `unzip` does, and for a DOCTYPE, even in a part that would only be copied. */
export async function readPackage(name: string, bytes: Uint8Array): Promise<Package> {
  const entries = await readEntries(name, bytes);
  const parts = entries.map(({ path, content, compressed }) => {
    if (hasDoctype(path, content))
      throw new Error(`${path} has a DOCTYPE, which Office files never do`);
    return new Part(path, content, compressed);
  });
  return new Package(parts);
}
