import { SaxesParser, type SaxesAttributeNS, type SaxesTagNS } from 'saxes';
import { dropUnwritable } from '../../../evaluate/print.ts';
import { limits } from '../../../limits.ts';
import type { Span } from '../../../syntax/span.ts';
import type { TextEdit } from '../../../types.ts';
import { canonicalPrefixes } from './namespaces.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeXml(text: string): string {
  let escaped = '';
  let copied = 0;
  // A loop, since `replace` takes several times as long, and every value passes here.
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character !== '&' && character !== '<' && character !== '>') continue;
    escaped += text.slice(copied, index) + (ENTITIES[character] ?? '');
    copied = index + 1;
  }
  return escaped + text.slice(copied);
}

/** What XML can't hold is left out. */
export function escapeXmlAttribute(text: string): string {
  return dropUnwritable(text).replace(
    /[&<>"\t\n\r]/g,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

function canonicalName({ uri, name, prefix, local }: SaxesTagNS | SaxesAttributeNS): string {
  if (uri === '') return local;
  const canonical = canonicalPrefixes.get(uri) ?? '?';
  return canonical === prefix ? name : `${canonical}:${local}`;
}

/** An element that knows its place in the part's text, so that it can be copied exactly. */
export class XmlElement implements Span {
  /** With our own prefix for its namespace, as in `w:p`. */
  readonly name: string;
  readonly children: XmlElement[] = [];
  readonly parent: XmlElement | undefined;
  readonly source: string;
  readonly start: number;
  readonly innerStart: number;
  innerEnd: number;
  end: number;
  text = '';
  private readonly tag: SaxesTagNS;

  constructor(tag: SaxesTagNS, source: string, tagEnd: number, parent: XmlElement | undefined) {
    this.name = canonicalName(tag);
    this.tag = tag;
    this.source = source;
    this.parent = parent;
    this.start = source.lastIndexOf('<', tagEnd - 1);
    this.innerStart = this.innerEnd = this.end = tagEnd;
  }

  get namespace(): string {
    return this.tag.uri;
  }

  get xml(): string {
    return this.source.slice(this.start, this.end);
  }

  /** Never self-closing, so that content can follow. */
  get startTag(): string {
    const typed = this.source.slice(this.start, this.innerStart);
    return this.tag.isSelfClosing ? `${typed.slice(0, -2)}>` : typed;
  }

  get endTag(): string {
    return `</${this.tag.name}>`;
  }

  attribute(name: string): string | undefined {
    return this.findAttribute(name)?.value;
  }

  /** The start tag with other values for attributes that it has; `undefined` removes one. */
  startTagWith(changes: Record<string, string | undefined>): string {
    const attributes = Object.values(this.tag.attributes).map((attribute) => {
      const name = canonicalName(attribute);
      const value = Object.hasOwn(changes, name) ? changes[name] : attribute.value;
      return value === undefined ? '' : ` ${attribute.name}="${escapeXmlAttribute(value)}"`;
    });
    return `<${this.tag.name}${attributes.join('')}>`;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  /** The `w:val` of a child, which is how Word writes most properties. */
  value(childName: string): string | undefined {
    return this.child(childName)?.attribute('w:val');
  }

  /** The descendants that pass the test, in document order. */
  find(test: (element: XmlElement) => boolean, found: XmlElement[] = []): XmlElement[] {
    for (const child of this.children) {
      if (test(child)) found.push(child);
      child.find(test, found);
    }
    return found;
  }

  all(name: string): XmlElement[] {
    return this.find((element) => element.name === name);
  }

  /** The parent, its parent, and so on. */
  ancestors(): XmlElement[] {
    const found: XmlElement[] = [];
    for (let { parent } = this; parent; parent = parent.parent) found.push(parent);
    return found;
  }

  private findAttribute(name: string): SaxesAttributeNS | undefined {
    const { attributes } = this.tag;
    const usual = attributes[name];
    if (usual && canonicalName(usual) === name) return usual;
    const local = name.slice(name.indexOf(':') + 1);
    // Only a name in a namespace has other spellings, and all of them have its local part.
    if (local === name || !this.source.slice(this.start, this.innerStart).includes(local))
      return undefined;
    for (const key in attributes) {
      const attribute = attributes[key];
      if (attribute?.local === local && canonicalName(attribute) === name) return attribute;
    }
    return undefined;
  }
}

/** Throws an `Error` that says what is wrong with the XML. */
export function parseXml(source: string): XmlElement {
  const parser = new SaxesParser({ xmlns: true });
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };

  parser.on('doctype', () => parser.fail('it has a DOCTYPE, which Word files never do'));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    if (open.length >= limits.xmlDepth)
      parser.fail(`it is nested more than ${limits.xmlDepth} deep`);
    const element = new XmlElement(tag, source, parser.position, open.at(-1));
    element.parent?.children.push(element);
    root ??= element;
    open.push(element);
  });
  parser.on('closetag', (tag) => {
    const element = open.pop();
    if (!element || tag.isSelfClosing) return;
    element.end = parser.position;
    element.innerEnd = source.lastIndexOf('<', element.end - 1);
  });
  parser.write(source).close();
  if (!root) throw new Error('it is empty');
  return root;
}

/** Applies edits that don't overlap. */
export function splice(source: string, edits: readonly TextEdit[]): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(source.slice(copied, start), text);
    copied = end;
  }
  pieces.push(source.slice(copied));
  return pieces.join('');
}

export function replacement({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

export function withoutElements(source: string, elements: readonly XmlElement[]): string {
  return splice(
    source,
    elements.map((element) => replacement(element, '')),
  );
}

/** The element with new content. */
export function withContent(element: XmlElement, content: string): TextEdit {
  return replacement(element, element.startTag + content + element.endTag);
}

export function innerXml({ source, innerStart, innerEnd }: XmlElement): string {
  return source.slice(innerStart, innerEnd);
}

/** We write WordprocessingML with the prefix `w`. This declares it in a part that uses another. */
export function declareWordPrefix(xml: string, root: XmlElement): string {
  if (root.startTag.includes('xmlns:w=') || !root.name.startsWith('w:')) return xml;
  const at = root.start + root.startTag.search(/[\s>]/);
  return `${xml.slice(0, at)} xmlns:w="${root.namespace}"${xml.slice(at)}`;
}
