import type { ReactElement } from 'react';
import type { Question } from '../../worker/import-plan.ts';
import { choose } from './import-data.ts';
import type { OpenTable } from './store.ts';

const MOST_ENCODINGS = 4;

interface Answer {
  label: string;
  detail: string;
  isChosen: boolean;
  onChoose: () => void;
}

function explain(way: Question['options'][number]['way'], text: string): string {
  if (way === 'day-first') return 'the day comes first';
  if (way === 'month-first') return 'the month comes first';
  const mark = text.includes(',') ? 'comma' : 'point';
  return `the ${mark} marks the ${text.replace(/^\D+|\D+$/g, '').includes(way) ? 'decimals' : 'thousands'}`;
}

interface AskProps {
  name: string;
  question: string;
  answers: Answer[];
}

function Ask({ name, question, answers }: AskProps): ReactElement {
  return (
    <fieldset className="import-question" data-open={!answers.some(({ isChosen }) => isChosen)}>
      <legend>{question}</legend>
      {answers.map(({ label, detail, isChosen, onChoose }) => (
        <label className="checkbox" key={detail}>
          <input type="radio" name={`import-${name}`} checked={isChosen} onChange={onChoose} />
          <span>
            {label} <small>{detail}</small>
          </span>
        </label>
      ))}
    </fieldset>
  );
}

/** What the file leaves open. */
export function Questions({ table: { plan, request } }: { table: OpenTable }): ReactElement {
  const { choices } = request;
  const likely = (plan.encoding?.options ?? [])
    .filter(({ isLikely }) => isLikely)
    .filter(({ sample }, index, all) => all.findIndex((other) => other.sample === sample) === index)
    .slice(0, MOST_ENCODINGS);
  return (
    <div className="import-questions">
      {likely.length > 1 && (
        <Ask
          name="encoding"
          question="The file doesn’t say which alphabet it uses. Which spelling is right?"
          answers={likely.map(({ name, label, sample }) => ({
            label: sample,
            detail: label,
            isChosen: name === (choices.encoding ?? plan.encoding?.name),
            onChoose: () => void choose({ encoding: name }),
          }))}
        />
      )}
      {plan.questions.map(({ about, text, heading, row, options, answer }) => (
        <Ask
          key={about}
          name={about}
          question={`Row ${row} has “${text}” under “${heading}”. Which ${about} is that?`}
          answers={options.map(({ way, meaning }) => ({
            label: meaning,
            detail: explain(way, text),
            isChosen: way === (choices[about] ?? answer),
            onChoose: () => void choose({ [about]: way }),
          }))}
        />
      ))}
    </div>
  );
}
