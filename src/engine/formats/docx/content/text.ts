import type { Footnote, LinkedText, StyledText, Target } from '../../../content/content.ts';
import { ContentError } from '../../../content/resources.ts';
import { traced } from '../../../content/trace.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { DirectionMarks } from '../finish/direction.ts';
import { runContent } from '../markup.ts';
import { escapeXmlAttribute } from '../package/xml.ts';
import { hyperlink, linkField, linkStyle, styleChanges } from './formatting.ts';
import type { WordSite } from './site.ts';

export function writeStyled(
  out: PartOutput,
  { text, style, isRightToLeft }: StyledText,
  site: WordSite,
  context: TagContext,
): void {
  if (isRightToLeft) out.write(out.document.feature(DirectionMarks).xml(undefined));
  out.write(site.runs(text, context, styleChanges(style)));
}

export function writeLinked(
  out: PartOutput,
  { stretches, keepsTagStyle }: LinkedText,
  site: WordSite,
  context: TagContext,
): void {
  const isInLink = site.wrappers.some(({ name }) => name === 'w:hyperlink');
  const isTracked = site.wrappers.some(({ name }) => name === 'w:ins' || name === 'w:moveTo');
  for (const { text, address } of stretches) {
    if (address === undefined || isInLink) {
      out.write(site.runs(text, context));
      continue;
    }
    // The tag's own colour would hide that of the link's style.
    const look = keepsTagStyle ? undefined : { ...linkStyle(out), 'w:color': '', 'w:u': '' };
    const runs = site.runs(text, context, look);
    out.write(isTracked ? linkField(address, runs) : hyperlink(out, address, runs));
  }
}

export function writeTarget(
  out: PartOutput,
  { text, name }: Target,
  site: WordSite,
  context: TagContext,
): void {
  const runs = site.runs(text, context);
  if (!out.document.claim(name)) {
    out.write(runs);
    return;
  }
  const id = out.document.freshId();
  out.write(`<w:bookmarkStart w:id="${id}" w:name="${name}"/>${runs}<w:bookmarkEnd w:id="${id}"/>`);
}

export function writeFootnote(
  out: PartOutput,
  { text }: Footnote,
  site: WordSite,
  { origin }: TagContext,
): void {
  if (site.paragraph.story.container.name !== 'w:body')
    throw new ContentError(
      "can't be a footnote here: Word has them in the body only. Move the tag there.",
      { code: 'misplaced-tag' },
    );
  const { styles, notes } = out.document.additions;
  const look =
    '<w:pPr><w:spacing w:after="0" w:line="240" w:lineRule="auto"/></w:pPr><w:rPr><w:sz w:val="18"/><w:szCs w:val="18"/></w:rPr>';
  const textStyle = escapeXmlAttribute(
    styles.ensure('paragraph', 'footnote text', styles.basedOnDefault() + look),
  );
  const numberStyle = styles.ensure(
    'character',
    'footnote reference',
    '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr>',
  );
  const raised = `<w:rStyle w:val="${escapeXmlAttribute(numberStyle)}"/>`;

  const number = `<w:r><w:rPr>${raised}</w:rPr><w:footnoteRef/></w:r>`;
  const words = `<w:r>${runContent(` ${traced(text.trim(), origin)}`)}</w:r>`;
  const id = notes.add(
    'footnote',
    `<w:p><w:pPr><w:pStyle w:val="${textStyle}"/></w:pPr>${number}${words}</w:p>`,
  );
  out.write(
    `<w:r>${site.properties({ 'w:rStyle': raised })}<w:footnoteReference w:id="${id}"/></w:r>`,
  );
}
