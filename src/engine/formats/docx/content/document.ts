import type { DocumentContent } from '../../../content/documents/content.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import type { WordSite } from './site.ts';

export function writeDocument(
  _out: PartOutput,
  _content: DocumentContent,
  _site: WordSite,
  _context: TagContext,
): void {
  return;
}
