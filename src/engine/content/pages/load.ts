import { library } from '../assets/library.ts';
import type { Resources } from '../resources.ts';
import { readSource } from '../sources.ts';
import type { PagesFile } from './model.ts';

const reader = library(() => import('./read.ts'));

/** From base64, a data URI, the name of a project's file or an address. It throws as `Resources.get` does. */
export function loadPages(source: string, resources: Resources): PagesFile {
  return resources.get('pages', source, async () => {
    const { bytes, name = 'a file from the data' } = await readSource(source, resources);
    return (await reader()).readPages({ name, bytes });
  });
}
