import { ContentError, type Resources } from '../resources.ts';
import type { PictureFile } from './picture.ts';

/** From base64, a data URI, the name of a project's file or an address. It throws as `Resources.get` does. */
export function loadPicture(source: string, resources: Resources): PictureFile {
  return resources.get('picture', source, () =>
    Promise.reject(new ContentError("can't be read yet.")),
  );
}
