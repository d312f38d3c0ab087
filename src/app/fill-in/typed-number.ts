function decimalMarkOf(locale: string): string {
  return (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

/** A number of the data, with the decimal mark of the person who reads it. */
export function showNumber(text: string, locale: string): string {
  return /^-?\d+\.\d+$/.test(text) ? text.replace('.', decimalMarkOf(locale)) : text;
}

/**
 * What was typed as a JSON number, or nothing if it is none. The other mark is read as grouping where it
 * parts thousands, and else as a decimal mark, since phones offer only one of the two.
 */
export function readNumber(typed: string, locale: string): string | undefined {
  const mark = decimalMarkOf(locale);
  const other = mark === '.' ? ',' : '.';
  const text = typed.replace(/[\s'’]/g, '').replace('−', '-');
  const isGrouped = new RegExp(`^[+-]?[1-9]\\d{0,2}([${other}]\\d{3})+([${mark}]\\d*)?$`).test(
    text,
  );
  const plain = isGrouped ? text.replaceAll(other, '') : text;
  const [, sign, whole = '', fraction = ''] = /^(?:(-)|\+)?(\d*)(?:[.,](\d*))?$/.exec(plain) ?? [];
  if (whole === '' && fraction === '') return undefined;
  return `${sign ?? ''}${whole.replace(/^0+/, '') || '0'}${fraction && `.${fraction}`}`;
}
