import type { Spelling, TagDefinition } from './definition.ts';

function prefixed(...prefixes: string[]): Spelling[] {
  return prefixes.map((prefix) => ({ prefix }));
}

function otherProgram(program: string, spellings: Spelling[]): TagDefinition {
  const reason = `this tag belongs in ${program} templates, which Galley doesn't read. Remove it.`;
  return { name: program, spellings, takesAnyText: true, whyUnsupported: () => reason };
}

/** AOP tags that are recognised, so that they get a true message, their sections pair up and their data is checked. */
export const unsupportedTags: TagDefinition[] = [
  otherProgram('Excel', prefixed('>', 'tbox', 'freeze', 'protect', 'validate')),
  otherProgram('PowerPoint', [{ prefix: 'hide' }, { suffix: '?', needsPath: true }]),
];
