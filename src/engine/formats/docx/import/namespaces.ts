import { memoizeByObject } from '../../../evaluate/memoize.ts';
import { namespaceOf } from '../package/namespaces.ts';
import type { XmlElement } from '../package/xml.ts';

interface Declarations {
  /** By prefix, which is empty for the default namespace. */
  namespaces: Map<string, string>;
  /** The prefixes that a reader may skip if it doesn't know them. */
  ignorable: string[];
}

const DECLARATION = /\sxmlns(?::([^\s=]+))?\s*=\s*(["'])(.*?)\2/g;
const IGNORABLE = /(\s[^\s:]+:Ignorable\s*=\s*["'])/;
const TRANSITIONAL =
  /(?<==["'])http:\/\/schemas\.openxmlformats\.org\/(drawingml|wordprocessingml|officeDocument)\/2006\//g;
const STRICT =
  /(?<==["'])http:\/\/purl\.oclc\.org\/ooxml\/(drawingml|wordprocessingml|officeDocument)\//g;

/** The XML with the namespaces of a Strict or a Transitional file, whichever it had. */
export function inDialect(xml: string, isStrict: boolean): string {
  return isStrict
    ? xml.replace(TRANSITIONAL, 'http://purl.oclc.org/ooxml/$1/')
    : xml.replace(STRICT, 'http://schemas.openxmlformats.org/$1/2006/');
}

function declaredIn(startTag: string): [string, string][] {
  return Array.from(startTag.matchAll(DECLARATION), ([, prefix = '', , uri = '']) => [prefix, uri]);
}

/** What is in force inside an element. */
export const declarationsAt: (element: XmlElement) => Declarations = memoizeByObject((element) => {
  const outer = element.parent && declarationsAt(element.parent);
  const ignorable = element.attribute('mc:Ignorable')?.split(/\s+/) ?? [];
  return {
    namespaces: new Map([...(outer?.namespaces ?? []), ...declaredIn(element.startTag)]),
    ignorable: [...(outer?.ignorable ?? []), ...ignorable],
  };
});

export function declare(namespaces: Iterable<readonly [string, string]>): string {
  return Array.from(
    namespaces,
    ([prefix, uri]) => ` xmlns${prefix && ':'}${prefix}="${uri.replaceAll('"', '&quot;')}"`,
  ).join('');
}

/** Those of elements and attributes, and those that an `mc:Choice` asks for. */
function prefixesIn(xml: string): Set<string> {
  const ofNames = Array.from(xml.matchAll(/[<\s]([^\s<>:="']+):/g), ([, prefix = '']) => prefix);
  const listed = Array.from(xml.matchAll(/(?:Requires|Ignorable)\s*=\s*["']([^"']*)/g)).flatMap(
    ([, list = '']) => list.split(/\s+/),
  );
  return new Set(['', ...ofNames, ...listed]);
}

/**
 * One element that was written for the inside of `from`, with the declarations that it needs inside
 * `to`. With no `to`, only the prefix `w` is counted on.
 */
export function transplant(
  xml: string,
  from: XmlElement,
  to: XmlElement | undefined,
  isStrict: boolean,
): string {
  const [startTag, name] = /^(<[^\s/>]+)(?:"[^"]*"|'[^']*'|[^>"'])*>/.exec(xml) ?? [];
  if (!startTag || !name) return xml;
  const source = declarationsAt(from);
  const host = to && declarationsAt(to);
  const own = new Map(declaredIn(startTag));
  const used = prefixesIn(xml);
  const inHost = (prefix: string): string | undefined =>
    prefix === 'w' ? namespaceOf('w', isStrict) : host?.namespaces.get(prefix);

  const needed = [...source.namespaces].filter(([prefix]) => used.has(prefix) && !own.has(prefix));
  const lacking = new Map(needed.filter(([prefix, uri]) => inHost(prefix) !== uri));
  const ignorable = needed
    .map(([prefix]) => prefix)
    .filter((prefix) => prefix !== '' && source.ignorable.includes(prefix))
    .filter((prefix) => lacking.has(prefix) || !host?.ignorable.includes(prefix))
    .join(' ');

  let attributes = startTag.slice(name.length);
  if (ignorable && IGNORABLE.test(attributes)) {
    attributes = attributes.replace(IGNORABLE, `$1${ignorable} `);
  } else if (ignorable) {
    if (!own.has('mc')) lacking.set('mc', namespaceOf('mc', false));
    attributes = ` mc:Ignorable="${ignorable}"${attributes}`;
  }
  return inDialect(name + declare(lacking) + attributes + xml.slice(startTag.length), isStrict);
}
