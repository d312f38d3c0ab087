import { instantOf, parseDateTime } from '../../evaluate/dates/date-time.ts';
import { ContentError } from '../resources.ts';

/** The options of the tag that the payload is for. */
export interface PayloadOptions {
  text(name: string): string | undefined;
  flag(name: string): boolean | undefined;
  report(error: ContentError): void;
}

type Payload = (value: string, options: PayloadOptions) => string;
type Field = [name: string, value: string | undefined];

function given(fields: Field[]): [string, string][] {
  return fields.flatMap(([name, value]): [string, string][] => (value ? [[name, value]] : []));
}

/** For MeCard and Wi-Fi, which share a syntax. */
function escapeCard(text = ''): string {
  return text.replace(/[\\;,:"]/g, '\\$&');
}

function card(prefix: string, fields: Field[]): string {
  return `${prefix}:${given(fields)
    .map(([name, value]) => `${name}:${value};`)
    .join('')};`;
}

/** For vCard and iCalendar, which share a syntax. */
function escapeLine(text = ''): string {
  return text.replace(/[\\;,]/g, '\\$&').replace(/\r\n?|\n/g, '\\n');
}

function lines(kind: string, fields: Field[]): string {
  const all = given([['BEGIN', kind], ...fields, ['END', kind]]);
  return all.map(([name, value]) => `${name}:${value}`).join('\r\n');
}

function percentEncode(text: string): string {
  // A lone half of a surrogate pair would make encodeURIComponent throw.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

function phoneNumber(text: string): string {
  return percentEncode(text.replace(/^tel:|\s/gi, '')).replace(/%2[BC]/g, decodeURIComponent);
}

function mailboxes(text = ''): string {
  const list = text.trim().replace(/\s*[,;]\s*/g, ',');
  return percentEncode(list).replace(/%40|%2C/g, decodeURIComponent);
}

/** AOP's manual and its client libraries spell this option differently. */
function lastName(options: PayloadOptions, prefix: string): string | undefined {
  return options.text(`${prefix}_lastname`) ?? options.text(`${prefix}_last_name`);
}

/** `20310514` for a day, `20310514T093000` for a local time, and with a `Z` for an instant. */
function compactDate(options: PayloadOptions, option: string): string | undefined {
  const text = options.text(option)?.trim();
  if (text === undefined || /^\d{8}(T\d{6}Z?)?$/.test(text)) return text;
  const date = parseDateTime(text);
  if (!date) {
    const message =
      'is not a date, so the code leaves it out. Write it as 2031-05-14 or 2031-05-14T09:30.';
    options.report(new ContentError(message, { option }));
    return undefined;
  }
  const digits = new Date(instantOf(date)).toISOString().replace(/[-:]|\..*/g, '');
  if (!text.includes(':')) return digits.slice(0, 8);
  return date.offset === undefined ? digits : `${digits}Z`;
}

function coordinate(text: string, most: number, option?: string): string {
  const number = text.trim().replace(',', '.').replace(/^\+/, '');
  if (/^-?\d+(\.\d+)?$/.test(number) && Math.abs(Number(number)) <= most) return number;
  throw new ContentError(`has to be a number from -${most} to ${most}, for a location.`, {
    option,
  });
}

const wifi: Payload = (network, options) => {
  const password = options.text('wifi_password');
  const encryption = options.text('wifi_encryption') ?? (password ? 'WPA' : 'nopass');
  return card('WIFI', [
    ['T', escapeCard(encryption)],
    ['S', escapeCard(network)],
    ['P', escapeCard(password)],
    ['H', options.flag('wifi_hidden') ? 'true' : undefined],
  ]);
};

const email: Payload = (address, options) => {
  const query = given([
    ['cc', mailboxes(options.text('email_cc'))],
    ['bcc', mailboxes(options.text('email_bcc'))],
    ['subject', percentEncode(options.text('email_subject') ?? '')],
    ['body', percentEncode(options.text('email_body')?.replace(/\r\n?|\n/g, '\r\n') ?? '')],
  ]).map(([name, value], index) => `${index === 0 ? '?' : '&'}${name}=${value}`);
  return `mailto:${mailboxes(address.replace(/^mailto:/i, ''))}${query.join('')}`;
};

const vCard: Payload = (firstName, options) => {
  const [first, last] = [escapeLine(firstName), escapeLine(lastName(options, 'vcard'))];
  return lines('VCARD', [
    ['VERSION', '3.0'],
    ['N', `${last};${first};;;`],
    ['FN', `${first} ${last}`.trim()],
    ['EMAIL', escapeLine(options.text('vcard_email'))],
    ['URL', options.text('vcard_website')?.trim().replace(/\s/g, percentEncode)],
  ]);
};

const meCard: Payload = (firstName, options) => {
  const field = (name: string): string => escapeCard(options.text(`me_card_${name}`));
  const names = [lastName(options, 'me_card'), firstName].filter(Boolean);
  return card('MECARD', [
    ['N', names.map((name) => escapeCard(name)).join(',')],
    ['NICKNAME', field('nickname')],
    ['TEL', field('contact_primary')],
    ['TEL', field('contact_secondary')],
    ['TEL', field('contact_tertiary')],
    ['EMAIL', field('email')],
    ['URL', field('website')],
    ['BDAY', compactDate(options, 'me_card_birthday')?.slice(0, 8)],
    ['NOTE', field('notes')],
  ]);
};

const location: Payload = (latitude, options) => {
  const longitude = options.text('geolocation_longitude');
  if (longitude === undefined)
    throw new ContentError(
      'is a latitude with no longitude. Add the option geolocation_longitude.',
    );
  const altitude = options.text('geolocation_altitude');
  const numbers = [coordinate(latitude, 90), coordinate(longitude, 180, 'geolocation_longitude')];
  if (altitude !== undefined) numbers.push(coordinate(altitude, 100_000, 'geolocation_altitude'));
  return `geo:${numbers.join(',')}`;
};

const event: Payload = (summary, options) => {
  const moment = (name: string, option: string): Field => {
    const date = compactDate(options, option);
    return [date?.length === 8 ? `${name};VALUE=DATE` : name, date];
  };
  return lines('VEVENT', [
    ['SUMMARY', escapeLine(summary)],
    moment('DTSTART', 'event_startdate'),
    moment('DTEND', 'event_enddate'),
  ]);
};

const PAYLOADS: Record<string, Payload> = {
  qr_wifi: wifi,
  qr_telephone: (number) => `tel:${phoneNumber(number)}`,
  // All that follows the second colon is the message, so it needs no escaping.
  qr_sms: (number, options) => `SMSTO:${phoneNumber(number)}:${options.text('sms_body') ?? ''}`,
  qr_email: email,
  qr_url(address) {
    const encoded = address.trim().replace(/\s/g, percentEncode);
    return /^[a-z][a-z\d+-]*:(?!\d+(\/|$))/i.test(encoded) ? encoded : `https://${encoded}`;
  },
  qr_vcard: vCard,
  qr_me_card: meCard,
  qr_geolocation: location,
  qr_event: event,
};

export const payloadTypes: readonly string[] = Object.keys(PAYLOADS);

/** The text that a barcode of this type holds. It may throw a `ContentError`. */
export function payloadOf(type: string, value: string, options: PayloadOptions): string {
  return PAYLOADS[type]?.(value, options) ?? value;
}
