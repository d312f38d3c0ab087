/** Warns of what the layout leaves out without a trace on any page. */
import type { ExportSemanticLayout } from '@docx-editor.dev/core/export';
import {
  forEachSemanticStory,
  forEachStoryParagraphFragment,
  type StoryDrawingHost,
  type StyleSpanRecord,
} from '@docx-editor.dev/core/layout';
import { shorten } from '../../../diagnostics/finding.ts';
import type { Package, Part } from '../../docx/package/package.ts';
import type { XmlElement } from '../../docx/package/xml.ts';
import type { Warnings } from '../warnings.ts';
import { warnOfEffects } from './effects.ts';
import { storyParts } from './prepare.ts';
import { wordsToShow, WORD } from './source-words.ts';

const IN_WORD = 'or make the PDF in Word.';
const DATE_FIELD = /^\s*(DATE|TIME)\b/i;

/** The text of the body and of each header and footer that a page has, by the path of its part. */
function shownTexts(layout: ExportSemanticLayout, main: Part): Map<string, string> {
  const texts = new Map<string, string>();
  forEachSemanticStory(layout, (visit) => {
    if (visit.story !== 'header' && visit.story !== 'footer') return;
    const path = visit.host.partName.slice(1);
    if (!texts.has(path)) texts.set(path, textOf([visit.host]));
  });
  return texts.set(main.path, textOf(layout.pages));
}

function textOf(stories: readonly StoryDrawingHost[]): string {
  const byParagraph = new Map<string, StyleSpanRecord[]>();
  for (const story of stories) {
    forEachStoryParagraphFragment(story, ({ paragraphId, lines }) => {
      const spans = byParagraph.get(paragraphId) ?? [];
      for (const line of lines)
        spans.push(...line.spans.toSorted((a, b) => a.range.start - b.range.start));
      byParagraph.set(paragraphId, spans);
    });
  }
  return Array.from(byParagraph.values(), (spans) => spans.map(({ text }) => text).join('')).join(
    '\n',
  );
}

/** A net for whatever we don't know the layout to drop. */
function warnOfLostWords(words: Set<string>, text: string, warnings: Warnings): void {
  const shown = new Set(text.match(WORD));
  const doubtful = [...words].filter((word) => !shown.has(word));
  const first = doubtful.findIndex((word) => !text.includes(word));
  if (first < 0) return;
  const lost = doubtful.slice(first, first + 20).filter((word) => !text.includes(word));
  warnings.notDrawn(
    `the words "${shorten(lost.join(' '))}"`,
    `Their place has no room for them, or is of a kind that Galley can't lay out. Give them more room, ${IN_WORD}`,
    lost[0],
  );
}

function warnOfElement(element: XmlElement, warnings: Warnings): void {
  const { name } = element;
  if (name === 'w:altChunk')
    warnings.notDrawn(
      'a file that Word merges in on opening',
      'Open the template in Word, and save it again.',
    );
  if (name === 'w:lnNumType' && Number(element.attribute('w:countBy')) > 0)
    warnings.notDrawn('the line numbers', `Turn them off, ${IN_WORD}`);
  if (name === 'w:textDirection' && /^(tbRl|rl)/.test(element.attribute('w:val') ?? ''))
    warnings.notDrawn(
      'the turn of text that runs from top to bottom',
      `It runs from left to right. Turn it the other way, ${IN_WORD}`,
    );
  const instruction =
    name === 'w:instrText' ? element.text : name === 'w:fldSimple' && element.attribute('w:instr');
  if (instruction && DATE_FIELD.test(instruction))
    warnings.notDrawn(
      "today's date",
      'A date field shows the day on which Word last saved the template. Put a tag in its place.',
    );
}

export function warnOfOmissions(
  layout: ExportSemanticLayout,
  container: Package,
  warnings: Warnings,
): void {
  const [main, ...others] = storyParts(container);
  if (!main) return;
  const visit = (element: XmlElement): void => {
    warnOfElement(element, warnings);
    element.children.forEach(visit);
  };
  for (const { root } of [main, ...others]) visit(root);
  const [styles] = container.related(main.path, 'styles');
  warnOfEffects([main, ...others], styles, warnings);
  for (const [path, text] of shownTexts(layout, main)) {
    const part = container.part(path);
    if (part) warnOfLostWords(wordsToShow(part, styles), text, warnings);
  }

  for (const { code, partName } of layout.contentWarnings ?? []) {
    const place = `the ${/header|footer|footnotes|endnotes/.exec(partName)?.[0] ?? 'body'}`;
    const what = { 'legacy-textbox': 'a text box', 'legacy-drawing': 'a shape' }[code as string];
    if (what)
      warnings.notDrawn(
        `${what} in ${place}`,
        `It is of a kind that Word 2007 made. Insert it anew, ${IN_WORD}`,
      );
  }
}
