import { EditRefusal } from '../../format.ts';
import type { Package, Part } from '../package/package.ts';
import type { XmlElement } from '../package/xml.ts';
import type { Value } from './values.ts';

/** The tag that a picture of the template is a QR code of, by the path of the picture's part. */
export type QrTags = ReadonlyMap<string, string>;

/** One picture or barcode tag, in any of the delimiters. */
const WHOLE_TAG = /^(\{\{?|<<?) *[%|][^\p{Cc}]+[}>]$/u;
const READABLE = /\.(png|jpe?g|gif|bmp)$/i;

/** Pictures are read once, when the file is opened. No edit of the text changes them. */
export async function readQrTags(container: Package): Promise<QrTags> {
  const tags = new Map<string, string>();
  const pictures = container.parts.filter(
    ({ path }) => READABLE.test(path) && !path.startsWith('docProps/'),
  );
  if (pictures.length === 0) return tags;
  const { readQr } = await import('../../../content/barcodes/read-qr.ts');
  for (const { path, bytes } of pictures) {
    const text = (await readQr(bytes))?.trim();
    if (text && WHOLE_TAG.test(text)) tags.set(path, text);
  }
  return tags;
}

function fileIdOf(element: XmlElement): string | undefined {
  if (element.name === 'v:imagedata') return element.attribute('r:id');
  const isPicture = element.name === 'a:blip' && element.parent?.parent?.name === 'pic:pic';
  return isPicture ? element.attribute('r:embed') : undefined;
}

function refuse(): never {
  throw new EditRefusal(
    "This tag is in a picture of a QR code, so it can't be changed here. Replace the picture with a new QR placeholder.",
  );
}

/** The tags of the QR placeholders in those of a part's paragraphs that are `shown`. */
export function qrPlaceholders(
  container: Package,
  part: Part,
  qrTags: QrTags,
  shown: ReadonlyMap<XmlElement, unknown>,
): Value[] {
  if (qrTags.size === 0) return [];
  const paths = new Map(
    container.relationships(part.path).map(({ id, part: file }) => [id, file?.path]),
  );
  return part.root
    .find((element) => fileIdOf(element) !== undefined)
    .flatMap((owner): Value[] => {
      const value = qrTags.get(paths.get(fileIdOf(owner) ?? '') ?? '');
      const paragraph = owner.ancestors().find(({ name }) => name === 'w:p');
      if (!value || !paragraph || !shown.has(paragraph)) return [];
      return [{ part, value, isAddress: false, use: { kind: 'picture', owner }, rewrite: refuse }];
    });
}
