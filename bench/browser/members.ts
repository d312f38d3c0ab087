import { readFileSync } from 'node:fs';

export const letterData = JSON.parse(readFileSync('public/examples/letter.json', 'utf8')) as {
  member: object;
};

export const nameOf = (index: number): string => `Member${index}`;
export const numberOf = (index: number): string => String(index).padStart(5, '0');

/** The example letter's data, for so many members. No two have the same name or footer. */
export function members(count: number): object[] {
  return Array.from({ length: count }, (_, index) => ({
    ...letterData,
    member: { ...letterData.member, first_name: nameOf(index), number: numberOf(index) },
  }));
}
