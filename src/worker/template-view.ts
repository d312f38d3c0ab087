import { highlightTags, outlineSections } from '../engine/assist/highlight.ts';
import type { TemplateDocument } from '../engine/formats/format.ts';
import { lineBreakOf } from '../engine/formats/text/document.ts';
import type { CompiledTemplate } from '../engine/template.ts';
import type { TemplateView } from './protocol.ts';

/** An editor holds one kind of line break, and offsets have to agree with it. */
export function withUniformLineBreaks(document: TemplateDocument): TemplateDocument {
  const lineBreak = lineBreakOf(document.text) === '\r\n' ? '\r\n' : '\n';
  const text = document.text.replace(/\r\n?|\n/g, lineBreak);
  return text === document.text
    ? document
    : document.edit({ start: 0, end: document.text.length, text });
}

export function viewOf({ document, parsed }: CompiledTemplate): TemplateView {
  const { format, outputs, text, regions } = document;
  const decorations = [...document.decorations, ...highlightTags(parsed)];
  return { format, outputs, text, regions, decorations, sections: outlineSections(parsed, text) };
}
