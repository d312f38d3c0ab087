import DOMPurify from 'dompurify';
import type { LongBody, Preview } from '../../worker/protocol.ts';
import { colourAutomaticText } from './automatic-colour.ts';
import { proseFrameStyle, wordFrameStyle } from './frame-styles.ts';
import { addLongBody, type BodyModel } from './long-body.ts';
import { isElement } from './patch.ts';
import { mendRelationships, type WordModel } from './relationships.ts';
import { drawStandIns } from './stand-ins.ts';
import { drawTraces } from './traces.ts';

/** A preview as nodes, made away from the screen so that it can be swapped in at once. */
export interface Page {
  styles: string[];
  body: HTMLElement;
  isWord?: boolean;
}

const SAFE_LINK = /^(https?|mailto|tel):/i;

/** Fetches the library ahead of the first Word preview. If that fails, the drawing reports it. */
export function prepareForWord(): void {
  import('docx-preview').catch(() => undefined);
}

/** With `:has()` in the style sheet, a long table is slow to style. */
function markWideTables(root: Element): void {
  for (const column of root.querySelectorAll('col:nth-child(8)'))
    column.closest('table')?.classList.add('many-columns');
}

async function wordPage(bytes: Uint8Array, longBody: LongBody | undefined): Promise<Page> {
  const { parseAsync, renderDocument } = await import('docx-preview');
  const options = { renderAltChunks: false, useBase64URL: true };
  const model = (await parseAsync(bytes, options)) as WordModel & BodyModel;
  addLongBody(model, longBody);
  mendRelationships(model);
  const nodes = (await renderDocument(model, options)).filter(isElement);
  const body = document.createElement('body');
  body.append(...nodes.filter((node) => node.nodeName !== 'STYLE'));
  const styles = nodes.filter((node) => node.nodeName === 'STYLE').map((node) => node.textContent);
  drawStandIns(body);
  colourAutomaticText(body);
  markWideTables(body);
  return { styles: [...styles, wordFrameStyle], body, isWord: true };
}

function htmlPage(html: string, ownStyle: string): Page {
  const root = DOMPurify.sanitize(html, {
    WHOLE_DOCUMENT: true,
    RETURN_DOM: true,
    SANITIZE_DOM: false,
  }) as HTMLElement;
  const body = root.querySelector('body') ?? document.createElement('body');
  body.dir ||= root.dir;
  body.lang ||= root.lang;
  return {
    styles: [
      ownStyle,
      ...Array.from(root.querySelectorAll('head style'), (style) => style.textContent),
    ],
    body,
  };
}

/** The browser has ways to follow a link that no handler sees, so the address is only shown. */
function disarm(link: Element): void {
  const address = link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? '';
  link.removeAttribute('xlink:href');
  if (SAFE_LINK.test(address)) {
    link.setAttribute('href', '#');
    if (!link.hasAttribute('title')) link.setAttribute('title', address);
  } else if (!address.startsWith('#')) {
    link.removeAttribute('href');
  }
}

export async function buildPage(preview: Preview): Promise<Page> {
  let page: Page;
  if (preview.kind === 'docx') page = await wordPage(preview.bytes, preview.longBody);
  else if (preview.kind === 'prose')
    page = htmlPage(`<main>${preview.html}</main>`, proseFrameStyle);
  else page = htmlPage(preview.html, 'html { color-scheme: light; }');

  for (const link of page.body.querySelectorAll('a, area')) disarm(link);
  drawTraces(page.body);
  return page;
}
