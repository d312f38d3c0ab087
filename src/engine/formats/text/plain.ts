import { parseTemplate } from '../../syntax/parse.ts';
import { compileText, TextOutput } from './compile-text.ts';
import type { TextFormat } from './document.ts';
import { plainMarker, plainToHtml } from './plain-markers.ts';
import { escapingWriter } from './writer.ts';

const writer = escapingWriter((value) => value, { marker: plainMarker });

export const plainFormat: TextFormat = {
  name: 'txt',
  conversions: {
    pdf: async (filled, _template, run) =>
      (await import('./plain-pages.ts')).plainToWord(filled, run),
  },
  compile(text, delimiters) {
    const parsed = parseTemplate(
      { format: 'txt', text, stories: [{ start: 0, end: text.length }] },
      delimiters,
    );
    const program = compileText(text, parsed, { writerFor: () => writer });
    return {
      parsed,
      fill: (scope, run) => run.toText(program, new TextOutput(), scope),
      preview: (filled) => ({
        kind: 'prose',
        html: `<pre class="plain">\n${plainToHtml(filled)}</pre>`,
      }),
    };
  },
};
