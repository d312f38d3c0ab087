import { encodeUrl } from '../../../content/url.ts';
import { relationshipsPath, type Package, type Part } from '../package/package.ts';
import { escapeXml, replacement, withContent, type XmlElement } from '../package/xml.ts';
import type { Field, ValueStory } from './model.ts';

export type Value = Omit<ValueStory, 'start' | 'end'>;

const LINK_INSTRUCTION = /^(\s*HYPERLINK\s+")(.*?)("(?:\s.*)?)$/is;
const TEXT_ATTRIBUTES = new Map([
  ['w:hyperlink', ['w:anchor', 'w:tooltip']],
  ['wp:docPr', ['descr', 'title']],
]);

/** SharePoint's addresses and many properties hold a GUID in braces. */
export const GUID = /\{[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\}/gi;

function mayHoldTag(value: string): boolean {
  return /[{}]|<.*>/.test(value.replace(GUID, '')) && !/[\r\n]/.test(value);
}

/** Word percent-encodes the tags in an address. One that is still being typed reaches to the end. */
function decodeTags(address: string): string {
  return address.replace(/(?:%7B|\{).*?(?:(?:%7D|\})+|$)|%3C.*?(?:(?:%3E)+|$)/gi, (tag) => {
    try {
      return decodeURIComponent(tag).replace(/[\r\n]/g, encodeURIComponent);
    } catch {
      return tag;
    }
  });
}

function attributeValue(
  part: Part,
  owner: XmlElement,
  name: string,
  [before = '', value = '', after = '']: string[],
): Value {
  return {
    part,
    value,
    isAddress: before !== '',
    use: { kind: 'attribute', owner, name, before, after },
    rewrite(text) {
      const startTag = owner.startTagWith({ [name]: before + text + after });
      const isEmpty = owner.innerStart === owner.end;
      const span = { start: owner.start, end: owner.innerStart };
      return { part, edits: [replacement(span, isEmpty ? startTag + owner.endTag : startTag)] };
    },
  };
}

/** The text of `owners` joined. It is written back into the first of them. */
function textValue(
  part: Part,
  owners: XmlElement[],
  [before = '', value = '', after = '']: string[],
): Value {
  return {
    part,
    value,
    isAddress: before !== '',
    use: { kind: 'text', owners, before, after },
    rewrite: (text) => ({
      part,
      edits: owners.map((owner, index) =>
        withContent(owner, index === 0 ? escapeXml(before + text + after) : ''),
      ),
    }),
  };
}

function splitLinkInstruction(instruction: string): string[] | undefined {
  const [, before, address, after] = LINK_INSTRUCTION.exec(instruction) ?? [];
  return before && after ? [before, decodeTags(address ?? ''), after] : undefined;
}

/** The addresses of a part's links, whether they are relationships or fields. */
export function linkAddresses(container: Package, part: Part, fields: Field[]): Value[] {
  const relationships = container.part(relationshipsPath(part.path));
  const links = container.relationships(part.path).filter(({ type }) => type === 'hyperlink');
  const users =
    links.length > 0 ? part.root.find((element) => element.attribute('r:id') !== undefined) : [];
  const related = links.flatMap(({ id, element }): Value[] => {
    const owners = users.filter((user) => user.attribute('r:id') === id);
    if (!relationships || owners.length === 0) return [];
    const rewrite: Value['rewrite'] = (address) => ({
      part: relationships,
      edits: [
        replacement(element, element.startTagWith({ Target: encodeUrl(address) }) + element.endTag),
      ],
    });
    const value = decodeTags(element.attribute('Target') ?? '');
    return [{ part, value, isAddress: true, use: { kind: 'relationship', id, owners }, rewrite }];
  });

  const complex = fields.flatMap(({ instruction, instructionNodes }) => {
    const pieces = splitLinkInstruction(instruction);
    return pieces ? [textValue(part, instructionNodes, pieces)] : [];
  });
  const simple = part.root.all('w:fldSimple').flatMap((field) => {
    const pieces = splitLinkInstruction(field.attribute('w:instr') ?? '');
    return pieces ? [attributeValue(part, field, 'w:instr', pieces)] : [];
  });
  return [...related, ...complex, ...simple].filter(({ value }) => !/[\r\n]/.test(value));
}

/** Descriptions of pictures, and tips and anchors of links, where they may hold a tag. */
export function describingTexts(part: Part): Value[] {
  return part.root
    .find((element) => TEXT_ATTRIBUTES.has(element.name))
    .flatMap((element) =>
      (TEXT_ATTRIBUTES.get(element.name) ?? [])
        .filter((name) => mayHoldTag(element.attribute(name) ?? ''))
        .map((name) => attributeValue(part, element, name, ['', element.attribute(name) ?? ''])),
    );
}

/** The title, custom properties and so on, where they may hold a tag. Fields in the text show them. */
export function documentProperties(container: Package): Value[] {
  return ['core-properties', 'custom-properties', 'customProperties']
    .flatMap((type) => container.related('', type))
    .filter((part) => /[{}]|&lt;/.test(part.text))
    .flatMap((part) =>
      part.root
        .find((element) => element.children.length === 0 && mayHoldTag(element.text))
        .map((element) => textValue(part, [element], ['', element.text])),
    );
}
