import type { Block } from '../../analysis/blocks.ts';
import type { Finding } from '../../diagnostics/finding.ts';
import { Deadline } from '../../evaluate/deadline.ts';
import { Interpreter } from '../../evaluate/interpreter.ts';
import { resultNames } from '../../evaluate/section-step.ts';
import { isList } from '../../evaluate/values.ts';
import { limits, LimitError } from '../../limits.ts';
import { subexpressions, type Expression } from '../../syntax/expression.ts';
import { contains } from '../../syntax/span.ts';
import type { Tag } from '../../syntax/tag.ts';
import type { Rule } from '../rule.ts';

function isConstant(expression: Expression): boolean {
  return subexpressions(expression).every(({ kind }) => kind !== 'name' && kind !== 'this');
}

/** The largest parts of an expression that read no data. */
function constantsIn(expression: Expression): Expression[] {
  const constants: Expression[] = [];
  for (const node of subexpressions(expression)) {
    const last = constants.at(-1);
    if (!(last && contains(last, node)) && isConstant(node)) constants.push(node);
  }
  return constants;
}

/** How often a tag's constants repeat what it opens. It throws a `LimitError`. */
function passesOf({ expression, role, definition }: Tag, interpreter: Interpreter): number {
  if (!expression) return 1;
  const constants = constantsIn(expression);
  const [first] = constants.map((node) => interpreter.evaluate(node, { value: {} }, true));
  const repeats =
    role === 'open' && !definition?.isInverted && resultNames(expression).length === 0;
  return repeats && constants[0] === expression && isList(first) ? first.length : 1;
}

/** A limit that the template's own numbers pass. With data, a run finds it. */
export const constantPastLimit: Rule = {
  check({ analysis, evidence }): Finding[] {
    if (evidence.data) return [];
    const interpreter = new Interpreter({ locale: 'en-US', timeZone: 'UTC' });
    const deadline = new Deadline(limits.fillSeconds.check);
    interpreter.deadline = deadline;
    const passesIn = new Map<Block | undefined, number>();
    for (const { tag, block } of analysis.facts) {
      const outer = passesIn.get(block) ?? 1;
      try {
        const passes = tag.problem || outer === 0 ? outer : outer * passesOf(tag, interpreter);
        if (passes > limits.loopPasses) throw LimitError.tooManyPasses();
        passesIn.set(analysis.blocks.openedBy(tag), passes);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        // A render has more time than this look.
        if (deadline.hasPassed) return [];
        return [{ code: 'limit-exceeded', message: error.message, span: tag }];
      }
    }
    return [];
  },
};
