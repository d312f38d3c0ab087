import type { DataRecord } from '../data/records.ts';
import { shorten } from '../diagnostics/finding.ts';
import { closestName } from '../diagnostics/spelling.ts';
import { Interpreter, type Regional } from '../evaluate/interpreter.ts';
import { Run } from '../evaluate/program.ts';
import type { Scope } from '../evaluate/scope.ts';
import { isObject } from '../evaluate/values.ts';
import { plainFormat } from '../formats/text/plain.ts';
import { GalleyError } from '../galley-error.ts';
import { delimiterPair, type DelimiterPair } from '../syntax/delimiters.ts';
import type { Namer } from './file-names.ts';

function refusal(pattern: string, reason: string): GalleyError {
  return new GalleyError('bad-option', `The name "${shorten(pattern)}" can't be used. ${reason}`);
}

function scopeOf({ values }: DataRecord, number: string): Scope {
  return { value: values, parent: { value: { record_number: number } } };
}

/** The first field that the run wanted and never found. */
function unknownField({ fields }: Interpreter, pattern: string): string | undefined {
  const [field, occasions] =
    [...fields.missed].find(
      ([missed]) =>
        !fields.found.has(missed) && !(missed.kind === 'name' && fields.foundOutside.has(missed)),
    ) ?? [];
  if (!field) return undefined;
  const typed = pattern.slice(field.start, field.end);
  const holder = occasions?.first[0]?.holder;
  const keys = isObject(holder) ? Object.keys(holder) : [];
  const closest = closestName(typed.replace(/^.*\./, ''), keys);
  const remedy = closest ? `Did you mean "${closest}"?` : 'Name a field of the data.';
  return `No record has "${typed}". ${remedy}`;
}

/**
 * Names files by a line in the tag language, such as `letter-{id}`, with the template's delimiters or
 * single braces. Throws a `GalleyError` if it has a mistake, or a field that none of the records has.
 */
export function patternNamer(
  pattern: string,
  records: readonly DataRecord[],
  delimiters: DelimiterPair,
  regional: Regional,
): Namer {
  const usesOwn = delimiters.isPlaceholder
    ? !pattern.includes('{')
    : pattern.includes(delimiters.open);
  const pair = usesOwn ? delimiters : delimiterPair();
  const compiled = plainFormat.compile(`${pattern}\n`, pair);
  const [problem] = compiled.parsed.tags.flatMap((tag) => tag.problem ?? []);
  if (problem) throw refusal(pattern, problem.message);

  const trial = new Interpreter(regional);
  for (const record of records) compiled.fill(scopeOf(record, '1'), new Run(trial));
  const mistake =
    unknownField(trial, pattern) ??
    trial.findings().find(({ code }) => code === 'bad-arguments')?.message;
  if (mistake) throw refusal(pattern, mistake);
  return (record, number) =>
    compiled.fill(scopeOf(record, number), new Run(new Interpreter(regional)));
}
