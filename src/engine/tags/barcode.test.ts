import { describe, expect, it } from 'vitest';
import {
  BLACK,
  BLUE,
  fileOf,
  pixelsOf,
  png,
  RED,
  scan,
  WHITE,
  withOptions,
} from '../../../test/pictures.ts';
import { renderWord } from '../../../test/render-word.ts';

const draw = (value, options) => fileOf('{|x}', value, options);
const scanned = async (value, options) => scan((await draw(value, options)).bytes);
const pixels = async (value, options) => pixelsOf((await draw(value, options)).bytes);
const crlf = (...lines) => lines.join('\r\n');

describe('types', () => {
  it.each([
    [undefined, 'Box 12/b'],
    ['code128', 'A\u001DB'],
    ['code39', 'BOX-12'],
    ['code93', 'BOX-12'],
    ['ean13', '200123400007', '2001234000079'],
    ['ean8', '20012342'],
    ['upca', '20012340000', '0200123400002'],
    ['itf14', '12001234000076'],
    ['interleaved2of5', '00123456'],
    ['rationalizedCodabar', 'A12345B'],
    ['gs1-128', '(01)02001234000079', '0102001234000079'],
    ['datamatrix', 'Box 12'],
    ['azteccode', 'Box 12'],
    ['pdf417', 'Box 12'],
    ['microqrcode', '12345'],
    ['qrcode', 'Grüße, 世界 🙂'],
    ['qrcode', 42, '42'],
  ])('reads %s back', async (type, value, expected = value) => {
    expect((await scanned(value, { type }))?.text).toBe(expected);
  });

  it.each([
    [
      '2001234000070',
      { type: 'ean13' },
      /^\{\|x\}: x is "2001234000070".*Incorrect EAN-13 check digit/,
    ],
    ['1', { type: 'ean31' }, /^\{\|x\}: x_type is .*"ean31".*a type of barcode/],
    ['é'.repeat(2000), { type: 'qrcode' }, /too long for a QR code/],
    ['1', { extra_options: 'barcolor="><g' }, /invalid color/],
    [
      '91',
      { type: 'qr_geolocation', geolocation_longitude: 4 },
      /x has to be a number from -90 to 90/,
    ],
    ['51', { type: 'qr_geolocation' }, /no longitude/],
  ])('reports a bad value and draws nothing: %#', async (value, options, message) => {
    const { diagnostics, bytes } = await draw(value, options);
    expect(diagnostics).toMatchObject([{ message: expect.stringMatching(message) }]);
    expect(bytes).toBeUndefined();
  });
});

describe('payloads', () => {
  it.each([
    [
      'qr_wifi',
      'Cafe;1',
      { wifi_password: 'a:b\\"c', wifi_hidden: 1 },
      'WIFI:T:WPA;S:Cafe\\;1;P:a\\:b\\\\\\"c;H:true;;',
    ],
    ['qr_wifi', 'Cafe', { wifi_password: 'a', wifi_encryption: 'WEP' }, 'WIFI:T:WEP;S:Cafe;P:a;;'],
    ['qr_wifi', 'Cafe', {}, 'WIFI:T:nopass;S:Cafe;;'],
    ['qr_telephone', '+44 20 7946 0000#1', {}, 'tel:+442079460000%231'],
    ['qr_sms', '+44 7700 900000', { sms_body: 'Time: 9' }, 'SMSTO:+447700900000:Time: 9'],
    [
      'qr_email',
      'a@example.com',
      {
        email_cc: 'b@example.com; c@example.com',
        email_bcc: 'd@example.com',
        email_subject: 'Q&A?',
        email_body: 'a b\nc',
      },
      'mailto:a@example.com?cc=b@example.com,c@example.com&bcc=d@example.com&subject=Q%26A%3F&body=a%20b%0D%0Ac',
    ],
    ['qr_url', 'example.com/a b', {}, 'https://example.com/a%20b'],
    [
      'qr_vcard',
      'Ada;',
      {
        vcard_lastname: 'Moss,\nJr',
        vcard_email: 'a@example.com',
        vcard_website: 'https://example.com',
      },
      crlf(
        'BEGIN:VCARD',
        'VERSION:3.0',
        'N:Moss\\,\\nJr;Ada\\;;;;',
        'FN:Ada\\; Moss\\,\\nJr',
        'EMAIL:a@example.com',
        'URL:https://example.com',
        'END:VCARD',
      ),
    ],
    [
      'qr_me_card',
      'Ada',
      {
        me_card_last_name: 'Moss',
        me_card_nickname: 'A',
        me_card_contact_primary: 1,
        me_card_contact_secondary: 2,
        me_card_contact_tertiary: 3,
        me_card_email: 'a@example.com',
        me_card_website: 'https://example.com',
        me_card_birthday: '1988/02/09',
        me_card_notes: 'a;b',
      },
      'MECARD:N:Moss,Ada;NICKNAME:A;TEL:1;TEL:2;TEL:3;EMAIL:a@example.com;URL:https\\://example.com;BDAY:19880209;NOTE:a\\;b;;',
    ],
    [
      'qr_geolocation',
      51.5,
      { geolocation_longitude: -0.12, geolocation_altitude: 11 },
      'geo:51.5,-0.12,11',
    ],
    [
      'qr_event',
      'Fair, day 1',
      { event_startdate: '2031/05/14', event_enddate: '2031/05/15' },
      crlf(
        'BEGIN:VEVENT',
        'SUMMARY:Fair\\, day 1',
        'DTSTART;VALUE=DATE:20310514',
        'DTEND;VALUE=DATE:20310515',
        'END:VEVENT',
      ),
    ],
    [
      'qr_event',
      'Talk',
      { event_startdate: '2031-05-14T09:30', event_enddate: '2031-05-14T12:00+02:00' },
      crlf(
        'BEGIN:VEVENT',
        'SUMMARY:Talk',
        'DTSTART:20310514T093000',
        'DTEND:20310514T100000Z',
        'END:VEVENT',
      ),
    ],
  ])('reads %s back', async (type, value, options, expected) => {
    expect((await scanned(value, { type, ...options }))?.text).toBe(expected);
  });

  it("warns of a date that it can't read", async () => {
    const { diagnostics, bytes } = await draw('Talk', {
      type: 'qr_event',
      event_startdate: 'soon',
    });
    expect(diagnostics[0].message).toContain('x_event_startdate is not a date');
    expect(bytes).toBeDefined();
  });
});

