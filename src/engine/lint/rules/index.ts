import type { Rule } from '../rule.ts';
import { badOptionValue } from './bad-option-value.ts';
import { badStructure } from './bad-structure.ts';
import { carboneSpelling } from './carbone-spelling.ts';
import { constantPastLimit } from './constant-past-limit.ts';
import { deadLink } from './dead-link.ts';
import { emptyParagraph } from './empty-paragraph.ts';
import { fieldInList } from './field-in-list.ts';
import { leftAsTyped } from './left-as-typed.ts';
import { missingField } from './missing-field.ts';
import { misspeltPath } from './misspelt-path.ts';
import { mixedTypes } from './mixed-types.ts';
import { neverEqual } from './never-equal.ts';
import { notOnAop } from './not-on-aop.ts';
import { notPrintable } from './not-printable.ts';
import { outerValue } from './outer-value.ts';
import { sectionEnds } from './section-ends.ts';
import { textAsCondition } from './text-as-condition.ts';
import { unknownField } from './unknown-field.ts';
import { unknownKey } from './unknown-key.ts';
import { unknownOption } from './unknown-option.ts';
import { unusedData } from './unused-data.ts';
import { wrongCase } from './wrong-case.ts';
import { wrongType } from './wrong-type.ts';

/** The rules that explain a field which a render did not find. */
export const nameRules: readonly Rule[] = [
  sectionEnds,
  carboneSpelling,
  misspeltPath,
  unknownField,
  wrongCase,
  fieldInList,
  unknownKey,
  missingField,
  outerValue,
  leftAsTyped,
];

export const rules: readonly Rule[] = [
  ...nameRules,
  notPrintable,
  wrongType,
  mixedTypes,
  textAsCondition,
  neverEqual,
  deadLink,
  unknownOption,
  badOptionValue,
  badStructure,
  constantPastLimit,
  unusedData,
  emptyParagraph,
  notOnAop,
];
