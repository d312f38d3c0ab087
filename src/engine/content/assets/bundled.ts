/**
 * The browser's side of installed.ts, put in its place by the `browser` field of package.json. A
 * bundler sees each of these addresses, and copies the file to the app's own folder.
 */
const ADDRESSES = {
  '@jitl/quickjs-wasmfile-release-sync/wasm': () =>
    new URL('@jitl/quickjs-wasmfile-release-sync/wasm', import.meta.url),
  '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm': () =>
    new URL('@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm', import.meta.url),
  '@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm': () =>
    new URL('@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm', import.meta.url),
  '@jsquash/png/codec/pkg/squoosh_png_bg.wasm': () =>
    new URL('@jsquash/png/codec/pkg/squoosh_png_bg.wasm', import.meta.url),
  '@jsquash/webp/codec/dec/webp_dec.wasm': () =>
    new URL('@jsquash/webp/codec/dec/webp_dec.wasm', import.meta.url),
  '@resvg/resvg-wasm/index_bg.wasm': () =>
    new URL('@resvg/resvg-wasm/index_bg.wasm', import.meta.url),
  // d3 exports this file under the condition `umd` only, so vite.config.ts gives it an alias.
  'd3/dist/d3.min.js': () => new URL('d3/dist/d3.min.js', import.meta.url),
  'linkedom/worker': () => new URL('linkedom/worker', import.meta.url),
  'dejavu-fonts-ttf/ttf/DejaVuSans.ttf': () =>
    new URL('dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url),
  'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf': () =>
    new URL('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf', import.meta.url),
  'sql.js/dist/sql-wasm.wasm': () => new URL('sql.js/dist/sql-wasm.wasm', import.meta.url),
  'zxing-wasm/reader/zxing_reader.wasm': () =>
    new URL('zxing-wasm/reader/zxing_reader.wasm', import.meta.url),
};

/** A file of one of our dependencies that is read and not imported. */
export type AssetName = keyof typeof ADDRESSES;

export async function readAsset(name: AssetName): Promise<Uint8Array<ArrayBuffer>> {
  const response = await globalThis.fetch(ADDRESSES[name]());
  if (!response.ok) throw new Error(`${name} is missing from the server`);
  return new Uint8Array(await response.arrayBuffer());
}

/** For a dependency that knows the addresses of its own files. */
export function fetchAsset(address: string): Promise<Response> {
  return globalThis.fetch(address);
}
