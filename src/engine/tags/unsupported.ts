import type { Spelling, TagDefinition } from './definition.ts';

type Details = Pick<TagDefinition, 'help'> & Partial<TagDefinition>;

function prefixed(...prefixes: string[]): Spelling[] {
  return prefixes.map((prefix) => ({ prefix }));
}

function notYet(name: string, spellings: Spelling[], details: Details): TagDefinition {
  const reason = `${name} tags aren't supported yet. Remove the tag, or render this template on an AOP server.`;
  return { name, spellings, whyUnsupported: () => reason, ...details };
}

function otherProgram(program: string, spellings: Spelling[]): TagDefinition {
  const reason = `this tag belongs in ${program} templates, which Galley doesn't read. Remove it.`;
  return { name: program, spellings, takesAnyText: true, whyUnsupported: () => reason };
}

/** AOP tags that are recognised, so that they get a true message, their sections pair up and their data is checked. */
export const unsupportedTags: TagDefinition[] = [
  notYet('PDF inclusion', prefixed('?pdfinclude'), { help: 'Another file, as pages of a PDF.' }),
  notYet('form field', prefixed('?form'), { help: 'A field of a PDF form.' }),
  otherProgram('Excel', prefixed('>', 'tbox', 'freeze', 'protect', 'validate')),
  otherProgram('PowerPoint', [{ prefix: 'hide' }, { suffix: '?', needsPath: true }]),
];
