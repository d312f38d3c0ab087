/* eslint-disable no-restricted-imports -- Browsers get bundled.ts in place of this file. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { AssetName } from './bundled.ts';

/** Reads WebAssembly or a font from the package that it was installed with. */
export async function readAsset(name: AssetName): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await readFile(createRequire(import.meta.url).resolve(name)));
}
