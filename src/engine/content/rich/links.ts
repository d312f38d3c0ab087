import { shorten } from '../../diagnostics/finding.ts';
import { ContentError } from '../resources.ts';
import { encodeUrl, LINK_SCHEME } from '../url.ts';
import { textIn, type HtmlElement } from './html-node.ts';

const HAS_SCHEME = /^[^/?#]*:/;

/** Whether an address can be followed from a file that has no address of its own. */
export function isAbsoluteLink(address: string): boolean {
  return LINK_SCHEME.test(address);
}

export function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

function safeAddress(typed: string): string | undefined {
  const address = encodeUrl(typed.trim().replace(/^(?=\/\/)/, 'https:'));
  if (!HAS_SCHEME.test(address)) return address;
  // Word calls the whole file corrupt if one address is malformed.
  return isAbsoluteLink(address) && URL.canParse(address) ? address : undefined;
}

/** As GitHub names a heading. */
function slugOf(heading: HtmlElement): string {
  const words = textIn(heading).trim().toLowerCase();
  return words.replace(/[^\p{L}\p{N}\s_-]/gu, '').replace(/\s/g, '-');
}

/** Afterwards every `href` is safe, and an element has an `id` only if a link leads to it. */
export function checkLinks(elements: HtmlElement[], report: (error: ContentError) => void): void {
  const wanted = new Set<string>();
  for (const { name, attributes } of elements) {
    const typed = attributes.get('href');
    if (typed === undefined) continue;
    const address = name === 'a' ? safeAddress(typed) : '';
    if (address) attributes.set('href', address);
    else attributes.delete('href');
    if (address?.startsWith('#')) wanted.add(decoded(address.slice(1)));
    if (address !== undefined) continue;
    const message = `has a link to "${shorten(typed, 40)}", which is left out. Give a whole address that starts with http, https, mailto or tel.`;
    report(new ContentError(message, { code: 'unsafe-value' }));
  }
  for (const element of elements) {
    const { name, attributes } = element;
    const names = [
      attributes.get('id'),
      name === 'a' ? attributes.get('name') : undefined,
      wanted.size > 0 && /^h[1-6]$/.test(name) ? slugOf(element) : undefined,
    ];
    const id = names.find((other) => other && wanted.delete(other));
    if (id) attributes.set('id', id);
    else attributes.delete('id');
  }
}
