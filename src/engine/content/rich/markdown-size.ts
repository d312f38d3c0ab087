import { ContentError } from '../resources.ts';
import { richLimits } from './rich-limits.ts';

/** The parser can't be stopped on its way, so Markdown is measured first. Nothing, if it may be parsed. */
export function refusalOfMarkdown(source: string): ContentError | undefined {
  if (source.length <= richLimits.markdownPieces) return undefined;
  const ends = /[\n|]/g;
  for (let count = 0; count <= richLimits.markdownPieces; count++) {
    if (!ends.test(source)) return undefined;
  }
  const most = richLimits.markdownPieces.toLocaleString('en-US');
  return new ContentError(`has more than ${most} lines and table cells. Split it up.`, {
    code: 'limit-exceeded',
  });
}
