import { notice, type Audience } from '../rich/made-tables.ts';
import type { Block } from '../rich/model.ts';
import { inlinesIn } from '../rich/walk.ts';
import { dayTable, listTable } from './agenda.ts';
import { gridTable } from './grid.ts';
import type { Calendar, Days } from './model.ts';

const TABLES = { month: gridTable, week: gridTable, day: dayTable, list: listTable };

/** A table for each month, week or day. */
export function calendarBlocks(calendar: Calendar, periods: Days[], { print }: Audience): Block[] {
  const blocks = periods.flatMap((period, index): Block[] => {
    const table = TABLES[calendar.view](period, calendar);
    return calendar.hasSeparatePages && index > 0 ? [{ kind: 'page-break' }, table] : [table];
  });
  if (blocks.length === 0) blocks.push(notice(calendar.words.noData));
  for (const inline of inlinesIn(blocks)) {
    if (inline.kind === 'text') inline.text = print(inline.text);
  }
  return blocks;
}
