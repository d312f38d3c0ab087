/** Writes the Word templates in public/examples, whose XML is easier to review here than in a zip. */
import { writeFileSync } from 'node:fs';
import { invoice } from './invoice.ts';
import { letter } from './letter.ts';
import { paragraph } from './markup.ts';
import { wordFile, type WordTemplate } from './word-file.ts';

const blank: WordTemplate = {
  accent: '23407A',
  header: paragraph('', 'Header'),
  body: [paragraph('{title}', 'Title'), paragraph('Dear {name},'), paragraph('')],
  footer: paragraph('', 'Header'),
};

for (const [name, template] of Object.entries({ letter, invoice, blank })) {
  writeFileSync(new URL(`../../public/examples/${name}.docx`, import.meta.url), wordFile(template));
}