describe('options', () => {
  it.each([
    [{}, 200, 50],
    [{ type: 'qrcode' }, 200, 200],
    [{ type: 'qrcode', width: 60 }, 60, 60],
    [{ type: 'datamatrix', height: '1in' }, 96, 96],
    [{ width: 300, height: 80 }, 300, 80],
  ])('sizes %j, with 300 dots to the inch', async (options, width, height) => {
    const { values } = await renderWord('{|x}', withOptions('A1', options));
    expect(['cx', 'cy'].map((side) => values('extent', side)[0] / 9525)).toEqual([width, height]);
    expect((await pixels('A1', options)).width).toBeGreaterThanOrEqual((width / 96) * 300);
  });

  it('draws bars with hard edges', async () => {
    const { width, at } = await pixels('A1', { width: 173, extra_options: 'includetext' });
    const shades = Array.from({ length: width }, (_, x) => at((x + 0.5) / width, 0.3)[0]);
    expect(new Set(shades)).toEqual(new Set([0, 255]));
  });

  it('pads and colours it', async () => {
    const options = {
      padding_width: 40,
      padding_height: 10,
      background_color: 'red',
      extra_options: 'barcolor=1f5fd0',
    };
    const { at } = await pixels('A1', options);
    expect([at(0.195, 0.5), at(0.205, 0.5), at(0.205, 0.18), at(0.205, 0.22)]).toEqual([
      RED,
      BLUE,
      RED,
      BLUE,
    ]);
  });

  it('shortens the bars for readable text', async () => {
    const footOfFirstBar = async (extra_options) =>
      (await pixels('A1', { padding_width: 0, extra_options })).at(0.002, 0.9);
    expect([await footOfFirstBar(''), await footOfFirstBar('includetext')]).toEqual([BLACK, WHITE]);
  });

  it('turns, links and describes it', async () => {
    const { values } = await renderWord(
      '{|x}',
      withOptions('A1', { rotation: 90, url: 'https://example.com' }),
    );
    expect(values('xfrm', 'rot')).toEqual(['5400000']);
    expect(values('hlinkClick', 'id')).toHaveLength(1);
    expect(values('docPr', 'descr')).toEqual(['Barcode: A1']);
  });

  it.each([
    [{}, 'M'],
    [{ errorcorrectlevel: 'L' }, 'L'],
    [{ errorcorrectlevel: 'Q' }, 'Q'],
    [{ extra_options: 'eclevel=H version=5' }, 'H'],
    [{ qr_logo: png() }, 'H'],
  ])('corrects errors: %#', async (options, level) => {
    expect((await scanned('A1', { type: 'qrcode', ...options })).ecLevel).toBe(level);
  });
});

