/** Writes the Word templates in public/examples, whose XML is easier to review here than in a zip. */
import { writeFileSync } from 'node:fs';
import { catalogue, cataloguePictures } from './catalogue.ts';
import { contract, contractTerms } from './contract.ts';
import { invoice } from './invoice.ts';
import { labels } from './labels.ts';
import { letter } from './letter.ts';
import { paragraph } from './markup.ts';
import { quarterly } from './quarterly.ts';
import { wordFile, type WordTemplate } from './word-file.ts';

const blank: WordTemplate = {
  accent: '23407A',
  header: paragraph('', 'Header'),
  body: [paragraph('{title}', 'Title'), paragraph('Dear {name},'), paragraph('')],
  footer: paragraph('', 'Header'),
};

function write(name: string, content: Uint8Array | string): void {
  writeFileSync(new URL(`../../public/examples/${name}`, import.meta.url), content);
}

const templates = {
  letter,
  invoice,
  labels,
  catalogue,
  contract,
  'contract-terms': contractTerms,
  quarterly,
  blank,
};
for (const [name, template] of Object.entries(templates)) write(`${name}.docx`, wordFile(template));
for (const [name, picture] of Object.entries(cataloguePictures)) write(name, picture);
