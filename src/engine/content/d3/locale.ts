interface Request {
  method: string;
  value: string;
  locale: string;
  options?: object;
}

/** Stands in for `Intl`, which QuickJS lacks. It is the one function that D3 code can reach: JSON in, text out. */
export function formatInLocale(json: string): string {
  const { method, value, locale, options } = JSON.parse(json) as Request;
  // Without the second, an unknown locale would fall back on the machine's own.
  const locales = [locale, 'en-US'].flat();
  if (method === 'number') return Number(value).toLocaleString(locales, options);
  const date = new Date(Number(value));
  const inUtc = { timeZone: 'UTC', ...options };
  if (method === 'toLocaleDateString') return date.toLocaleDateString(locales, inUtc);
  if (method === 'toLocaleTimeString') return date.toLocaleTimeString(locales, inUtc);
  return date.toLocaleString(locales, inUtc);
}
