import { shorten } from '../diagnostics/finding.ts';
import type { Run } from '../evaluate/program.ts';
import type { Tag } from '../syntax/tag.ts';

export const LINK_SCHEME = /^(https?|mailto|tel):/i;
const PICTURE_SCHEME = /^(https?:|cid:|data:image\/)/i;
const HAS_SCHEME = /^[^/?#]*:/;

export interface UrlPlace {
  /** The template's own text of the address, before the tag. */
  before: string;
  /** The template's own text after the tag, up to a colon that may end a scheme: `s:` in `{x}s://`. */
  schemeEnd: string;
  isPicture?: boolean;
}

/** Whether an address may be linked: Word calls a whole file corrupt if one is malformed. */
export function isSafeLink(address: string): boolean {
  return LINK_SCHEME.test(address) && URL.canParse(address);
}

/** Encodes what may not stand in a URL at all, and leaves its structure and its escapes alone. */
export function encodeUrl(url: string): string {
  return url.replace(/[\s"<>\\^`{|}]|%(?![\da-f]{2})/gi, encodeURIComponent);
}

function encodePart(value: string, before: string): string {
  if (/[?#]/.test(before)) return encodeURIComponent(value);
  if (before.trim() === '') return encodeUrl(value.trim());
  const keeps = /[:/]/.test(before) ? /%(2F|40|2B|2C|3A)/g : /%(2F|40|2B|2C)/g;
  return encodeURIComponent(value).replace(keeps, decodeURIComponent);
}

/** A value as it goes into an address: a whole URL at the start, else one component that can't alter the rest. */
export function urlPart(
  value: string,
  { before, schemeEnd, isPicture }: UrlPlace,
  tag: Tag,
  run: Run,
): string {
  const part = encodePart(value, before);
  if (part === '' || /[:/?#]/.test(before)) return part;
  const url = before.trim() + part + schemeEnd;
  if (!HAS_SCHEME.test(url) || (isPicture ? PICTURE_SCHEME : LINK_SCHEME).test(url)) return part;
  const allowed = isPicture ? 'http, https, cid or data:image' : 'http, https, mailto or tel';
  run.interpreter.reportAt(
    tag,
    'unsafe-value',
    () =>
      `The address "${shorten(url, 40)}" is left out. Addresses from the data must start with ${allowed}.`,
  );
  return '';
}
