import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../../../../test/properties/check.ts';
import { isSurelyWellFormed } from './screen.ts';
import { parseXml } from './xml.ts';

const HEAD = '<?xml version="1.0"?>\r\n<w:styles xmlns:w="urn:w" xmlns:w14="urn:w14">';
const BODY =
  '<w:a w:x="1" w:y="Überschrift 1"/>\n<w:b w:x="2"><w:c><w14:d w14:x="" w:x="" /></w:c></w:b>';
const STYLES = `${HEAD}${BODY}</w:styles>`;

it('passes styles as Word writes them', () => {
  expect(isSurelyWellFormed(STYLES)).toBe(true);
});

it('leaves nesting past the limit to the parser', () => {
  const nested = '<w:a>'.repeat(5000) + '</w:a>'.repeat(5000);
  expect(isSurelyWellFormed(`${HEAD}${nested}</w:styles>`)).toBe(false);
});

it('passes nothing that the parser refuses', async () => {
  const insertions = [...'<>/"&: =xy14\0\uFFFF', '', ' w:x="3"', '<w:a>', '</w:c>', '<!DOCTYPE a>'];
  const change = fc.tuple(fc.nat(STYLES.length), fc.nat(3), fc.constantFrom(...insertions));
  const changes = fc.array(fc.noBias(change), { minLength: 1, maxLength: 2 });
  await check(
    fc.property(changes, (edits) => {
      const xml = edits.reduce(
        (text, [at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed),
        STYLES,
      );
      if (isSurelyWellFormed(xml)) expect(() => parseXml(xml)).not.toThrow();
    }),
    5000,
  );
});
