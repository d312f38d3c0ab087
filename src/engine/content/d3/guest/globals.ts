/**
 * The scripts of this folder run inside QuickJS, so they are text. This one comes before the libraries. It gives a
 * fixed clock in UTC, seeded chance, timers that take no real time, and what a browser has but the language lacks.
 */
export const GLOBALS = String.raw`
const clock = { elapsed: 0, timers: new Map(), lastId: 0 };

{
  const START = Date.UTC(2000, 0, 1);
  const RealDate = Date;
  const { parse, prototype } = RealDate;
  const HAS_ZONE = /^[+-]?\d{4,6}(-\d\d){0,2}$|\dZ$|:\d\d(\.\d+)? ?[+-]\d\d|\b(Z|GMT|UTC?|[ECMP][SD]T)\b/i;

  const parseInUtc = (value) => {
    const text = String(value).trim();
    if (HAS_ZONE.test(text)) return parse(text);
    return parse(text + (/\dT\d/.test(text) ? 'Z' : ' GMT'));
  };
  const timeOf = (parts) => {
    if (parts.length === 0) return START + clock.elapsed;
    if (parts.length > 1) return RealDate.UTC(...parts);
    return typeof parts[0] === 'string' ? parseInUtc(parts[0]) : parts[0];
  };

  globalThis.Date = function Date(...parts) {
    if (!new.target) return new Date().toString();
    return Reflect.construct(RealDate, [timeOf(parts)], new.target);
  };
  Object.assign(Date, { prototype, UTC: RealDate.UTC, parse: parseInUtc, now: () => timeOf([]) });
  prototype.constructor = Date;

  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (/^[gs]etUTC/.test(name)) prototype[name.replace('UTC', '')] = prototype[name];
  }
  const worded = (pattern) =>
    function () {
      return this.toUTCString().replace(/^(\w+), (\d+) (\w+) (\S+) (\S+) GMT$/, pattern);
    };
  prototype.toString = worded('$1 $3 $2 $4 $5 GMT+0000');
  prototype.toDateString = worded('$1 $3 $2 $4');
  prototype.toTimeString = worded('$5 GMT+0000');
  prototype.getTimezoneOffset = () => 0;
  prototype.getYear = function () {
    return this.getFullYear() - 1900;
  };
  delete prototype.setYear;
}

{
  let state = 20000101;
  Math.random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

{
  const schedule = (repeats) => (callback, delay, ...values) => {
    const wait = Math.max(1, Number(delay) || 0);
    const run = () => callback(...values);
    clock.timers.set(++clock.lastId, { run, wait, repeats, due: clock.elapsed + wait });
    return clock.lastId;
  };
  globalThis.setTimeout = globalThis.setImmediate = schedule(false);
  globalThis.setInterval = schedule(true);
  globalThis.clearTimeout = globalThis.clearInterval = (id) => void clock.timers.delete(id);
  globalThis.performance = { now: () => clock.elapsed };
}

{
  const ask = formatInLocale;
  delete globalThis.formatInLocale;
  const format = (method, value, locale, options) =>
    ask(JSON.stringify({ method, value: String(Number(value)), locale: locale ?? defaultLocale, options }));
  const formatter = (method) =>
    function (locale, options) {
      return { format: (value) => format(method, value, locale, options) };
    };
  globalThis.Intl = { NumberFormat: formatter('number'), DateTimeFormat: formatter('toLocaleDateString') };
  Number.prototype.toLocaleString = function (locale, options) {
    return format('number', this, locale, options);
  };
  for (const method of ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']) {
    Date.prototype[method] = function (locale, options) {
      return format(method, this, locale, options);
    };
  }
}

{
  const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
  globalThis.atob = (text) => {
    let [bytes, held, count] = ['', 0, 0];
    for (const digit of String(text).replace(/[\s=]/g, '')) {
      held = (held << 6) | DIGITS.indexOf(digit);
      count += 6;
      if (count >= 8) bytes += String.fromCharCode((held >> (count -= 8)) & 255);
    }
    return bytes;
  };
  globalThis.btoa = (bytes) =>
    String(bytes).replace(/[^]{1,3}/g, (group) => {
      const held = (group.charCodeAt(0) << 16) | (group.charCodeAt(1) << 8) | group.charCodeAt(2);
      const digits = [18, 12, 6, 0].map((shift) => DIGITS[(held >> shift) & 63]);
      return digits.slice(0, group.length + 1).join('').padEnd(4, '=');
    });
}

globalThis.defaultLocale = 'en-US';
globalThis.global = globalThis;
globalThis.structuredClone = (value) => JSON.parse(JSON.stringify(value));
globalThis.console = new Proxy({}, { get: () => () => {} });
globalThis.fetch = () => {
  throw new Error('D3 code has no network. Give it what it needs as data');
};
`;
