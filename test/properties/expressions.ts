import fc from 'fast-check';
import { joined, words } from './texts.ts';

/*
 * The differences of docs/language.md and docs/aop-differences.md are kept out by the types of the operands:
 * - Arithmetic is decimal, so numbers are those that binary holds exactly, and no divisor is zero.
 * - Missing values, lists, objects and text that is no number are not calculated with.
 * - Null counts as 0, so only JavaScript is asked about it.
 */
const quarter = fc.integer({ min: -40, max: 40 }).map((count) => count / 4);
const shortText = fc.constantFrom(
  '',
  ' ',
  '0',
  '2',
  ' 2 ',
  '-1.5',
  '1e1',
  'a',
  'Ab,c',
  'ßé😀',
  'true',
);
export const scope = fc.record({
  n: quarter,
  i: fc.integer({ min: -3, max: 5 }),
  s: shortText,
  t: shortText,
  flag: fc.boolean(),
  none: fc.constant(null),
  list: fc.array(shortText, { maxLength: 3 }),
  box: fc.record({ n: quarter, s: shortText }),
});

function grammar(tie, hasMethods) {
  const [number, text, list, truth, value] = ['number', 'text', 'list', 'truth', 'value'].map(tie);
  const kind = (...choices) =>
    fc.oneof(
      { maxDepth: 4, depthIdentifier: 'all', depthSize: 'large' },
      ...choices.filter(Boolean),
    );
  const spaced = (operators) => joined(' ', words(operators), ' ');
  const call = (receiver, names, ...args) =>
    hasMethods &&
    joined(
      '(',
      receiver,
      ').',
      words(names),
      '(',
      fc.tuple(...args).map((all) => all.join(', ')),
      ')',
    );
  const choice = (branch) => joined('(', value, ' ? ', branch, ' : ', branch, ')');
  const comparison = spaced('== != === !== < <= > >=');
  const index = words('0 1 2 -1 i 1.5');
  return {
    number: kind(
      words('n i 0 2 7 0.5 .25 1e1 box.n box["n"] this.n s.length list.length'),
      joined(number, spaced('+ - *'), number),
      joined(number, spaced('/ %'), words('2 4 0.5')),
      joined(words('- +'), '(', fc.oneof(number, truth), ')'),
      joined('(', words(`"3" flag "" ${hasMethods ? 'none' : ''}`), spaced('- *'), number, ')'),
      call(text, 'indexOf lastIndexOf', text),
      call(text, 'indexOf lastIndexOf', text, index),
      call(list, 'indexOf', value),
      choice(number),
    ),
    text: kind(
      words(String.raw`s t box.s "" "2" 'a' "," "\"\\" '\u0041\n' "}"`),
      joined('(', text, ' + (', fc.oneof(text, number, truth), '))'),
      joined('(', number, ' + ', text, ')'),
      call(text, 'toUpperCase toLowerCase trim toString'),
      call(text, 'substring substr slice charAt', index),
      call(text, 'substring substr slice', index, index),
      call(text, 'replace concat', text, text),
      call(text, 'padStart padEnd', index, text),
      call(text, 'repeat', words('0 2')),
      call(words('n i box.n'), 'toFixed toPrecision toExponential', words('2 3 4')),
      call(number, 'toString'),
      call(list, 'join', text),
      call(list, 'join'),
      choice(text),
    ),
    list: kind(
      words('list []'),
      joined('[', text, ', ', number, ', none]'),
      call(text, 'split', text),
      call(list, 'slice', index, index),
      call(list, 'concat', fc.oneof(list, text)),
    ),
    truth: kind(
      words('flag true false'),
      joined('(', value, ')', comparison, '(', value, ')'),
      joined('!(', fc.oneof(value, list), ')'),
      call(text, 'includes startsWith endsWith', text),
      call(list, 'includes', value),
    ),
    value: kind(
      words('n s flag none null absent box.absent list[0] list[i]'),
      // JavaScript throws at these.
      !hasMethods && words('absent.deeper none.deeper none[0]'),
      number,
      text,
      truth,
      joined(value, spaced('&& ||'), value),
      joined(value, comparison, value),
      joined('(', value, ' ? ', value, ' : ', value, ' ? ', value, ' : ', value, ')'),
      joined('({k: ', fc.oneof(number, text, truth), '}).k'),
    ),
  };
}

export const expressions = ({ hasMethods }) => fc.letrec((tie) => grammar(tie, hasMethods)).value;
