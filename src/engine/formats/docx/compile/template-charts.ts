import { orPlaceholder } from '../../../content/charts/placeholder.ts';
import type { ShapedContent } from '../../../content/content.ts';
import { shorten } from '../../../diagnostics/finding.ts';
import type { Action, Program } from '../../../evaluate/program.ts';
import { slotStep } from '../../../evaluate/slot-step.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import { contains, spanAt } from '../../../syntax/span.ts';
import type { Tag } from '../../../syntax/tag.ts';
import { ChartParts } from '../charts/chart-parts.ts';
import { isChartReference } from '../charts/references.ts';
import { refillChart } from '../charts/refill/refill.ts';
import { writeShaped } from '../content/index.ts';
import type { WordSite } from '../content/site.ts';
import type { Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import { readableRoot } from '../preview/fonts.ts';
import { isDrawing } from '../view/marks.ts';
import type { BlockStory, Inline, Paragraph } from '../view/model.ts';
import type { PartOutput } from './part-output.ts';
import type { Plan } from './plan.ts';

/** A chart of the template, and the tag that fills it. */
export interface TemplateChart {
  tag: Tag;
  reference: XmlElement;
  part: Part;
}

interface Candidate {
  inline: Inline;
  paragraph: Paragraph;
  reference: XmlElement;
}

function chartsIn(plan: Plan, story: BlockStory): Candidate[] {
  const paragraphs = plan.source.view.paragraphs.filter((each) => each.story === story);
  return paragraphs.flatMap((paragraph) =>
    paragraph.inlines.flatMap((inline) => {
      // A chart in a text box belongs to the box's own story.
      const isOwn = (reference: XmlElement): boolean =>
        reference.ancestors().find(({ name }) => name === 'w:p') === paragraph.element;
      const reference = isDrawing(inline.node) && inline.node.find(isChartReference).find(isOwn);
      return reference && inline.run ? { inline, paragraph, reference } : [];
    }),
  );
}

/** Word puts the anchor of a floating chart at the start of a paragraph, wherever the chart is seen. */
function follows({ inline, paragraph }: Candidate, tag: Tag): boolean {
  if (inline.start >= tag.end) return true;
  return contains(paragraph, tag) && inline.node.all('wp:anchor').length > 0;
}

/** Gives the chart, or the reason why the tag can't fill it. */
function pair(plan: Plan, tag: Tag, candidate: Candidate): TemplateChart | string {
  const { inline, paragraph, reference } = candidate;
  const left = plan.sections.find(
    ({ extent }) => contains(extent, tag) && !contains(extent, inline),
  );
  if (left)
    return `stands in ${shorten(left.open.text)}, and its chart outside. Move the chart, or its anchor, into the section.`;
  if (reference.name !== 'c:chart')
    return "can't fill a waterfall, treemap, funnel or other type that came with Word 2016. Change the chart's type.";
  const part = plan.source.container
    .relationships(paragraph.story.part.path)
    .find(({ id }) => id === reference.attribute('r:id'))?.part;
  const plotArea = part && readableRoot(part)?.child('c:chart')?.child('c:plotArea');
  return part && plotArea?.children.some((plot) => plot.child('c:ser'))
    ? { tag, reference, part }
    : 'stands before a chart that is damaged or has no series. Insert the chart again.';
}

/** Each tag that fills a chart takes the next one that is free. One that finds none gets a problem. */
export function planTemplateCharts(plan: Plan): Map<Inline, TemplateChart> {
  const charts = new Map<Inline, TemplateChart>();
  const free = new Map<BlockStory, Candidate[]>();
  for (const tag of plan.parsed.tags) {
    if (!tag.definition?.fillsChart || tag.problem) continue;
    const story = spanAt(plan.source.view.paragraphs, tag.start)?.story;
    if (!story) continue;
    const candidates = free.get(story) ?? chartsIn(plan, story);
    const next = candidates.find((candidate) => follows(candidate, tag));
    free.set(
      story,
      candidates.filter((candidate) => candidate !== next),
    );
    const outcome = next
      ? pair(plan, tag, next)
      : 'has no chart after it. Insert one in Word, or make the chart from the data with {$…}.';
    if (typeof outcome === 'string')
      tag.problem = {
        code: 'misplaced-tag',
        message: `${shorten(tag.text)} ${outcome}`,
        span: tag,
      };
    else if (next) charts.set(next.inline, outcome);
  }
  return charts;
}

/** The tag is evaluated where its chart stands. `drawing` writes the chart's run. */
export function templateChartStep(
  { tag, reference, part }: TemplateChart,
  site: WordSite,
  drawing: Program<PartOutput>,
): Action<PartOutput> {
  let isMarked = false;
  function write(out: PartOutput, content: ShapedContent, context: TagContext): void {
    const outcome =
      content.kind === 'chart-data'
        ? orPlaceholder(context, () => refillChart(site.source.container, part, content, context))
        : content;
    if ('kind' in outcome) {
      writeShaped(out, outcome, site, context);
      return;
    }
    const { xml, workbook, kept } = outcome;
    const parts = out.document.feature(ChartParts);
    parts.refilled.set(reference, parts.add(out, xml, workbook, { part, kept }));
    context.run.execute(drawing, out, context.scope);
    parts.refilled.delete(reference);
  }
  const evaluate = slotStep<PartOutput>(
    tag,
    (out, marker, run) => {
      site.writeText(out, marker, run);
      isMarked = true;
    },
    write,
  );
  return (out, scope, run) => {
    evaluate(out, scope, run);
    // Where a preview marks the tag, its author still sees the chart as it was styled.
    if (isMarked) run.execute(drawing, out, scope);
    isMarked = false;
  };
}
