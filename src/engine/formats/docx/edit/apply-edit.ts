import { dropUnwritable } from '../../../evaluate/print.ts';
import { narrowEdit } from '../../../syntax/edits.ts';
import { contains } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import { EditRefusal } from '../../format.ts';
import type { WordSource } from '../compile/plan.ts';
import type { Package, Part } from '../package/package.ts';
import { declareWordPrefix, splice, withContent } from '../package/xml.ts';
import type { BlockStory, TextView, ValueStory } from '../view/model.ts';
import { editParagraphs, paragraphAt } from './edit-paragraphs.ts';
import { findParagraph } from './reach.ts';
import { linesToRemove, removeLines } from './remove-lines.ts';

function editValue(
  story: ValueStory,
  { start, end, text }: TextEdit,
): { part: Part; edits: TextEdit[] } {
  if (text.includes('\n')) throw new EditRefusal('An address or a property is a single line.');
  return story.rewrite(
    story.value.slice(0, start - story.start) + text + story.value.slice(end - story.start),
  );
}

/** Word keeps a second copy of a text box for older readers, which has to say the same. */
function mirrorEdits({ container, mirror }: BlockStory, edits: TextEdit[]): TextEdit[] {
  if (!mirror) return [];
  const { innerStart, innerEnd, source } = container;
  const inside = edits.filter((edit) => contains(container, edit));
  const shifted = inside.map((edit) => ({
    ...edit,
    start: edit.start - innerStart,
    end: edit.end - innerStart,
  }));
  const content = splice(source.slice(innerStart, innerEnd), shifted);
  return [
    withContent(
      mirror,
      content.replace(/ \w+:(paraId|textId)="\w*"|<\w+:bookmark(Start|End)\b[^>]*\/>/g, ''),
    ),
  ];
}

function withPartEdits({ container }: WordSource, part: Part, edits: TextEdit[]): Package {
  return container.with(new Map([[part, declareWordPrefix(splice(part.text, edits), part.root)]]));
}

/** The package after changes to the XML of a story. */
export function withStoryEdits(source: WordSource, story: BlockStory, edits: TextEdit[]): Package {
  return withPartEdits(source, story.part, [...edits, ...mirrorEdits(story, edits)]);
}

/** Refuses text that would look like something in the file, and be only text. */
function checkPasted(view: TextView, { start, end, text }: TextEdit): void {
  if (/[⟦↵]/.test(text))
    throw new EditRefusal("Marks such as ⟦picture⟧ can't be pasted. Copy the text without them.");
  const sharesLine = (offset: number): boolean => (view.text[offset] ?? '\n') !== '\n';
  const lines = text.split('\n');
  const whole = lines.slice(sharesLine(start - 1) ? 1 : 0, sharesLine(end) ? -1 : undefined);
  const rowStart = whole.findIndex((line) => line.startsWith('| '));
  if (rowStart >= 0 && whole.slice(rowStart).some((line) => line.endsWith(' |')))
    throw new EditRefusal("A table row can't be pasted as text. Add rows in Word.");
}

/** Lines put in front of a table or a label go after the paragraph above. */
function intoParagraph(view: TextView, edit: TextEdit): TextEdit {
  const { start, end, text } = edit;
  const followsParagraph = view.text[start - 1] === '\n' && findParagraph(view, start - 1);
  if (start < end || !text.endsWith('\n') || findParagraph(view, start) || !followsParagraph)
    return edit;
  return { start: start - 1, end: start - 1, text: `\n${text.slice(0, -1)}` };
}

function editStory(source: WordSource, typed: TextEdit): Package {
  const { view } = source;
  checkPasted(view, typed);
  const lines = linesToRemove(view, typed);
  if (lines) return withStoryEdits(source, lines.first.story, removeLines(view, lines));
  const edit = intoParagraph(view, typed);
  return withStoryEdits(source, paragraphAt(view, edit.start).story, editParagraphs(source, edit));
}

/** The package after an edit of its text view. Only the paragraphs that the edit touches are rewritten. */
export function applyEdit(source: WordSource, typed: TextEdit): Package {
  const text = dropUnwritable(typed.text.replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n'));
  const edit = narrowEdit(source.view.text, { ...typed, text });
  if (edit.start === edit.end && edit.text === '') return source.container;

  const value = source.view.valueStories.find((story) => contains(story, edit));
  if (!value) return editStory(source, edit);
  const { part, edits } = editValue(value, edit);
  return withPartEdits(source, part, edits);
}
