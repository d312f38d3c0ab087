import { singleCells, type Row } from './table.ts';
import type { Column } from './understand.ts';
import { WAYS, type Way } from './values/column-values.ts';
import { spellDate } from './values/dates.ts';
import { provenWay } from './values/spelling.ts';

/** How to read a date or a number that can be read in two ways. */
export type SpellingChoices = Partial<Record<'date' | 'number', Way>>;

export interface Question {
  about: 'date' | 'number';
  /** The first cell that raises it. */
  text: string;
  heading: string;
  row: number;
  options: { way: Way; meaning: string }[];
  /** From the user, or else from the other columns. Without one, such cells stay as they are written. */
  answer?: Way;
}

/** Gives each column its way of writing, and lists what the cells of a column don't settle themselves. */
export function settleSpelling(
  columns: Column[],
  rows: Row[],
  choices: SpellingChoices,
): Question[] {
  return (['date', 'number'] as const).flatMap((about) => {
    const ofType = columns.filter(({ values }) => values.type === about);
    const open = ofType.filter(({ values }) => values.survey.twofold && !values.way);
    const answer = choices[about] ?? provenWay(...ofType.map(({ values }) => values.survey));
    for (const { values } of open) values.way = answer;

    const column = open.find(({ matters }) => matters);
    if (!column?.values.survey.twofold) return [];
    const { text, readings } = column.values.survey.twofold;
    const row = rows.find(({ cells }) => singleCells(cells[column.index]).includes(text));
    const options = WAYS[about].map((way) => {
      const value = readings[way] ?? '';
      return { way, meaning: about === 'date' ? spellDate(value) : value };
    });
    return { about, text, heading: column.heading, row: row?.number ?? 0, options, answer };
  });
}
