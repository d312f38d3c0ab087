import { shorten, type Finding } from '../diagnostics/finding.ts';
import type { TextEdit } from '../types.ts';
import type { DelimiterPair } from './delimiters.ts';
import { spansWithin, type Span } from './span.ts';
import { createTag, type Section, type Tag } from './tag.ts';

const INSIDE = '[^{}\\n\\uFFFF]{0,200}?';
const HANDLEBARS = new RegExp(
  `\\{\\{?~?\\s*#(each|if|unless|with)\\s+([\\p{L}_(!]${INSIDE})\\s*~?\\}\\}?`,
  'uy',
);
const UNESCAPED = new RegExp(`\\{\\{\\{\\s*(${INSIDE})\\s*\\}\\}\\}`, 'y');
const JINJA = new RegExp(`\\{%(?:-|p\\b|tr\\b)?\\s*(\\w+)\\s*(${INSIDE})\\s*-?%\\}`, 'y');
const ALIASED = /^(.*?)\s+as\s+\|?(\w+)/;

/** What a tag of another template language comes to in ours. */
interface Translation {
  dialect: string;
  role: Tag['role'];
  /** The keyword that both ends of a section share. */
  label: string;
  /** Our tag without its delimiters, if there is one. */
  ours?: string;
  /** The name that a loop gives its item. */
  alias?: string;
}

function matchAt(pattern: RegExp, source: string, start: number): string[] | undefined {
  pattern.lastIndex = start;
  return pattern.exec(source) ?? undefined;
}

function withOurOperators(condition: string): string {
  return condition.replace(/"[^"]*"|'[^']*'|\b(and\b|or\b|not )/g, (match, word?: string) => {
    if (word === undefined) return match;
    return { and: '&&', or: '||' }[word] ?? '!';
  });
}

function fromHandlebars(keyword: string, subject: string): Translation {
  const [, list = subject, alias] = ALIASED.exec(subject) ?? [];
  const ours = (keyword === 'unless' ? '^' : '#') + list;
  return { dialect: 'Handlebars', role: 'open', label: keyword, ours, alias };
}

function fromJinja(keyword: string, rest: string): Translation {
  const dialect = 'Jinja or Liquid';
  const [, alias, list] = /^(\w+)\s+in\s+(.+)$/.exec(rest) ?? [];
  if (keyword === 'for')
    return { dialect, role: 'open', label: keyword, ours: list && `#${list}`, alias };
  if (keyword === 'if' || keyword === 'unless') {
    const ours = (keyword === 'if' ? '#' : '^') + withOurOperators(rest);
    return { dialect, role: 'open', label: keyword, ours };
  }
  if (/^end(for|if|unless)$/.test(keyword))
    return { dialect, role: 'close', label: keyword.slice(3), ours: '/' };
  return { dialect, role: 'content', label: keyword };
}

function translateAt(source: string, start: number): [string, Translation] | undefined {
  const [block, keyword = '', subject = ''] = matchAt(HANDLEBARS, source, start) ?? [];
  if (block) return [block, fromHandlebars(keyword, subject)];
  const [statement, word = '', rest = ''] = matchAt(JINJA, source, start) ?? [];
  if (statement) return [statement, fromJinja(word, rest)];
  const [unescaped, name] = matchAt(UNESCAPED, source, start) ?? [];
  if (!unescaped || !name) return undefined;
  return [unescaped, { dialect: 'Handlebars', role: 'content', label: name, ours: `@${name}` }];
}

/** The tag of Handlebars, Jinja or Liquid that starts here, if any. It is a mistake, with ours as the fix. */
export function foreignTagAt(
  source: string,
  start: number,
  { open, close }: DelimiterPair,
): Tag | undefined {
  const [text, translation] = translateAt(source, start) ?? [];
  if (!text || !translation) return undefined;
  const { dialect, role, label, alias } = translation;
  const span = { start, end: start + text.length };
  const ours = translation.ours && open + translation.ours + close;
  const remedy = ours
    ? `Write ${shorten(ours)}${label === 'if' && role === 'open' ? ', or for a list test its .length' : ''}.`
    : `Use ${open}#name${close} for a loop or a condition, and ${open}^name${close} for its opposite.`;
  // Our # loops over a list that their "if" only tests, and our items have no name to tell them apart by.
  const needsReview = label === 'if' || alias !== undefined;
  const problem: Finding = {
    code: 'other-dialect',
    message: `${shorten(text)} is how ${dialect} spells it. ${remedy}`,
    span,
    fixes: ours
      ? [{ title: `Change to ${shorten(ours)}`, edits: [{ ...span, text: ours }], needsReview }]
      : [],
  };
  const foreign = { ours: translation.ours, alias };
  return Object.assign(createTag(span, text, role, label, label), { problem, foreign });
}

/** Our loops have no name for the item: `item.price` becomes `price`, and `item` becomes `this`. */
function withoutAlias(text: string, alias: string): string {
  const use = new RegExp(`"[^"]*"|'[^']*'|(?<![\\w.])${alias}(\\.|\\b)`, 'g');
  return text.replace(use, (match, dot?: string) => {
    if (dot === undefined) return match;
    return dot ? '' : 'this';
  });
}

function replacing({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

/** Makes one mistake, with one fix, of a foreign section's opening tag, its `else` and its end. */
export function joinForeignSections(
  sections: Section[],
  tags: Tag[],
  { open, close }: DelimiterPair,
): void {
  for (const section of sections.toReversed()) {
    const { foreign, problem } = section.open;
    const edits = problem?.fixes?.[0]?.edits;
    if (!foreign?.ours || !problem || !edits) continue;

    const inside = spansWithin(tags, section.extent);
    if (inside.some((tag) => tag.foreign && /^els?e?if$/.test(tag.label))) problem.fixes = [];
    const opposite = (foreign.ours.startsWith('#') ? '^' : '#') + foreign.ours.slice(1);
    for (const tag of inside) {
      const rewritten = foreign.alias ? withoutAlias(tag.text, foreign.alias) : tag.text;
      if (tag.role === 'content' && tag.label === 'else') {
        edits.push(replacing(tag, `${open}/${close}${open}${opposite}${close}`));
        // With neither a problem nor an expression it stays as typed, and no outer section claims it.
        Object.assign(tag, { problem: undefined, expression: undefined, label: '' });
      } else if (rewritten !== tag.text) {
        edits.push(replacing(tag, rewritten));
      }
    }
    edits.push(replacing(section.close, `${open}/${close}`));
    problem.related = [{ message: 'The section closes here.', span: section.close }];
    section.close.problem = undefined;
  }
}
