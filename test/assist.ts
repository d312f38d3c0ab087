import { Session } from '../src/worker/session.ts';
import { textFile } from './text.ts';

const asText = (value) => (typeof value === 'string' ? value : JSON.stringify(value, null, 2));

export async function openSession(file, { data = {}, schema = '', delimiters = '{ }' } = {}) {
  const session = new Session();
  await session.open(file, { delimiters, dropTagLines: false, locale: 'en-US', timeZone: '' });
  session.setData(asText(data));
  session.setSchema(asText(schema));
  return session;
}

/** Opens a text template in which ‸ marks the caret. */
export async function atCaret(marked, input = {}) {
  const text = marked.replace('‸', '');
  const session = await openSession(textFile(`template.${input.ending ?? 'txt'}`, text), input);
  return { session, text, caret: { source: 'template', offset: marked.indexOf('‸') } };
}
