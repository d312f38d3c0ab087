/** The options that AOP gives its tags. */
import {
  between,
  colour,
  each,
  flag,
  length,
  lengthOrShare,
  number,
  oneOf,
  percentage,
  text,
  type TagOptions,
} from './options.ts';

export const pictureOptions: TagOptions = {
  ...each('width height max_width max_height', length),
  ...each('alt_text url', text),
  ...each('maintain_aspect_ratio ignore_error', flag),
  ...each('rotation density', number),
  transparency: percentage,
  wrap_text: oneOf('default', 'inline', 'square', 'top-bottom', 'front', 'behind'),
};

export const barcodeOptions: TagOptions = {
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

export const richTextOptions: TagOptions = {
  ...each('custom_table_style ordered_list_style unordered_list_style', text),
  ...each('use_tag_style ignore_cell_margin ignore_empty_p', flag),
};

const HIGHLIGHTS = `yellow green cyan magenta blue red black darkBlue darkCyan darkGreen darkMagenta
  darkRed darkYellow darkGray lightGray`;

export const textStyleOptions: TagOptions = {
  font_family: text,
  font_size: length,
  font_color: colour,
  ...each('bold italic underline strikethrough', flag),
  highlight: oneOf(...HIGHLIGHTS.split(/\s+/)),
};

const BORDERS = ['', '_top', '_bottom', '_left', '_right', '_diagonal_up', '_diagonal_down'];

export const cellStyleOptions: TagOptions = {
  cell_background_color: colour,
  width: lengthOrShare,
  ...each('preserve_total_width_of_table group', flag),
  ...each(BORDERS.map((side) => `border${side}`).join(' '), text),
  ...each(BORDERS.map((side) => `border${side}_color`).join(' '), colour),
  ...each(BORDERS.map((side) => `border${side}_size`).join(' '), number),
};

export const cellSpanOptions = each('row_span col_span', number);

export const linkOptions: TagOptions = { text, preserve_tag_style: flag };

export const contentsOptions: TagOptions = {
  title: text,
  show_level: between(1, 9),
  tab_leader: oneOf('.', '_', '-', 'none', 'dot', 'underscore', 'hyphen'),
};

export const watermarkOptions: TagOptions = {
  color: colour,
  font: text,
  ...each('width height size', length),
  opacity: percentage,
  rotation: number,
};
