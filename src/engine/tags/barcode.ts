import {
  between,
  colour,
  each,
  flag,
  length,
  number,
  oneOf,
  text,
  type TagOptions,
} from './options.ts';
import { notYet, prefixed } from './unsupported.ts';

const barcodeOptions: TagOptions = {
  ...each('type url extra_options', text),
  ...each('width height padding_width padding_height', length),
  background_color: colour,
  rotation: number,
  errorcorrectlevel: oneOf('L', 'M', 'Q', 'H'),
  ...each('qr_logo qr_background_image', text),
  ...each('qr_logo_width qr_logo_height qr_quiet_zone', length),
  ...each('qr_dotscale qr_background_image_alpha', between(0, 1)),
  ...each('qr_auto_color wifi_hidden', flag),
  ...each(
    `qr_color_dark qr_color_light qr_quiet_zone_color qr_logo_background_color qr_po_color qr_pi_color
    qr_po_tl_color qr_pi_tl_color qr_po_tr_color qr_pi_tr_color qr_po_bl_color qr_pi_bl_color
    qr_timing_color qr_timing_h_color qr_timing_v_color qr_auto_color_dark qr_auto_color_light`,
    colour,
  ),
  ...each(
    `wifi_password wifi_encryption sms_body email_subject email_body email_cc email_bcc
    vcard_lastname vcard_last_name vcard_email vcard_website me_card_lastname me_card_last_name
    me_card_nickname me_card_email me_card_website me_card_birthday me_card_notes me_card_contact_primary
    me_card_contact_secondary me_card_contact_tertiary geolocation_longitude geolocation_altitude
    event_startdate event_enddate`,
    text,
  ),
};

export const barcodeTag = notYet('barcode', prefixed('|'), {
  help: 'A barcode or QR code of the value.',
  options: barcodeOptions,
});
