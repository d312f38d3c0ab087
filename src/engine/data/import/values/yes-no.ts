const YES =
  /^(true|yes|y|t|x|1|on|ja|j|wahr|waar|oui|vrai|s[iíì]|sim|vero|verdadero|verdadeiro|tak|да|[✓✔☑☒])$/iu;
const NO =
  /^(false|no|n|f|0|off|nein|nee|nej|nei|falsch|onwaar|non|faux|não|falso|nie|нет|[-–✗✘☐])$/iu;

/** What spreadsheets write for their own two values. */
const LOGICAL = /^(true|false|wahr|falsch|vrai|faux|verdadero|verdadeiro|vero|falso|onwaar|waar)$/i;

export function readYesNo(text: string): boolean | undefined {
  if (YES.test(text)) return true;
  return NO.test(text) ? false : undefined;
}

export function isLogical(text: string): boolean {
  return LOGICAL.test(text);
}
