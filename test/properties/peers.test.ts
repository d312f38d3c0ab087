import { compileFunction } from 'node:vm';
import angular from 'angular-expressions';
import Docxtemplater from 'docxtemplater';
import expressionParser from 'docxtemplater/expressions.js';
import fc from 'fast-check';
import PizZip from 'pizzip';
import { expect, it } from 'vitest';
import { compile } from '../../src/engine/index.ts';
import { readWord } from '../read-word.ts';
import { print } from '../text.ts';
import { check } from './check.ts';
import { documents } from './documents.ts';
import { expressions, scope } from './expressions.ts';
import { words } from './texts.ts';
import { writeWord } from './write-word.ts';

async function expectAgreement(source, data, value) {
  const expected = String(value ?? '');
  // Half of a character is left out.
  fc.pre(expected.isWellFormed());
  expect(await print(`{{(${source})}}`, data, { delimiters: '{{ }}' })).toBe(expected);
}

it('expressions agree with angular-expressions', async () => {
  await check(
    fc.asyncProperty(expressions({ hasMethods: false }), scope, (source, data) =>
      expectAgreement(source, data, angular.compile(source)(data)),
    ),
    600,
  );
});

// angular-expressions calls no method of a text, number or list.
it('methods agree with JavaScript', async () => {
  await check(
    fc.asyncProperty(expressions({ hasMethods: true }), scope, (source, data) => {
      const run = compileFunction(`return ${source}`, [...Object.keys(data), 'absent']);
      return expectAgreement(source, data, run.apply(data, Object.values(data)));
    }),
    600,
  );
});

const template = documents({
  isPlain: true,
  text: fc.constantFrom('word ', ' ', '<&', '{name}', '{n}', '{name}{n + 1}', '{box.name}'),
  section: fc
    .tuple(
      words('# # # ^'),
      words('rows rows others box flag name n absent n>1 rows.length'),
      fc.boolean(),
    )
    .map(([sign, subject, isNamed]) => [`{${sign}${subject}}`, `{/${isNamed ? subject : ''}}`]),
});

const name = fc.constantFrom('Ada', '<b>', '&', '');

/**
 * Where an item's value is null, or its object lacks a field, docxtemplater tries the scope around it
 * and Galley doesn't. So only the outermost record has a null, and every box has a name.
 */
function records(depth, isOutermost = false) {
  const flag = isOutermost ? fc.constantFrom(true, false, null) : fc.boolean();
  const fields = { name, n: fc.nat(3), flag, box: fc.record({ name }) };
  const lists = depth > 0 && {
    rows: fc.array(records(depth - 1), { maxLength: 2 }),
    others: fc.array(fc.nat(2), { maxLength: 2 }),
  };
  return fc.record({ ...fields, ...lists }, isOutermost ? {} : { requiredKeys: [] });
}

async function textOf(bytes) {
  const { blocks, blocksOf } = await readWord(bytes);
  return { body: blocks, header: blocksOf('header1') };
}

it('loops agree with docxtemplater', async () => {
  await check(
    fc.asyncProperty(template, records(2, true), async (outline, data) => {
      const file = await writeWord(outline);
      const peer = new Docxtemplater(new PizZip(file.bytes), {
        parser: expressionParser,
        nullGetter: () => '',
        errorLogging: false,
      });
      const { bytes } = await (await compile(file)).render(data);
      expect(await textOf(bytes)).toEqual(await textOf(peer.render(data).toUint8Array()));
    }),
    40,
  );
});
