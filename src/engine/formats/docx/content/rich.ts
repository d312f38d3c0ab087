import type { RichText } from '../../../content/rich/model.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import type { WordSite } from './site.ts';

export function writeRich(
  _out: PartOutput,
  _content: RichText,
  _site: WordSite,
  _context: TagContext,
): void {
  return;
}
