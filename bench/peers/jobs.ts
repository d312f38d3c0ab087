import type { Kind } from './documents.ts';

export interface Job {
  title: string;
  kind: Kind;
  rows: number;
  /** How many documents are made from one compiled template. */
  documents: number;
  /** How many times as fast as the fastest peer Galley is to be. */
  aim: number;
}

export const jobs = {
  letter: {
    title: 'One letter, compile included',
    kind: 'letter',
    rows: 10,
    documents: 1,
    aim: 1.5,
  },
  letters: {
    title: '300 letters from one template',
    kind: 'letter',
    rows: 10,
    documents: 300,
    aim: 10,
  },
  table: {
    title: 'A table of 10,000 rows and 5 columns',
    kind: 'table',
    rows: 10_000,
    documents: 1,
    aim: 1.5,
  },
  longTable: {
    title: 'A table of 100,000 rows',
    kind: 'table',
    rows: 100_000,
    documents: 1,
    aim: 1.5,
  },
} satisfies Record<string, Job>;

export type JobName = keyof typeof jobs;
