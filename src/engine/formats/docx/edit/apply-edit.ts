import { dropUnwritable } from '../../../evaluate/slot-step.ts';
import { narrowEdit } from '../../../syntax/edits.ts';
import { contains } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import { EditRefusal } from '../../format.ts';
import type { WordSource } from '../compile/plan.ts';
import type { Package, Part } from '../package/package.ts';
import { declareWordPrefix, splice, withContent } from '../package/xml.ts';
import type { BlockStory, ValueStory } from '../view/model.ts';
import { editParagraphs, paragraphAt } from './edit-paragraphs.ts';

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
export function mirrorEdits({ container, mirror }: BlockStory, edits: TextEdit[]): TextEdit[] {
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

function editStory(source: WordSource, edit: TextEdit): { part: Part; edits: TextEdit[] } {
  if (/[⟦↵]/.test(edit.text))
    throw new EditRefusal("Marks such as ⟦picture⟧ can't be pasted. Copy the text without them.");
  const { story } = paragraphAt(source.view, edit.start);
  const edits = editParagraphs(source, edit);
  return { part: story.part, edits: [...edits, ...mirrorEdits(story, edits)] };
}

/** The package after an edit of its text view. Only the paragraphs that the edit touches are rewritten. */
export function applyEdit(source: WordSource, typed: TextEdit): Package {
  const text = dropUnwritable(typed.text.replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n'));
  const edit = narrowEdit(source.view.text, { ...typed, text });
  if (edit.start === edit.end && edit.text === '') return source.container;

  const value = source.view.valueStories.find((story) => contains(story, edit));
  const { part, edits } = value ? editValue(value, edit) : editStory(source, edit);
  return source.container.with(
    new Map([[part, declareWordPrefix(splice(part.text, edits), part.root)]]),
  );
}
