import { compile } from '../src/engine/index.ts';
import { applyEdits } from '../src/engine/syntax/edits.ts';
import { textFile } from './text.ts';

export const order = {
  number: 'A-1',
  placed: '2027-03-09',
  total: 30,
  paid: true,
  note: null,
  returns: [],
  tags: ['red', 'new'],
  customer: { name: 'Ada', city: 'Leeds', 'Zip code': 'LS1' },
  items: [
    { title: 'Lamp', price: 10, kind: 'home', maker: { country: 'SE' } },
    { title: 'Desk', price: 20, kind: 'office', maker: { country: 'DK' } },
  ],
};

/** `template` is the text of a plain-text template, or a file. */
export async function lint(template, input = {}, options = {}) {
  const file = typeof template === 'string' ? textFile('template.txt', template) : template;
  return (await compile(file, options)).lint(input);
}

/** All but the hints about unused data, which nearly every small case has. */
export async function findings(template, input = {}, options = {}) {
  const diagnostics = await lint(template, input, options);
  return diagnostics.filter(({ code }) => code !== 'unused-data');
}

export function brief(diagnostics) {
  return diagnostics.map(({ code, location }) => `${code} at ${location.excerpt}`);
}

export function fixed(text, diagnostic) {
  return diagnostic.fixes[0] && applyEdits(text, diagnostic.fixes[0].edits);
}
