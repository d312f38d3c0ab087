/** Where a made-up value goes. Its names decide what it looks like. */
export interface SamplePlace {
  name: string;
  /** The name of the object or list that holds it. */
  holder: string;
  /** Differs from item to item of a list. */
  index: number;
}

const PEOPLE = ['Nadia Ferreira', 'Owen Marsh', 'Keiko Brandt', 'Samuel Adeyemi', 'Lucia Novak'];
const COMPANIES = ['Fernhill Supply Co.', 'Blue Heron Studio', 'Copperfield Logistics'];
const THINGS = ['Oak desk', 'Reading lamp', 'Wool rug', 'Bookshelf', 'Wall clock'];
const DATES = ['2027-03-09', '2027-04-14', '2027-05-21', '2027-06-02', '2027-07-18'];
const LATER = /\b(due|deadline|until|expiry|expires|renews)\b|\bend(s| date)/;
const LATER_DATES = DATES.map((date) =>
  date.replace(/-0(\d)-/, (_month, digit: string) => `-0${Number(digit) + 1}-`),
);
const BIRTH = /\b(birthday|birth ?date|date of birth|dob|born)\b/;
const BIRTHDAYS = ['1984-06-21', '1992-11-03', '1975-02-14'];
const E_MAILS = PEOPLE.map((person) => `${person.toLowerCase().replace(' ', '.')}@example.com`);
const ADDRESSES = ['https://example.com/', 'https://example.org/', 'https://example.net/'];

const FORMATS = new Map(
  Object.entries({
    date: DATES,
    'date-time': DATES.map((date) => `${date}T09:30:00Z`),
    time: ['09:30:00Z', '14:15:00Z'],
    duration: ['P14D', 'PT2H'],
    email: E_MAILS,
    uri: ADDRESSES,
    url: ADDRESSES,
    hostname: ['example.com'],
    ipv4: ['192.0.2.1'],
    ipv6: ['2001:db8::1'],
    uuid: ['5b1c7e52-0d4a-4c39-9f6e-2a8d31b7c640', 'c2f90a17-63be-4d05-8b72-e41f5d9a0c38'],
  }),
);

/** The first pattern that the words of a name match decides. */
const TEXTS: [RegExp, string[]][] = [
  [/\b(e ?mail)\b/, E_MAILS],
  [/\b(url|link|website|homepage)\b/, ADDRESSES],
  [/\b(phone|telephone|mobile|fax)\b/, ['(555) 010-2248', '(555) 010-7731', '(555) 010-9406']],
  [BIRTH, BIRTHDAYS],
  [LATER, LATER_DATES],
  [/\b(date|day|issued)\b| (at|on)$/, DATES],
  [/\b(first ?name|given name|forename)\b/, PEOPLE.map((person) => person.replace(/ .*/, ''))],
  [/\b(last ?name|family name|surname)\b/, PEOPLE.map((person) => person.replace(/.* /, ''))],
  [/\b(zip|postal|postcode)\b/, ['97205', '05401', '53703']],
  [/\b(city|town)\b/, ['Portland', 'Burlington', 'Madison']],
  [/\b(state|province|region)\b/, ['Oregon', 'Vermont', 'Wisconsin']],
  [/\bcountry\b/, ['United States']],
  [/\b(address|addr|street)\b/, ['27 Quarry Road', '310 Linden Street', '8 Harbor View']],
  [/\bcurrency\b/, ['USD']],
  [/\bstatus\b/, ['Open', 'In progress', 'Closed']],
  [/\b(category|department)\b/, ['Office', 'Office', 'Home']],
  [/\b(id|no|nr|number|code|ref|reference|sku)$/, ['A-1042', 'A-1043', 'A-1044', 'A-1045']],
  [
    /\b(description|notes?|comments?|remarks?|summary|message)$/,
    ['Delivered and set up on site', 'Made to order in two weeks', 'Includes a five-year warranty'],
  ],
  [/\b(company|organi[sz]ation|supplier|vendor|seller|employer|bank)\b/, COMPANIES],
  [/\b(prod|product|item|article|line|service)s?( name)?$/, THINGS],
  [
    /^ ?(full )?name$|\b(cust|customer|client|author|sender|recipient|owner|contact|manager|employee|member|user|person|people)s?( name)?$/,
    PEOPLE,
  ],
];

const NUMBERS: [RegExp, number[]][] = [
  [
    /\b(price|amount|cost|fee|total|subtotal|balance|salary|revenue|target|budget|sum)\b/,
    [249.5, 64.9, 180, 32.75],
  ],
  [/\b(rate|percent|percentage|tax|vat|discount)\b/, [8, 5, 12]],
  [/\bbirth year\b/, [1984, 1992, 1975]],
  [/\byear\b/, [2027, 2026, 2025]],
  [/\b(age)\b/, [34, 52, 27]],
  [/\b(id|no|nr|number)\b/, [1042, 1043, 1044, 1045]],
  [/\b(quantity|qty|count|units|hours|days|years|weight)\b/, [2, 5, 1, 12]],
];

const INITIALS = /\b(id|vat|iban|bic|ean|isbn|sku|po|qr|url|zip|pdf|vip)\b/g;

/** `first name` for `firstName`, `FIRST_NAME` and so on. */
export function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** A name as a heading: `First name`. */
export function labelOf(name: string): string {
  return wordsOf(name)
    .replace(INITIALS, (word) => word.toUpperCase())
    .replace(/^./u, (letter) => letter.toUpperCase());
}

function pick<T>(table: [RegExp, T[]][], words: string): T[] | undefined {
  return table.find(([pattern]) => pattern.test(words))?.[1];
}

/** Whether a field of this name usually holds an amount or a count. */
export function soundsNumeric(name: string): boolean {
  const words = wordsOf(name);
  return !pick(TEXTS, words) && pick(NUMBERS, words) !== undefined;
}

export function sampleText({ name, holder, index }: SamplePlace, format = ''): string {
  const words = wordsOf(name);
  const byName = pick(TEXTS, words === 'name' ? `${wordsOf(holder)} name` : words);
  const isOwnDate = format === 'date' && (BIRTH.test(words) || LATER.test(words));
  const choices = isOwnDate ? byName : (FORMATS.get(format) ?? byName);
  return (
    choices?.[index % choices.length] ??
    `${labelOf(words === 'name' ? `${holder} name` : name) || 'Text'}${index > 0 ? ` ${index + 1}` : ''}`
  );
}

export function sampleNumber({ name, index }: SamplePlace): number {
  const choices = pick(NUMBERS, wordsOf(name)) ?? [12, 7, 30, 4];
  return choices[index % choices.length] ?? 1;
}
