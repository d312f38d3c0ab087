import type { ShapedContent } from '../../../content/content.ts';
import { BEFORE_PICTURE } from '../../../content/trace.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import { chartRun } from '../charts/chart-run.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { writeCell } from './cell.ts';
import { writeContents } from './contents.ts';
import { writeDocument } from './document.ts';
import { writeForm } from './form.ts';
import { writePages } from './pages.ts';
import { pictureRun } from './picture.ts';
import { writeRich } from './rich.ts';
import type { WordSite } from './site.ts';
import { writeFootnote, writeLinked, writeStyled, writeTarget } from './text.ts';
import { writeWatermark } from './watermark.ts';

/** Writes between the runs of a paragraph. What is more than a run leaves a mark there, for the finishing steps. */
export function writeShaped(
  out: PartOutput,
  content: ShapedContent,
  site: WordSite,
  context: TagContext,
): void {
  switch (content.kind) {
    case 'styled':
      writeStyled(out, content, site, context);
      break;
    case 'linked':
      writeLinked(out, content, site, context);
      break;
    case 'target':
      writeTarget(out, content, site, context);
      break;
    case 'footnote':
      writeFootnote(out, content, site, context);
      break;
    case 'break':
      out.write(`<w:r><w:br w:type="${content.of}"/></w:r>`);
      break;
    case 'contents':
      writeContents(out, content, site);
      break;
    case 'watermark':
      writeWatermark(out, content, site);
      break;
    case 'picture':
      if (context.run.preview) out.write(site.runs(BEFORE_PICTURE, context));
      out.write(pictureRun(out, content, site.room, site.properties()));
      break;
    case 'chart':
      if (context.run.preview) out.write(site.runs(BEFORE_PICTURE, context));
      out.write(chartRun(out, content, site.room, site.properties()));
      break;
    case 'chart-data':
      // It is written where its chart stands.
      break;
    case 'rich':
      writeRich(out, content, site, context);
      break;
    case 'cell':
      writeCell(out, content, site, context);
      break;
    case 'form':
      writeForm(out, content, site, context);
      break;
    case 'pages':
      writePages(out, content, site, context);
      break;
    case 'document':
      writeDocument(out, content, site, context);
      break;
  }
}