describe('styled QR codes', () => {
  const plain = { type: 'qrcode', padding_width: 0, padding_height: 0 };
  /** The colour of a module of a code of 21. */
  const moduleOf = ({ at }, x, y) => at((x + 0.5) / 21, (y + 0.5) / 21);
  const grey = (shade) => `rgb(${shade},${shade},${shade})`;

  it('colours each square and line', async () => {
    const places = {
      po_tl: [0, 0],
      pi_tl: [3, 3],
      po_tr: [20, 0],
      pi_tr: [17, 3],
      po_bl: [0, 20],
      pi_bl: [3, 17],
      timing_h: [10, 6],
      timing_v: [6, 10],
    };
    const colours = Object.keys(places).map((name, index) => [`qr_${name}_color`, grey(index + 1)]);
    const shades = async (options) => {
      const picture = await pixels('A1', { ...plain, ...options });
      return Object.values(places).map(([x, y]) => moduleOf(picture, x, y)[0]);
    };
    const general = { qr_po_color: grey(11), qr_pi_color: grey(12), qr_timing_color: grey(13) };
    expect(await shades(general)).toEqual([11, 12, 11, 12, 11, 12, 13, 13]);
    expect(await shades({ ...general, ...Object.fromEntries(colours) })).toEqual([
      1, 2, 3, 4, 5, 6, 7, 8,
    ]);
  });

  it('colours the dots and the quiet zone', async () => {
    const picture = await pixels('A1', {
      ...plain,
      qr_color_dark: '#1f5fd0',
      qr_color_light: 'red',
    });
    expect([moduleOf(picture, 0, 0), moduleOf(picture, 1, 1)]).toEqual([BLUE, RED]);
    const { at } = await pixels('A1', { ...plain, qr_quiet_zone: 20, qr_quiet_zone_color: 'red' });
    expect([at(0.01, 0.5), at(0.09, 0.5), at(0.11, 0.11)]).toEqual([RED, RED, BLACK]);
  });

  it('shrinks and tints the dots of data', async () => {
    // This module is dark in every QR code.
    const small = await pixels('A1', { ...plain, qr_dotscale: 0.5 });
    expect([moduleOf(small, 8, 13), moduleOf(small, 8.4, 13)]).toEqual([BLACK, WHITE]);
    const tinted = (options) => pixels('A1', { ...plain, qr_auto_color: true, ...options });
    expect(moduleOf(await tinted({}), 8, 13)[0]).toBe(102);
    const chosen = await tinted({ qr_auto_color_dark: '#1f5fd0', qr_auto_color_light: 'red' });
    const row = Array.from({ length: 12 }, (_, index) => moduleOf(chosen, 8 + index, 13).join());
    expect(new Set(row)).toEqual(new Set([BLUE.join(), RED.join()]));
  });

  it('puts a logo in the middle, at its size', async () => {
    const { at } = await pixels('A1', {
      ...plain,
      qr_logo: png(),
      qr_logo_width: 40,
      qr_logo_height: 20,
    });
    expect([at(0.41, 0.46), at(0.59, 0.54)]).toEqual([RED, BLUE]);
    expect([at(0.39, 0.46), at(0.61, 0.54)]).not.toContainEqual(BLUE);
    const clear = '<svg width="9" height="9"/>';
    expect(
      (await pixels('A1', { ...plain, qr_logo: clear, qr_logo_background_color: 'red' })).at(
        0.5,
        0.5,
      ),
    ).toEqual(RED);
  });

  it('fades a background picture', async () => {
    const options = {
      ...plain,
      qr_dotscale: 0.5,
      qr_background_image: png(),
      qr_background_image_alpha: 0.2,
    };
    expect(moduleOf(await pixels('A1', options), 8.4, 9)).toEqual([255, 204, 204, 255]);
  });

  it.each([
    { qr_logo: png(40, 40) },
    { qr_dotscale: 0.6, qr_color_dark: 'navy', qr_po_color: 'maroon', qr_color_light: 'ivory' },
    { qr_background_image: png(), qr_background_image_alpha: 0.3, qr_auto_color: true },
    { qr_background_image: png(), qr_dotscale: 0.7 },
    { qr_logo: 'no-such-file.png' },
  ])('stays readable: %#', async (options) => {
    const address = 'https://example.com/tickets/1042';
    expect((await scanned(address, { type: 'qrcode', ...options }))?.text).toBe(address);
  });
});
