/* eslint-disable no-restricted-imports -- Browsers get bundled.ts in place of this file. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { AssetName } from './bundled.ts';

/** Files that `require` is not offered: one that it can find in the same package, and the way from there. */
const DETOURS: Partial<Record<AssetName, [known: string, way: string]>> = {
  'd3/dist/d3.min.js': ['d3', '../dist/d3.min.js'],
  'linkedom/worker': ['linkedom/package.json', 'worker.js'],
};

/** Reads WebAssembly, a script or a font from the package that it was installed with. */
export async function readAsset(name: AssetName): Promise<Uint8Array<ArrayBuffer>> {
  const [known, way = ''] = DETOURS[name] ?? [name];
  const found = pathToFileURL(createRequire(import.meta.url).resolve(known));
  return new Uint8Array(await readFile(new URL(way, found)));
}

/** For a dependency that knows the addresses of its own files. */
export async function fetchAsset(address: string): Promise<Response> {
  return new Response(await readFile(new URL(address)));
}
