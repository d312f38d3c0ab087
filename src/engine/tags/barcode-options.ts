import { barcodeTypes } from '../content/barcodes/types.ts';
import {
  between,
  colour,
  explained,
  flag,
  length,
  oneOf,
  side,
  text,
  wording,
  type TagOption,
  type TagOptions,
} from './options.ts';
import { placingOptions } from './picture-options.ts';

const type: TagOption = {
  ...oneOf(...barcodeTypes),
  expects: 'a type of barcode, such as "code128", "ean13", "datamatrix", "qrcode" or "qr_wifi"',
};

const general: TagOptions = {
  type: explained(type, 'The kind of code. Default: code128.'),
  width: explained(side, 'Its width, with the padding. Default: 200px.'),
  height: explained(
    side,
    'Its height, with the padding. Default: 50px, and for a QR code its width.',
  ),
  padding_width: explained(
    length,
    'The margin at the left and right, up to a quarter of the width. Pixels of it shrink with a code narrower than 200px. Default: what scanners need.',
  ),
  padding_height: explained(
    length,
    'The margin above and below, up to a quarter of the height. Default: what scanners need.',
  ),
  background_color: explained(colour, 'The colour behind it. Default: white.'),
  ...placingOptions,
  errorcorrectlevel: explained(
    oneOf('L', 'M', 'Q', 'H'),
    'How much of a QR code may be damaged: 7, 15, 25 or 30%. Default: M, and H with a logo or background picture.',
  ),
  extra_options: explained(
    text,
    'Options of the BWIPP encoder, with spaces between them, such as "includetext" or "barcolor=1f5fd0". Default: none.',
  ),
};

function finderOptions(suffix: string, corner: string): TagOptions {
  return {
    [`qr_po_${suffix}_color`]: explained(
      colour,
      `The ring of the ${corner} square. Default: qr_po_color.`,
    ),
    [`qr_pi_${suffix}_color`]: explained(
      colour,
      `The centre of the ${corner} square. Default: qr_pi_color.`,
    ),
  };
}

const qrStyle: TagOptions = {
  qr_color_dark: explained(colour, 'The dark dots. Default: black.'),
  qr_color_light: explained(colour, 'The light dots. Default: the background colour.'),
  qr_dotscale: explained(between(0.1, 1), 'How much of its cell a dot of data fills. Default: 1.'),
  qr_logo: explained(
    text,
    'A picture for the middle, given as for a picture tag. It takes up at most 30% of the side. Default: none.',
  ),
  qr_logo_width: explained(length, 'The width that the logo is fitted to. Default: 80px.'),
  qr_logo_height: explained(length, 'The height that the logo is fitted to. Default: 80px.'),
  qr_logo_background_color: explained(
    colour,
    'The colour behind the logo. Default: the light colour.',
  ),
  qr_background_image: explained(text, 'A picture behind the dots. Default: none.'),
  qr_background_image_alpha: explained(between(0, 1), "That picture's opacity. Default: 1."),
  qr_quiet_zone: explained(length, 'A band around the code, inside the padding. Default: 2px.'),
  qr_quiet_zone_color: explained(colour, "That band's colour. Default: the light colour."),
  qr_po_color: explained(
    colour,
    'The rings of the three corner squares. Default: the dark colour.',
  ),
  qr_pi_color: explained(
    colour,
    'The centres of the three corner squares. Default: the dark colour.',
  ),
  ...finderOptions('tl', 'top left'),
  ...finderOptions('tr', 'top right'),
  ...finderOptions('bl', 'bottom left'),
  qr_timing_color: explained(
    colour,
    'The dotted lines between the corner squares. Default: the dark colour.',
  ),
  qr_timing_h_color: explained(colour, 'The horizontal dotted line. Default: qr_timing_color.'),
  qr_timing_v_color: explained(colour, 'The vertical dotted line. Default: qr_timing_color.'),
  qr_auto_color: explained(
    flag,
    'Makes the dots of data translucent, so that they take on the tint of what is behind them. Default: false.',
  ),
  qr_auto_color_dark: explained(
    colour,
    'The dark dots under qr_auto_color. Default: black at 60%.',
  ),
  qr_auto_color_light: explained(
    colour,
    'The light dots under qr_auto_color. Default: white at 70%.',
  ),
};

function detail(kind: string, what: string): TagOption {
  return explained(wording, `For ${kind}: ${what}. Default: none.`);
}

const payload: TagOptions = {
  wifi_password: detail('qr_wifi', 'the password'),
  wifi_encryption: explained(
    text,
    'For qr_wifi: WPA, WEP or nopass. Default: WPA if there is a password.',
  ),
  wifi_hidden: explained(flag, 'For qr_wifi: the network hides its name. Default: false.'),
  sms_body: detail('qr_sms', 'the message'),
  email_subject: detail('qr_email', 'the subject'),
  email_body: detail('qr_email', 'the message'),
  email_cc: detail('qr_email', 'who gets a copy'),
  email_bcc: detail('qr_email', 'who gets a blind copy'),
  vcard_lastname: detail('qr_vcard', 'the last name'),
  vcard_last_name: detail('qr_vcard', 'the same as vcard_lastname'),
  vcard_email: detail('qr_vcard', 'the e-mail address'),
  vcard_website: detail('qr_vcard', 'the website'),
  me_card_lastname: detail('qr_me_card', 'the last name'),
  me_card_last_name: detail('qr_me_card', 'the same as me_card_lastname'),
  me_card_nickname: detail('qr_me_card', 'the nickname'),
  me_card_email: detail('qr_me_card', 'the e-mail address'),
  me_card_website: detail('qr_me_card', 'the website'),
  me_card_birthday: detail('qr_me_card', 'the date of birth'),
  me_card_notes: detail('qr_me_card', 'a note'),
  me_card_contact_primary: detail('qr_me_card', 'a telephone number'),
  me_card_contact_secondary: detail('qr_me_card', 'a second number'),
  me_card_contact_tertiary: detail('qr_me_card', 'a third number'),
  geolocation_longitude: explained(
    text,
    'For qr_geolocation, which needs it: the longitude in degrees.',
  ),
  geolocation_altitude: detail('qr_geolocation', 'the altitude in metres'),
  event_startdate: detail('qr_event', 'the day or time when it starts'),
  event_enddate: detail('qr_event', 'the day or time when it ends'),
};

export const barcodeOptions: TagOptions = { ...general, ...qrStyle, ...payload };
