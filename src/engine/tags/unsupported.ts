import type { Spelling, TagDefinition } from './definition.ts';

function prefixed(...prefixes: string[]): Spelling[] {
  return prefixes.map((prefix) => ({ prefix }));
}

function notYet(name: string, spellings: Spelling[], more?: Partial<TagDefinition>): TagDefinition {
  const reason = `${name} tags aren't supported yet. Remove the tag, or render this template on an AOP server.`;
  return { name, spellings, whyUnsupported: () => reason, ...more };
}

function otherProgram(program: string, spellings: Spelling[]): TagDefinition {
  const reason = `this tag belongs in ${program} templates, which Galley doesn't read. Remove it.`;
  return { name: program, spellings, takesAnyText: true, whyUnsupported: () => reason };
}

/** AOP tags that are recognised, so that they get a true message and their sections pair up. */
export const unsupportedTags: TagDefinition[] = [
  notYet('picture', prefixed('%')),
  notYet('barcode', prefixed('|')),
  notYet('HTML content', prefixed('_')),
  notYet('Markdown content', [{ prefix: '_', suffix: '_' }]),
  notYet('text style', prefixed('style')),
  notYet('cell style', [{ suffix: '$' }]),
  notYet('cell span', [{ suffix: '#', needsPath: true }]),
  notYet('right-to-left', prefixed('<')),
  notYet('merging loop', prefixed('##', '='), { opensSection: true }),
  notYet('label sheet', [{ prefix: '-', needsPath: true }]),
  notYet('hyperlink', prefixed('*', '*auto')),
  notYet('internal link', prefixed('link', '*link', 'target', '*target'), { takesId: true }),
  notYet('footnote', [{ prefix: '+', needsPath: true }]),
  notYet('table of contents', prefixed('~')),
  notYet('page break', prefixed('?')),
  notYet('watermark', prefixed('watermark')),
  notYet('sub-template', prefixed('?include', '?pdfinclude'), { takesAnyText: true }),
  notYet('embedded document', prefixed('?embed', '?insert')),
  notYet('form field', prefixed('?form')),
  notYet('chart', prefixed('$', 'aopchart')),
  notYet('D3', prefixed('$d3', '?d3')),
  notYet('report', prefixed('&'), { takesAnyText: true }),
  notYet('calendar', prefixed('?CALENDAR'), { takesAnyText: true }),
  otherProgram('Excel', prefixed('>', 'tbox', 'freeze', 'protect', 'validate')),
  otherProgram('PowerPoint', [{ prefix: 'hide' }, { suffix: '?', needsPath: true }]),
];
