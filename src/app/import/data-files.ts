/** For a file input. Some can't be read, but whoever chooses one is told what to do. */
export const DATA_ENDINGS =
  '.xlsx,.xlsm,.csv,.tsv,.tab,.txt,.json,.jsonc,.jsonl,.ndjson,.xml,.xls,.xlsb,.ods,.numbers';

const SAMPLE_BYTES = 64_000;
/** A name or an expression in braces, but not JSON or a GUID; or a name in double angle brackets. */
const TAG =
  /\{(?![\da-f]{8}-)[#/^:?!@%*&~$>|=+-]{0,2} ?[\p{L}_][^{}\r\n]*\}|<<[#/^:]? ?[\p{L}_][^<>\r\n]*>>/iu;
const SECTION_END = /\{\/[^{}\r\n]*\}|<<\/[^<>\r\n]*>>/;

/** Whether a dropped file is data, and not a template. A .csv or .txt file with tags is a template. */
export async function isDataFile(file: File): Promise<boolean> {
  const ending = /\.[^.]+$/.exec(file.name)?.[0].toLowerCase() ?? '';
  if (ending !== '.csv' && ending !== '.txt') return DATA_ENDINGS.split(',').includes(ending);
  // Whoever opens a file that can't be read says why.
  const start = await file
    .slice(0, SAMPLE_BYTES)
    .text()
    .catch(() => '');
  // Tags read the same in any encoding, once the zeros of UTF-16 are gone.
  const text = start.replaceAll('\0', '').replaceAll('\uFFFD', 'x');
  if (SECTION_END.test(text)) return false;
  const lines = text.split(/[\r\n]+/);
  const tagged = lines.filter((line) => TAG.test(line)).length;
  // In a long table, a few braces are somebody's remark.
  return tagged === 0 || (ending === '.csv' && tagged * 20 < lines.length);
}
