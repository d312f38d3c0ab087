import type { Attachment } from '../../../content/documents/content.ts';
import { iconOf } from '../../../content/documents/icon.ts';
import type { TagContext } from '../../../evaluate/tag-context.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { namespaceOf } from '../package/namespaces.ts';
import { escapeXmlAttribute } from '../package/xml.ts';
import { EMU_PER_POINT } from '../units.ts';
import type { WordSite } from './site.ts';

const ICON_POINTS = 32;
/** VML's shape number 75. Without it as its type, LibreOffice shows no icon. */
const PICTURE_FRAME =
  'coordsize="21600,21600" o:spt="75" path="m,l,21600r21600,l21600,xe" filled="f" stroked="f"';
const OLE_OBJECT = 'application/vnd.openxmlformats-officedocument.oleObject';

/** What Office opens in place, by file ending. Any other file is wrapped for the system to open. */
const PROGRAMS: Record<string, string> = {
  docx: 'Word.Document.12',
  docm: 'Word.DocumentMacroEnabled.12',
  xlsx: 'Excel.Sheet.12',
  xlsm: 'Excel.SheetMacroEnabled.12',
  xlsb: 'Excel.SheetBinaryMacroEnabled.12',
  pptx: 'PowerPoint.Show.12',
  pptm: 'PowerPoint.ShowMacroEnabled.12',
};

/** Each object gets a part of its own, since a reader may change one and save it. */
function addObject(out: PartOutput, { file, name }: Attachment, { resources }: TagContext): string {
  const { additions } = out.document;
  if (PROGRAMS[file.ending]) {
    const path = additions.addPart(
      `embeddings/attachment.${file.ending}`,
      file.bytes,
      file.mediaType,
    );
    return additions.relate(out.path, 'package', path);
  }
  const { olePackage } = resources.module('OLE package', () => import('./ole-package.ts'));
  const path = additions.addPart(
    'embeddings/attachment.bin',
    olePackage(name, file.bytes),
    OLE_OBJECT,
  );
  return additions.relate(out.path, 'oleObject', path);
}

/** The id of the relationship to the file's icon. */
function addIcon({ document: { additions }, path }: PartOutput, { file }: Attachment): string {
  const name = `media/${file.application}-icon.png`;
  return additions.relate(
    path,
    'image',
    additions.addMedia(name, iconOf(file.application), 'image/png'),
  );
}

/** The preview can draw a picture but no object, and has no use for the file. */
function iconDrawing(out: PartOutput, attachment: Attachment): string {
  const { document } = out;
  const { additions } = document;
  const size = `cx="${ICON_POINTS * EMU_PER_POINT}" cy="${ICON_POINTS * EMU_PER_POINT}"`;
  const fill = `<pic:blipFill><a:blip r:embed="${addIcon(out, attachment)}"/></pic:blipFill>`;
  const picture = `<pic:pic>${fill}<pic:spPr><a:xfrm><a:ext ${size}/></a:xfrm></pic:spPr></pic:pic>`;
  const graphic = `<a:graphic><a:graphicData uri="${namespaceOf('pic', additions.isStrict)}">${picture}</a:graphicData></a:graphic>`;
  const name = `<wp:docPr id="${document.freshId()}" name="${escapeXmlAttribute(attachment.name)}"/>`;
  return `<w:drawing ${additions.xmlns('wp', 'a', 'pic', 'r')}><wp:inline><wp:extent ${size}/>${name}${graphic}</wp:inline></w:drawing>`;
}

function object(out: PartOutput, attachment: Attachment, context: TagContext): string {
  const { document } = out;
  const objectId = addObject(out, attachment, context);
  const id = document.freshId('Attachment');
  const style = `width:${ICON_POINTS}pt;height:${ICON_POINTS}pt`;
  const program = PROGRAMS[attachment.file.ending] ?? 'Package';
  return [
    `<w:object ${document.additions.xmlns('v', 'o', 'r')} w:dxaOrig="${ICON_POINTS * 20}" w:dyaOrig="${ICON_POINTS * 20}">`,
    `<v:shapetype id="${id}Frame" ${PICTURE_FRAME}/>`,
    `<v:shape id="${id}" type="#${id}Frame" alt="${escapeXmlAttribute(attachment.name)}" style="${style}" o:ole="">`,
    `<v:imagedata r:id="${addIcon(out, attachment)}" o:title=""/></v:shape>`,
    `<o:OLEObject Type="Embed" ProgID="${program}" ShapeID="${id}" DrawAspect="Icon" ObjectID="${document.freshId('_')}" r:id="${objectId}"/>`,
    '</w:object>',
  ].join('');
}

/** A file as an object in the line of text, shown as an icon. */
export function attachmentRun(
  out: PartOutput,
  attachment: Attachment,
  site: WordSite,
  context: TagContext,
): string {
  const content = context.run.preview
    ? iconDrawing(out, attachment)
    : object(out, attachment, context);
  return `<w:r>${site.properties()}${content}</w:r>`;
}
