import type { TagFacts } from '../../analysis/facts.ts';
import { withClosingTag } from '../../analysis/respell.ts';
import { isUnknown } from '../../data/schema/shape.ts';
import { shorten } from '../../diagnostics/finding.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { LintContext, Rule, RuleFinding } from '../rule.ts';

const LOOP = /^d\.([\w.]+?)\[i(\s*\+\s*1)?\]\.?(.*)$/;

function report({ tag }: TagFacts, { analysis }: LintContext): RuleFinding {
  const { open, close } = analysis.parsed.delimiters;
  const start = `${shorten(tag.text)} is how Carbone spells it.`;
  const base = {
    code: 'other-dialect',
    span: tag,
    covers: [tag] as Tag[],
    severity: tag.problem ? 'error' : 'warning',
  } as const;
  const [, list, , field = ''] = LOOP.exec(tag.subject) ?? [];
  if (list) {
    const loop = `${open}#${list}${close}${open}${field || '.'}${close}${open}/${list}${close}`;
    return {
      ...base,
      message: `${start} Write a loop, as in ${shorten(loop)}, and remove the row with [i+1].`,
    };
  }
  const at = tag.start + tag.text.indexOf('d.');
  const edits = withClosingTag(
    [{ start: at, end: at + 2, text: '' }],
    tag,
    analysis.blocks.openedBy(tag)?.close,
  );
  const ours = shorten(tag.text.replace('d.', ''));
  if (tag.problem ?? !tag.subject.startsWith('d.'))
    return {
      ...base,
      message: `${start} Leave out the "d.", and write a formatter as a filter, as in ${open}price|format:"990D00"${close}.`,
    };
  return {
    ...base,
    message: `${start} Write ${ours}.`,
    fixes: [{ title: `Change to ${ours}`, edits }],
  };
}

/** `{d.name}` is a valid path, so only the data can tell. Without data, a template in which every tag starts so does. */
export const carboneSpelling: Rule = {
  check(context) {
    const { facts, root } = context.analysis;
    const looksSo = ({ tag }: TagFacts): boolean => tag.subject.startsWith('d.') && !tag.isInCode;
    const isAllSo = isUnknown(root) && facts.every(looksSo);
    const unknown = new Set(
      context.unknownNames.filter(({ cause }) => cause === 'carbone').map((name) => name.facts),
    );
    const isUnparsed = (other: TagFacts): boolean =>
      looksSo(other) && other.tag.problem?.code === 'bad-expression' && !root.fields.has('d');
    return facts
      .filter((other) => isAllSo || unknown.has(other) || isUnparsed(other))
      .map((other) => report(other, context));
  },
};
