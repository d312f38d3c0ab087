import type { TagContext } from '../../evaluate/tag-context.ts';
import { loadPlaceholder } from '../pictures/load.ts';
import type { Picture } from '../pictures/picture.ts';
import { ContentError } from '../resources.ts';

/** What `make` gives; for a bad value, a diagnostic and a grey picture. */
export function orPlaceholder<T>(context: TagContext, make: () => T): T | Picture {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    context.report(error);
    const file = loadPlaceholder(context.resources);
    return { kind: 'picture', file, description: "A chart that couldn't be made" };
  }
}
