import { loadDefaultFonts, type DefaultFontFamily } from '@docx-editor.dev/fonts';
import { fetchAsset } from './installed.ts';

/** The files of the font that stands in for one of Word's, one for each weight and slant. */
export async function readStandIn(family: DefaultFontFamily): Promise<Uint8Array[]> {
  const fetcher = (address: unknown): Promise<Response> => fetchAsset(String(address));
  const { sources, failures } = await loadDefaultFonts({ families: [family], fetcher });
  if (failures[0]) throw new Error(`${failures[0].file}: ${failures[0].diagnostic}`);
  return sources.map(({ bytes }) => bytes);
}
