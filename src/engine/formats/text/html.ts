import type { ContentWriter, Output, Run } from '../../evaluate/program.ts';
import { parseTemplate } from '../../syntax/parse.ts';
import { spanAt } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { Package } from '../docx/package/package.ts';
import { compileText, TextOutput } from './compile-text.ts';
import { htmlSurrounding } from './content/site.ts';
import { lineBreakOf, type TextFormat } from './document.ts';
import { fillDraft } from './draft/finish.ts';
import { htmlSyntax } from './draft/html-syntax.ts';
import { charsetCuts } from './html-charset.ts';
import { findHtmlPlaces, isCode, maskTags, type HtmlPlace } from './html-places.ts';
import { htmlWriter } from './html-writer.ts';
import { toWord } from './to-word.ts';
import { tableMarksOf } from './tables/marks.ts';
import { planTables } from './tables/plan-tables.ts';
import { shapeTables } from './tables/shape-tables.ts';

async function asWord(template: string, run: Run): Promise<Package> {
  const { read } = await import('../../content/rich/read-html.ts');
  // A browser gives an empty paragraph no line.
  const style = '<style>p:empty { display: none }</style>';
  return toWord((text, settings) => read(style + text, settings), template, run);
}

export const htmlFormat: TextFormat = {
  name: 'html',
  conversions: {
    docx: (_filled, template, run) => asWord(template, run),
    async pdf(filled, template, run) {
      const { withPageProperties } = await import('./html-properties.ts');
      return withPageProperties(await asWord(template, run), filled);
    },
  },
  compile(text, delimiters) {
    let places: HtmlPlace[] = [];
    const parsed = parseTemplate(
      {
        format: 'html',
        text,
        stories: [{ start: 0, end: text.length }],
        findCode(tags) {
          places = findHtmlPlaces(maskTags(text, tags));
          return places.filter(isCode);
        },
      },
      delimiters,
    );
    const lineBreak = lineBreakOf(text);
    const tableHooks = planTables(parsed);
    const writerFor = (tag: Tag): ContentWriter<Output> =>
      htmlWriter(tag, spanAt(places, tag.start), { text, parsed });
    const program = compileText(text, parsed, {
      writerFor,
      markupAt: (tag) => ({
        surrounding: htmlSurrounding(spanAt(places, tag.start), lineBreak),
        write: writerFor(tag),
      }),
      hooksFor: (section) => tableHooks.get(section),
      cuts: charsetCuts(text, places),
    });
    return {
      parsed,
      fill(scope, run) {
        const out = new TextOutput();
        return fillDraft(run, htmlSyntax, () =>
          shapeTables(run.toText(program, out, scope), tableMarksOf(out)),
        );
      },
      preview: (html) => ({ kind: 'page', html }),
    };
  },
};
