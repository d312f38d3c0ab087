/** Reads the text of RTF by its specification, and shares nothing with the engine's reader. */

const TOKEN = /\\([a-z]+)(-?\d+)? ?|\\'([0-9a-f]{2})|\\([^a-z])|[\r\n]+|([^\\])/gi;
const CHARACTERS = {
  tab: '\t',
  line: '\n',
  page: '\f',
  par: '¶',
  sect: '¶',
  cell: '¦',
  nestcell: '¦',
};
const HIDDEN = [
  'fonttbl',
  'colortbl',
  'stylesheet',
  'pict',
  'fldinst',
  'bkmkstart',
  'bkmkend',
  'deleted',
  'nonesttables',
];

/** All text in the order of the file. A paragraph ends in ¶, and a cell in ¦. Throws if the braces don't pair up. */
export function rtfText(bytes) {
  const source = Buffer.from(bytes).toString('latin1');
  const groups = [{ isHidden: false, fallbacks: 1 }];
  let text = '';
  let toSkip = 0;
  const add = (character) => {
    if (toSkip > 0) toSkip--;
    else if (!groups.at(-1).isHidden) text += character;
  };
  for (const [, word, number, hex, symbol, plain] of source.matchAll(TOKEN)) {
    const group = groups.at(-1);
    if (plain === '{' || plain === '}') {
      toSkip = 0;
      if (plain === '{') groups.push({ ...group });
      else groups.pop();
      if (groups.length === 0) throw new Error('A group is closed twice.');
    } else if (plain) add(plain);
    else if (hex) add(String.fromCharCode(parseInt(hex, 16)));
    else if (symbol && symbol !== '*') add(symbol);
    else if (word === 'uc') group.fallbacks = Number(number);
    else if (word === 'u') {
      add(String.fromCharCode(Number(number)));
      toSkip = group.fallbacks;
    } else if (HIDDEN.includes(word)) group.isHidden = true;
    else if (Object.hasOwn(CHARACTERS, word)) add(CHARACTERS[word]);
  }
  if (groups.length > 1) throw new Error('A group is not closed.');
  return text;
}
