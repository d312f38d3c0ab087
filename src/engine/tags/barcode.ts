import {
  loadBarcode,
  USUAL_SIZE,
  type Barcode,
  type CorrectionLevel,
} from '../content/barcodes/barcode.ts';
import { payloadOf, payloadTypes } from '../content/barcodes/payloads.ts';
import { isQr, symbologies } from '../content/barcodes/types.ts';
import { toColour } from '../content/measures.ts';
import type { Picture } from '../content/pictures/picture.ts';
import { LONGEST_SIDE } from '../content/pictures/size.ts';
import { ContentError } from '../content/resources.ts';
import { shorten } from '../diagnostics/finding.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import { barcodeOptions } from './barcode-options.ts';
import type { TagDefinition } from './definition.ts';
import { linkOf, rotationOf, whyNoPictures } from './picture-options.ts';
import { qrStyleOf } from './qr-style.ts';

const BLACK = { hex: '000000', alpha: 1 };
const WHITE = { hex: 'FFFFFF', alpha: 1 };
/** In characters. No type holds more, and some encoders would take long to find that out. */
const LONGEST_TEXT = 8000;

/** `includetext textsize=12 alttext="Lot 7"` */
function parseExtras(text = ''): Barcode['extras'] {
  const entries = Array.from(
    text.matchAll(/([a-z]\w*)(?:=(?:"([^"]*)"|(\S*)))?/gi),
    ([, name = '', quoted, bare = 'true']): [string, string | boolean] => [
      name,
      quoted ?? (/^(true|false)$/.test(bare) ? bare === 'true' : bare),
    ],
  );
  return Object.fromEntries(entries);
}

function sideOf(name: string, context: TagContext): number | undefined {
  const length = context.length(name);
  return length ? Math.min(Math.max(1, length), LONGEST_SIDE) : undefined;
}

/** As on an AOP server, pixels of padding shrink with a code that is smaller than usual. */
function paddingOf(
  name: string,
  width: number | undefined,
  context: TagContext,
): number | undefined {
  const padding = context.length(name);
  if (!padding || !width || !/(\d|px)$/i.test(context.text(name)?.trim() ?? '')) return padding;
  return padding * Math.min(1, width / USUAL_SIZE.width);
}

function barcodeOf(type: string, value: string, context: TagContext): Barcode {
  const { backgroundcolor, ...extras } = parseExtras(context.text('extra_options'));
  const text = payloadOf(type, value, context);
  if (text.length > LONGEST_TEXT) throw new ContentError('is too long for a barcode. Shorten it.');
  const width = sideOf('width', context);
  return {
    type,
    text,
    width,
    height: sideOf('height', context),
    paddingWidth: paddingOf('padding_width', width, context),
    paddingHeight: paddingOf('padding_height', width, context),
    background: toColour(context.option('background_color') ?? backgroundcolor) ?? WHITE,
    level: context.text('errorcorrectlevel') as CorrectionLevel | undefined,
    extras,
    qr: isQr(type) ? qrStyleOf(context, toColour(extras.barcolor) ?? BLACK) : undefined,
  };
}

function produce(value: unknown, context: TagContext): Picture | undefined {
  // Control characters separate the fields of many a barcode, and printing would drop them.
  const text = typeof value === 'string' ? value : context.print(value);
  if (text === '') return undefined;
  if (context.isGiven('type') && context.option('type') === undefined) {
    // The option has been reported. A code of another type would only mislead.
    throw new ContentError('is not a type of barcode.', {
      code: 'bad-option-value',
      option: 'type',
    });
  }
  const { resources } = context;
  const type = context.text('type') ?? 'code128';
  const barcode = barcodeOf(type, text, context);
  return {
    kind: 'picture',
    file: loadBarcode(barcode, resources),
    width: barcode.width,
    height: barcode.height,
    isSizeFixed: true,
    description: `${barcode.qr ? 'QR code' : 'Barcode'}: ${shorten(text, 100).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '')}`,
    link: linkOf(context),
    rotation: rotationOf(context),
    redraw: (frame) => loadBarcode({ ...barcode, ...frame }, resources),
  };
}

function listed(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}

export const barcodeTag: TagDefinition = {
  name: 'barcode',
  sample: 'A-1042',
  spellings: [{ prefix: '|' }],
  help: 'A barcode or QR code of the value.',
  notes: `The code is a PNG of at least 300 dots to the inch, placed as a picture is. Bars fill the width and height; other codes keep their proportions inside them. \`"includetext"\` in \`extra_options\` prints the value under the bars. A check digit that is left out is worked out, and a wrong one is reported. Give digits as text, so that leading zeros stay.

The types are ${listed(symbologies)}.

${listed(payloadTypes)} make a QR code that a phone acts on. The value is, in that order, the network's name, the number, the number, the address, the address, the first name, the first name, the latitude and the event's title. Options give the rest.

Scan a styled QR code before you print it: pale colours, small dots and a busy background can make it unreadable.`,
  examples: [
    {
      format: 'docx',
      template: 'Article {|article}',
      data: {
        article: '200123400007',
        article_type: 'ean13',
        article_extra_options: 'includetext',
      },
      output: 'Article ⟦picture⟧',
    },
    {
      format: 'docx',
      template: 'Join our network: {|network}',
      data: {
        network: 'Harbour Cafe',
        network_type: 'qr_wifi',
        network_wifi_password: 'flat-white',
      },
      output: 'Join our network: ⟦picture⟧',
    },
  ],
  options: barcodeOptions,
  takesText: true,
  whyUnsupported: whyNoPictures,
  produce,
};
