import { shorten, type Finding } from '../../diagnostics/finding.ts';
import { closestName } from '../../diagnostics/spelling.ts';
import type { Interpreter } from '../../evaluate/interpreter.ts';
import type { FormatName } from '../../formats/format.ts';
import { readTemplate } from '../../formats/index.ts';
import { GalleyError } from '../../galley-error.ts';
import { straightenQuotes } from '../../syntax/characters.ts';
import { delimiterPair } from '../../syntax/delimiters.ts';
import { problemsOf, type ParsedTemplate } from '../../syntax/parse.ts';
import { contains } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import { includeTag } from '../../tags/include.ts';
import type { NamedFile } from '../../types.ts';
import { ContentError, PENDING, type Resources } from '../resources.ts';
import { Entrance, linksOf, type SubTemplate } from './sub-template.ts';

function includesIn({ tags }: ParsedTemplate): Tag[] {
  return tags.filter((tag) => tag.definition === includeTag && !tag.problem);
}

function nameIn({ subject }: Tag): string {
  const isQuoted = /^(["']).*\1$/.test(straightenQuotes(subject));
  return (isQuoted ? subject.slice(1, -1) : subject).replaceAll('\u00A0', ' ');
}

function withoutEnding(name: string): string {
  return name.replace(/^.*[\\/]|\.[^.]*$/g, '');
}

function missingFile(tag: Tag, { surroundings }: Resources): Finding {
  const name = nameIn(tag);
  const names = (surroundings.files ?? []).map((file) => withoutEnding(file.name));
  const meant = closestName(withoutEnding(name), names);
  const remedy = meant ? `Did you mean "${meant}"?` : 'Add the file, or correct the name.';
  return {
    code: 'missing-file',
    severity: 'error',
    message: `The project has no sub-template "${shorten(name)}". ${remedy}`,
    span: tag,
  };
}

async function compileFile(file: NamedFile, { surroundings }: Resources): Promise<SubTemplate> {
  const { delimiters, dropTagLines = false } = surroundings;
  try {
    const document = await readTemplate(file);
    const program = document.compile({ delimiters: delimiterPair(delimiters), dropTagLines });
    return { name: file.name, document, program };
  } catch (error) {
    throw error instanceof GalleyError ? new ContentError(error.message) : error;
  }
}

/** The sub-template that a tag names, or why there is none; nothing while it is being loaded. */
function lookUp(
  tag: Tag,
  into: FormatName,
  resources: Resources,
): SubTemplate | Finding | undefined {
  const name = nameIn(tag);
  const file = resources.file(`${name}.${into}`) ?? resources.file(name);
  if (!file) return missingFile(tag, resources);
  try {
    const template = resources.get('sub-template', file.name, () => compileFile(file, resources));
    if ([into, 'txt'].includes(template.document.format)) return template;
    const message = `${file.name} can't be included in a .${into} template. Save it as .${into}.`;
    return { code: 'bad-content', severity: 'error', message, span: tag };
  } catch (error) {
    if (error === PENDING) return undefined;
    if (!(error instanceof ContentError)) throw error;
    return { code: 'bad-content', severity: 'error', message: error.message, span: tag };
  }
}

/** Links the tag and all that it leads to, each sub-template once. */
function linkFrom(entrance: Entrance, format: FormatName, resources: Resources): void {
  const seen = new Set<SubTemplate>();
  function link(tag: Tag, within: SubTemplate | undefined): void {
    const into = within?.document.format ?? format;
    const found = lookUp(tag, into, resources);
    if (!found) return;
    if ('code' in found) {
      entrance.report(found, within);
      return;
    }
    linksOf(resources).set(tag, { template: found, into });
    if (seen.has(found)) return;
    seen.add(found);
    for (const problem of problemsOf(found.program.parsed)) entrance.report(problem, found);
    for (const inner of includesIn(found.program.parsed)) link(inner, found);
  }
  link(entrance.tag, undefined);
}

/** A chain of includes that comes back on itself with no section to end it, whatever the data. */
function findEndlessChain(start: Tag, resources: Resources): SubTemplate[] | undefined {
  const seen = new Set<SubTemplate>();
  function follow(tag: Tag, chain: SubTemplate[]): SubTemplate[] | undefined {
    const template = linksOf(resources).get(tag)?.template;
    if (template && chain.includes(template)) return [...chain, template];
    if (!template || seen.has(template)) return undefined;
    seen.add(template);
    const { parsed } = template.program;
    return includesIn(parsed)
      .filter((inner) => !parsed.sections.some(({ extent }) => contains(extent, inner)))
      .map((inner) => follow(inner, [...chain, template]))
      .find(Boolean);
  }
  return follow(start, []);
}

/**
 * Finds the sub-templates of a template before a pass, and reports what is wrong with them whether or
 * not the data leads to their tags. Afterwards `linksOf(resources)` has each tag's parsed sub-template.
 */
export function linkSubTemplates(
  parsed: ParsedTemplate,
  resources: Resources,
  interpreter: Interpreter,
): void {
  for (const tag of includesIn(parsed)) {
    const entrance = new Entrance(tag, interpreter);
    linkFrom(entrance, parsed.format, resources);
    const endless = findEndlessChain(tag, resources);
    if (endless) entrance.reportTooDeep(endless);
  }
}
