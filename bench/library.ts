import type * as Library from '../src/engine/index.ts';

/** The built library, as users get it. Its types come from the source, so that checking needs no build. */
export const galley = (await import(
  new URL('../dist/engine/index.js', import.meta.url).href
)) as typeof Library;
