import type { TextStyle } from '../../../content/content.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { escapeXml, escapeXmlAttribute } from '../package/xml.ts';

/** The run properties that a style sets, by their names, as `runProperties` takes them. */
export function styleChanges(style: TextStyle): Record<string, string> {
  const changes: Record<string, string> = {};
  function set(names: string[], value: string | number | undefined): void {
    if (value === undefined) return;
    for (const name of names)
      changes[name] = `<${name} w:val="${escapeXmlAttribute(String(value))}"/>`;
  }
  function onOff(isOn: boolean | undefined, on = '1', off = '0'): string | undefined {
    if (isOn === undefined) return undefined;
    return isOn ? on : off;
  }

  set(['w:b', 'w:bCs'], onOff(style.bold));
  set(['w:i', 'w:iCs'], onOff(style.italic));
  set(['w:strike'], onOff(style.strikethrough));
  set(['w:u'], onOff(style.underline, 'single', 'none'));
  set(['w:color'], style.colour);
  set(['w:highlight'], style.highlight);
  set(
    ['w:sz', 'w:szCs'],
    style.size ? Math.min(3276, Math.max(2, Math.round(style.size * 2))) : undefined,
  );
  if (style.font) {
    // Word takes no longer name.
    const font = escapeXmlAttribute(style.font.slice(0, 31));
    changes['w:rFonts'] =
      `<w:rFonts w:ascii="${font}" w:hAnsi="${font}" w:eastAsia="${font}" w:cs="${font}"/>`;
  }
  return changes;
}

/** The run property that makes text look like a link. */
export function linkStyle(out: PartOutput): Record<string, string> {
  const look = '<w:rPr><w:color w:val="0563C1"/><w:u w:val="single"/></w:rPr>';
  const id = out.document.additions.styles.ensure('character', 'Hyperlink', look);
  return { 'w:rStyle': `<w:rStyle w:val="${escapeXmlAttribute(id)}"/>` };
}

/** `address` is safe and well formed, or `#` and the name of a bookmark. */
export function hyperlink(out: PartOutput, address: string, runs: string): string {
  if (address.startsWith('#'))
    return `<w:hyperlink w:anchor="${escapeXmlAttribute(address.slice(1))}">${runs}</w:hyperlink>`;
  const { additions } = out.document;
  return `<w:hyperlink ${additions.xmlns('r')} r:id="${additions.relateExternal(out.path, 'hyperlink', address)}">${runs}</w:hyperlink>`;
}

/** The same link as a field, for a tracked change, which may hold nothing but runs. */
export function linkField(address: string, runs: string): string {
  const target = address.startsWith('#')
    ? `\\l "${address.slice(1)}"`
    : `"${address.replace(/["\\]/g, encodeURIComponent)}"`;
  const mark = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  const instruction = `<w:instrText xml:space="preserve"> HYPERLINK ${escapeXml(target)} </w:instrText>`;
  return `${mark('begin')}<w:r>${instruction}</w:r>${mark('separate')}${runs}${mark('end')}`;
}
