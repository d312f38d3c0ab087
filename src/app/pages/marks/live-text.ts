import type { Span } from '../../../worker/protocol.ts';
import { OUTPUT } from '../../preview/traces.ts';
import { letters } from './align.ts';

/** What the live preview shows for a blank or missing value. */
const PLACEHOLDER = /^(\[.+\]|\{.+\}|<.+>)$/s;

export interface LiveLetter {
  node: Text;
  offset: number;
  /** The tag's output that it is part of. */
  output: Element | null;
}

/** An output that has no text in the PDF: a picture, or the label of a blank value. */
export interface Gap {
  output: Element;
  /** The number of letters before it. */
  at: number;
}

export interface LiveText {
  text: string;
  letters: LiveLetter[];
  gaps: Gap[];
  /** Headers and footers. */
  repeated: Span[];
}

function isGap(output: Element, pdfText: string): boolean {
  if (output.localName === 'img') return true;
  const text = output.textContent;
  if (!PLACEHOLDER.test(text)) return false;
  return !pdfText.includes(Array.from(letters(text), ([letter]) => letter).join(''));
}

/** The letters of the live preview that the PDF should have too. */
export function readLiveText(body: Element, pdfText: string): LiveText {
  const live: LiveText = { text: '', letters: [], gaps: [], repeated: [] };

  function read(element: Element, outer: Element | null): void {
    if (element.localName === 'style') return;
    const start = live.letters.length;
    const output = element.matches(OUTPUT) ? element : outer;
    if (output === element && isGap(element, pdfText)) {
      live.gaps.push({ output, at: start });
      return;
    }
    for (let node = element.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === Node.ELEMENT_NODE) read(node as Element, output);
      if (node.nodeType !== Node.TEXT_NODE) continue;
      for (const [letter, offset] of letters(node.nodeValue ?? '')) {
        live.text += letter;
        live.letters.push({ node: node as Text, offset, output });
      }
    }
    if (['header', 'footer'].includes(element.localName))
      live.repeated.push({ start, end: live.letters.length });
  }

  read(body, null);
  return live;
}
