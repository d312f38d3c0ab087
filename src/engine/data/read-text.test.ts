import { describe, expect, it } from 'vitest';
import { encodeAs } from '../../../test/import.ts';
import { compile } from '../index.ts';
import { readText } from './read-text.ts';

const read = (bytes, stated) => readText({ name: 'a.csv', bytes }, stated);

describe('a code page is recognised', () => {
  it.each([
    ['windows-1252', 'José Müller,Besançon,5 €,“Größe” – 3 m²'],
    ['windows-1252', 'Zoë'],
    ['windows-1252', '£5'],
    ['windows-1252', 'Åsa Søndergård,São João,Peña'],
    ['windows-1252', 'Sigríður Þórsdóttir,Reykjavík'],
    ['windows-1250', 'Paweł Wiśniewski,Łódź,Dąbrowa'],
    ['windows-1250', 'Jiří Dvořák,Telč'],
    ['windows-1252', '"name": "Hélène"'],
    ['windows-1251', 'Иван Петров,Москва'],
    ['windows-1253', 'Νίκος Παπαδόπουλος,Αθήνα'],
    ['windows-1254', 'Ayşe Yılmaz,Muğla'],
    ['macintosh', 'José Müller,Köln'],
    ['ibm850', 'José Müller,Köln,Straße'],
  ])('%s: %s', async (encoding, line) => {
    const text = `name,city\n${line}\n`;
    expect((await read(encodeAs(text, encoding))).text).toBe(text);
  });

  it('Shift JIS', async () => {
    const bytes = Buffer.from('8e52936382b382f12c938c8b9e82cc82a88b7182b382dc', 'hex');
    expect((await read(bytes)).text).toBe('山田さん,東京のお客さま');
  });

  it('with its rivals, where the bytes leave a doubt', async () => {
    const { guesses } = await read(encodeAs('Jiří Dvořák', 'windows-1250'));
    expect(guesses).toEqual(expect.arrayContaining(['windows-1250', 'windows-1252']));
  });
});

it('a stated encoding is no guess, and yields to valid UTF-8', async () => {
  expect(await read(encodeAs('č', 'windows-1250'), 'cp1250')).toEqual({
    text: 'č',
    hasByteOrderMark: false,
    encoding: 'windows-1250',
  });
  expect((await read(Buffer.from('č'), 'cp1250')).text).toBe('č');
});

it('UTF-8 with a stray byte is refused, with the line', async () => {
  const bytes = Buffer.concat([Buffer.from('Zoë,Köln\nJos'), Buffer.from([0xe9])]);
  await expect(read(bytes)).rejects.toThrow(/line 2.*Save the file as UTF-8/);
});

describe('a template in a code page', () => {
  async function render(name, text, encoding) {
    const template = await compile({ name, bytes: encodeAs(text, encoding) });
    const { bytes, diagnostics } = await template.render({ x: 'Ω' });
    return { text: Buffer.from(bytes).toString(), diagnostics };
  }

  it('is read, with a warning that names the code page at a word that shows it', async () => {
    expect(await render('a.md', 'Hi\nGrüße, {x}: 5 €', 'windows-1252')).toMatchObject({
      text: 'Hi\nGrüße, Ω: 5 €',
      diagnostics: [
        {
          code: 'assumed-encoding',
          message: expect.stringContaining('windows-1252'),
          location: { line: 2, excerpt: 'Grüße' },
        },
      ],
    });
  });

  it('is read as its meta element says, with no warning', async () => {
    const page = '<!-- <meta charset="koi8-r"> --><meta charset="windows-1250"><p>Dvořák {x}</p>';
    expect(await render('a.html', page, 'windows-1250')).toEqual({
      text: page.replace('windows-1250', 'utf-8').replace('{x}', 'Ω'),
      diagnostics: [],
    });
  });

  it('gives CSV that Excel knows to be UTF-8', async () => {
    expect((await render('a.csv', 'Größe\n{x}', 'windows-1252')).text).toBe('\uFEFFGröße\nΩ');
  });
});
