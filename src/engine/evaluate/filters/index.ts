import { avgFilter, maxFilter, minFilter, sumFilter } from './aggregates.ts';
import type { Filter } from './filter.ts';
import { formatDateFilter, formatFilter } from './formats.ts';
import {
  breakFilter,
  distinctFilter,
  filterFilter,
  groupFilter,
  loopFilter,
  sortFilter,
} from './lists.ts';

export const filters = new Map<string, Filter>([
  ['filter', filterFilter],
  ['sort', sortFilter],
  ['distinct', distinctFilter],
  ['break', breakFilter],
  ['group', groupFilter],
  ['loop', loopFilter],
  ['sum', sumFilter],
  ['avg', avgFilter],
  ['min', minFilter],
  ['max', maxFilter],
  ['format', formatFilter],
  ['formatDate', formatDateFilter],
  ['format_date', formatDateFilter],
]);
