import type { Finding } from '../../../diagnostics/finding.ts';
import type { Program, Run } from '../../../evaluate/program.ts';
import type { Scope } from '../../../evaluate/scope.ts';
import { parseTemplate, type ParsedTemplate, type Place } from '../../../syntax/parse.ts';
import type { Tag } from '../../../syntax/tag.ts';
import type {
  CompiledDocument,
  CompileSettings,
  FilledDocument,
  FilledWord,
} from '../../format.ts';
import { toPdf } from '../../pdf/output.ts';
import { toBytes } from '../read/tree.ts';
import { lineAt, type View } from '../view.ts';
import { BookmarkNames } from '../write/bookmark-names.ts';
import { Palette } from '../write/palette.ts';
import { restartLists } from './lists.ts';
import { RtfOutput } from './output.ts';
import { Plan } from './plan.ts';
import { StoryCompiler } from './story-compiler.ts';

const toWord = (): Promise<typeof import('../to-word/index.ts')> => import('../to-word/index.ts');

function codePageNotes({ file: { unknownCodePage }, text }: View): Finding[] {
  if (unknownCodePage === undefined) return [];
  const start = Math.max(0, text.search(/[^\0-\x7F]/));
  const message = `Galley can't read the code page ${unknownCodePage}, so it shows this text as Western. The .rtf download keeps it as it is. To see it here, save the template again in Word or LibreOffice.`;
  return [{ code: 'assumed-encoding', message, span: { start, end: start + 1 } }];
}

function parseView(view: View, { delimiters }: CompileSettings): ParsedTemplate {
  const addresses = view.stories
    .filter(({ story }) => story.kind === 'link address')
    .map(({ start, end }) => ({ start, end, isAddress: true }));
  function placeAt(offset: number): Place {
    const line = lineAt(view, offset);
    if (line?.story.kind === 'link address') return 'value';
    return line?.cells.length ? 'cell' : 'paragraph';
  }
  const stories = view.stories.map(({ start, end, anchor }) => ({ start, end, anchor }));
  const parsed = parseTemplate(
    { format: 'rtf', text: view.scannable, stories, findCode: () => addresses, placeAt },
    delimiters,
  );
  return { ...parsed, notes: [...(parsed.notes ?? []), ...codePageNotes(view)] };
}

export class CompiledRtf implements CompiledDocument {
  readonly parsed: ParsedTemplate;
  private readonly plan: Plan;
  private readonly program: Program<RtfOutput>;

  constructor(view: View, settings: CompileSettings) {
    const { source, body } = view.file;
    this.parsed = parseView(view, settings);
    this.plan = new Plan(view, this.parsed, settings.dropTagLines);
    const lines = new Map(view.lines.map((line) => [line.paragraph, line]));
    this.program = this.plan.hasTags(body)
      ? new StoryCompiler(this.plan, body, lines).compile({ start: 0, end: source.length })
      : [source];
  }

  leavesEmptyParagraph(tag: Tag): boolean {
    return this.plan.leavesEmptyParagraph(tag);
  }

  fill(scope: Scope, run: Run): FilledDocument {
    const { file, text } = this.plan.view;
    const palette = new Palette(file.header);
    const out = new RtfOutput({ palette, bookmarks: new Set(), writtenOnce: new Set() });
    const { preview } = run;
    const length = preview?.length ?? 0;
    // Word's tables of styles and its headers may be longer than all that a preview shows.
    if (preview) preview.length += this.plan.view.lines[0]?.paragraph.start.at ?? 0;
    run.execute(this.program, out, scope);
    if (preview) preview.length = length;
    const rtf = (): string => {
      const finished = palette.addTo(new BookmarkNames().rename(out.finish()));
      return this.plan.restartMarks.size > 0 ? restartLists(finished) : finished;
    };
    async function asWord(): Promise<FilledWord> {
      const { downloadCopy } = await toWord();
      return { container: downloadCopy(rtf(), text, run), template: text, run };
    }
    return {
      toWord: asWord,
      toFile(output, paging) {
        if (output === 'rtf') return toBytes(rtf());
        return asWord().then((word) =>
          output === 'pdf' ? toPdf(word, paging) : word.container.toBytes(),
        );
      },
      toPreview: async () => (await toWord()).preview(rtf(), run),
    };
  }
}
