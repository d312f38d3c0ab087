import type { NamedFile } from '../../types.ts';
import {
  hasNumberedContents,
  withPageNumbers,
  type PageOf,
} from '../docx/finish/contents/page-numbers.ts';
import type { Package } from '../docx/package/package.ts';
import { escapeXml } from '../docx/package/xml.ts';
import { readOwnFonts } from './fonts/font-files.ts';
import { FontSet } from './fonts/font-set.ts';
import { layOut, type Layout } from './layout/index.ts';
import { Warnings } from './warnings.ts';

/** A number can make its entry wrap, which moves the pages after it. */
const MOST_ROUNDS = 3;

/** The layout holds its documents by weak references, which keep them until the task ends. A batch is one long task. */
function endTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

function names({ parts }: Package, family: string): boolean {
  return parts.some((part) => part.path.endsWith('.xml') && part.includes(escapeXml(family)));
}

function pagesIn({ bookmarks, pageLabels }: Layout): PageOf {
  return (name) => pageLabels[bookmarks.get(name)?.page ?? -1];
}

/** The pages of a filled Word document, without drawing them. Its tables of contents have their numbers. */
export async function paginate(
  container: Package,
  files: readonly NamedFile[],
  locale: string,
  warnings: Warnings,
): Promise<{ layout: Layout; fonts: FontSet }> {
  await endTask();
  const fonts = new FontSet(readOwnFonts(container, files, warnings), (family) =>
    names(container, family),
  );
  let layout = await layOut(container, fonts, warnings, locale);
  const rounds = hasNumberedContents(container) ? MOST_ROUNDS : 0;
  let current = container;
  for (let round = 0; round < rounds; round++) {
    const numbered = withPageNumbers(current, pagesIn(layout), false);
    if (numbered === current) break;
    current = numbered;
    layout = await layOut(current, fonts, warnings, locale);
  }
  return { layout, fonts };
}

/** The Word document with the page numbers of its tables of contents. */
export async function numberContents(
  container: Package,
  files: readonly NamedFile[],
  locale: string,
): Promise<Package> {
  const warnings = new Warnings();
  await endTask();
  const fonts = new FontSet(readOwnFonts(container, files, warnings));
  return withPageNumbers(
    container,
    pagesIn(await layOut(container, fonts, warnings, locale)),
    true,
  );
}
