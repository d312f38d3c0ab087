/**
 * The editor's own font loading needs WebAssembly on the page, which our content security policy forbids.
 * Without it, it measures with the browser's fonts, so these get the PDF's substitutes under Word's names.
 */
import {
  ALL_DEFAULT_FONT_FAMILIES,
  loadDefaultFonts,
  type DefaultFontFamily,
} from '@docx-editor.dev/fonts';

const requests = new Map<DefaultFontFamily, Promise<void>>();
const loaded = new Set<DefaultFontFamily>();

/** Where a file can't be fetched, the browser's own fonts serve. */
async function register(family: DefaultFontFamily): Promise<void> {
  const { sources } = await loadDefaultFonts({ families: [family] });
  const faces = sources.map(
    ({ bytes, request: { weight, style } }) =>
      new FontFace(family, new Uint8Array(bytes), { weight: String(weight), style }),
  );
  for (const face of faces) document.fonts.add(face);
  await Promise.allSettled(faces.map((face) => face.loaded));
  loaded.add(family);
}

function load(family: DefaultFontFamily): Promise<void> {
  const request = requests.get(family) ?? register(family);
  requests.set(family, request);
  return request;
}

/** Says whether any was missing until now, so that text has to be measured again. */
export async function loadFonts(names: readonly string[]): Promise<boolean> {
  const wanted = names.map((name) => name.toLowerCase());
  const missing = ALL_DEFAULT_FONT_FAMILIES.filter(
    (family) => wanted.includes(family.toLowerCase()) && !loaded.has(family),
  );
  await Promise.all(missing.map(load));
  return missing.length > 0;
}

/** A font has to be there before the user picks it, because the editor remembers what it has measured. */
export async function loadOtherFonts(): Promise<void> {
  for (const family of ALL_DEFAULT_FONT_FAMILIES) await load(family);
}
