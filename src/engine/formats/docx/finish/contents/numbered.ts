import { limits } from '../../../../limits.ts';
import type { FilledWord } from '../../../format.ts';
import { findMainPart } from '../../package/open.ts';
import type { Package } from '../../package/package.ts';
import { hasNumberedContents } from './page-numbers.ts';

/**
 * The Word file to hand out. Only one that was filled and has a table of contents is laid out. Where that
 * can't be done, the numbers stay blank, and Word offers to fill them in.
 */
export async function withNumberedContents({
  container,
  run,
  isUnchanged,
}: FilledWord): Promise<Package> {
  if (isUnchanged || !hasNumberedContents(container)) return container;
  if ((findMainPart(container)?.text.length ?? 0) > limits.numberedContentsLength) return container;
  try {
    const { numberContents } = await import('../../../pdf/paginate.ts');
    return await numberContents(
      container,
      run.resources.surroundings.files ?? [],
      run.interpreter.locale,
    );
  } catch {
    return container;
  }
}
