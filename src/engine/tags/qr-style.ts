import type { Colour, FinderColours, QrStyle } from '../content/barcodes/barcode.ts';
import { toColour } from '../content/measures.ts';
import { loadPicture } from '../content/pictures/load.ts';
import type { PictureFile } from '../content/pictures/picture.ts';
import { ContentError } from '../content/resources.ts';
import type { TagContext } from '../evaluate/tag-context.ts';

/** The code is still of use without a picture that can't be had. */
function pictureOf(option: string, context: TagContext): PictureFile | undefined {
  const source = context.option(option);
  if (typeof source !== 'string') return undefined;
  try {
    return loadPicture(source, context.resources);
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    context.report(new ContentError(error.message, { code: error.code, option }));
    return undefined;
  }
}

/** Reads the `qr_` options. `ink` is the dark colour if they give none. */
export function qrStyleOf(context: TagContext, ink: Colour): QrStyle {
  const colour = (name: string): Colour | undefined => toColour(context.option(`qr_${name}`));
  const [outer, inner, timing] = ['po_color', 'pi_color', 'timing_color'].map(colour);
  const finder = (corner: string): FinderColours => ({
    outer: colour(`po_${corner}_color`) ?? outer,
    inner: colour(`pi_${corner}_color`) ?? inner,
  });
  const logo = pictureOf('qr_logo', context);
  const backdrop = pictureOf('qr_background_image', context);
  return {
    dark: colour('color_dark') ?? ink,
    light: colour('color_light'),
    dotScale: context.number('qr_dotscale') ?? 1,
    quietZone: context.length('qr_quiet_zone'),
    quietZoneColour: colour('quiet_zone_color'),
    finders: [finder('tl'), finder('tr'), finder('bl')],
    horizontalTiming: colour('timing_h_color') ?? timing,
    verticalTiming: colour('timing_v_color') ?? timing,
    dataColours: context.flag('qr_auto_color')
      ? {
          dark: colour('auto_color_dark') ?? { hex: '000000', alpha: 0.6 },
          light: colour('auto_color_light') ?? { hex: 'FFFFFF', alpha: 0.7 },
        }
      : undefined,
    logo: logo && {
      file: logo,
      width: context.length('qr_logo_width'),
      height: context.length('qr_logo_height'),
      background: colour('logo_background_color'),
    },
    backdrop: backdrop && {
      file: backdrop,
      opacity: context.number('qr_background_image_alpha') ?? 1,
    },
  };
}
