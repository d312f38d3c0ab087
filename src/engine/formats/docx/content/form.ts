import { templateRun } from '../../../content/documents/fill.ts';
import { drawField } from '../../../content/forms/drawing.ts';
import {
  FIELD_LOOK,
  fieldAsText,
  type Form,
  type FormField,
} from '../../../content/forms/model.ts';
import { roughWidth } from '../../../content/forms/text-width.ts';
import { extrasOf, isForPdf } from '../../../content/pages/extras.ts';
import { loadBlank, loadPicture } from '../../../content/pictures/load.ts';
import type { Picture } from '../../../content/pictures/picture.ts';
import { BEFORE_PICTURE } from '../../../content/trace.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { pictureRun } from './picture.ts';
import type { WordSite } from './site.ts';

const NO_BREAK_SPACE = '\u00A0';
/** In points. */
const USUAL_TEXT_SIZE = 11;
/** As a share of the text's size: the room that a line has below its baseline. */
const DESCENT = 0.25;
/** The font of drawings has no other letters. */
const DRAWABLE = /^[\n -\u052F\u1E00-\u20BF]*$/;

function textSizeAt({ source, run, paragraph }: WordSite): number {
  const size = source.styles.runProperty(run, paragraph.element, 'w:sz')?.attribute('w:val');
  return Number(size) / 2 || USUAL_TEXT_SIZE;
}

/** A picture stands on the baseline, so its middle is this much above the middle of the letters. */
function rise({ height }: FormField, site: WordSite): number {
  return height / 2 - textSizeAt(site) / 3;
}

function boxPicture(field: FormField, site: WordSite, context: TagContext): Picture {
  const { run, resources } = context;
  const { width, height } = field;
  const drop = Math.min(DESCENT * textSizeAt(site), Math.max(0, rise(field, site)));
  const isBlank = isForPdf(run) || templateRun(run).isTrial;
  return {
    kind: 'picture',
    file: isBlank ? loadBlank(resources) : loadPicture(drawField(field), resources),
    width,
    height,
    description: isForPdf(run)
      ? extrasOf(run).add({ field, quote: context.tag.text, drop })
      : `${field.name}: ${fieldAsText({ ...field, label: '' })}`,
  };
}

/** `width` is that of the paragraph, in points. It throws as `Resources.get` does. */
function boxRuns(
  out: PartOutput,
  field: FormField,
  site: WordSite,
  context: TagContext,
  width: number,
): string {
  if (field.type === 'text' && !isForPdf(context.run) && !DRAWABLE.test(field.value)) {
    return site.runs(field.value, context, {
      'w:bdr': `<w:bdr w:val="single" w:sz="6" w:space="0" w:color="${FIELD_LOOK.line}"/>`,
      'w:shd': `<w:shd w:val="clear" w:color="auto" w:fill="${FIELD_LOOK.paper}"/>`,
    });
  }
  const fitted = {
    ...field,
    width: Math.min(field.width, width),
    height: Math.min(field.height, field.type === 'text' ? site.room.height : width),
  };
  const trace = context.run.preview ? site.runs(BEFORE_PICTURE, context) : '';
  const picture = boxPicture(fitted, site, context);
  return trace + pictureRun(out, picture, { ...site.room, width }, site.properties());
}

/** A widened space makes up the field's span. Only the layout knows the label's true width, so that is guessed. */
function labelRuns(field: FormField, site: WordSite, context: TagContext, width: number): string {
  if (field.label === '') return '';
  const label = NO_BREAK_SPACE + field.label;
  const taken = field.width + roughWidth(label + NO_BREAK_SPACE) * textSizeAt(site);
  const rest = Math.round((Math.min(field.span ?? 0, width) - taken) * 20);
  const spacing = { 'w:spacing': `<w:spacing w:val="${rest}"/>` };
  const lift = Math.round((rise(field, site) - DESCENT * textSizeAt(site)) * 2);
  const position = lift > 0 ? { 'w:position': `<w:position w:val="${lift}"/>` } : undefined;
  return site.runs(label, context, position) + (rest > 0 ? site.runs(' ', context, spacing) : '');
}

/** Each box is a picture of its size, so that a Word file and a PDF have the same pages. */
export function writeForm(
  out: PartOutput,
  { fields }: Form,
  site: WordSite,
  context: TagContext,
  width = site.room.width,
): void {
  const runs = fields.map(
    (field) => boxRuns(out, field, site, context, width) + labelRuns(field, site, context, width),
  );
  out.write(runs.join('<w:r><w:br/></w:r>'));
}
