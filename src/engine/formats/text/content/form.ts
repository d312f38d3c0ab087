import { FIELD_LOOK, textSizeOf, type Form, type FormField } from '../../../content/forms/model.ts';
import { describePages, type IncludedPages } from '../../../content/pages/model.ts';
import { INK, PAPER } from '../../../content/rich/made-tables.ts';
import type { MarkupSite } from './site.ts';

const { paper, line, ink, lineWidth, padding, lineSpacing } = FIELD_LOOK;
const MARKS = { radio: '●', checkbox: '✓' };

/** References for all punctuation keep a text as it is in Markdown too. */
function escaped(text: string): string {
  return text
    .replace(/[!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replaceAll('\n', '<br>');
}

function points(length: number): string {
  return `${Number(length.toFixed(2))}pt`;
}

function boxHtml(field: FormField): string {
  const { type, width, height, isMultiline } = field;
  const lineHeight = isMultiline ? lineSpacing : points(height - 2 * lineWidth);
  const style = [
    'display:inline-block;box-sizing:border-box;vertical-align:middle;max-width:100%',
    `width:${points(width)};min-height:${points(height)}`,
    `border:${points(lineWidth)} solid #${line};background:#${paper};color:#${ink}`,
    `font:${points(textSizeOf(field))}/${lineHeight} Arial,sans-serif`,
    type === 'text' ? `padding:0 ${points(padding)};overflow-wrap:anywhere` : 'text-align:center',
    ...(type === 'radio' ? ['border-radius:50%'] : []),
  ];
  const mark = type !== 'text' && field.isOn ? MARKS[type] : '';
  return `<span style="${style.join(';')}">${type === 'text' ? escaped(field.value) : mark}</span>`;
}

function fieldMarkup(field: FormField, site: MarkupSite): string {
  const box = field.label
    ? `<span style="white-space:nowrap">${boxHtml(field)}\u00A0</span>${escaped(field.label)}`
    : boxHtml(field);
  const markup =
    field.span === undefined
      ? box
      : `<span style="display:inline-block;min-width:${points(field.span)}">${box}</span>`;
  return site.defer({ content: { kind: 'form', fields: [field] }, markup });
}

export function formMarkup({ fields }: Form, site: MarkupSite): string {
  return fields.map((field) => fieldMarkup(field, site)).join('<br>');
}

export function pagesMarkup(content: IncludedPages, site: MarkupSite): string {
  const style = `display:block;margin:6pt 0;padding:10pt;text-align:center;background:#${PAPER.faint};color:#${INK.muted}`;
  const boxes = content.files.map(
    (file) => `<span style="${style}">${escaped(describePages(file))}</span>`,
  );
  return site.defer({ content, markup: boxes.join('') });
}
