import { describe, expect, it } from 'vitest';
import { print, problems, renderText } from '../../../../test/text.ts';

describe('number masks', () => {
  it.each([
    ['FML999G999G990D00', 4321.5, '$4,321.50', '-$4,321.50'],
    ['999G990D0000', 4321.5, '4,321.5000', '-4,321.5000'],
    ['999G990', 4321.5, '4,322', '-4,322'],
    ['999G990D00MI', 4321.5, '4,321.50', '4,321.50-'],
    ['S999G990D00', 4321.5, '+4,321.50', '-4,321.50'],
    ['999G990D00S', 4321.5, '4,321.50+', '4,321.50-'],
    ['FML999G990PR', 4321.2, '$4,321', '<$4,321>'],
    ['$9,999.99', 12, '$12.00', '-$12.00'],
    ['990D00 L', 12, '12.00 $', '-12.00 $'],
    ['FM990D99', 1.5, '1.5', '-1.5'],
    ['FM990D99', 2, '2', '-2'],
    ['FM990D09', 2, '2.0', '-2.0'],
    ['999D99', 0.5, '.50', '-.50'],
    ['00000', 42, '00042', '-00042'],
    ['9099', 5, '005', '-005'],
    ['99G99G99G999', 12345678, '1,23,45,678', '-1,23,45,678'],
    ['0D00', 1.005, '1.01', '-1.01'],
    ['0D00', 0.001, '0.00', '0.00'],
    ['fm999', 0, '0', '0'],
  ])('%s shows %d as %s', async (mask, n, positive, negative) => {
    const result = await renderText('txt', `{n|format:"${mask}"} {0-n|format:${mask}}`, { n });
    expect(result).toMatchObject({ text: `${positive} ${negative}`, codes: [] });
  });

  it('take separators and a currency, or the separators of the locale', async () => {
    expect(await print('{n|format:"FML9G990D00":",.":"€"}', { n: '4321.5' })).toBe('€4.321,50');
    expect(
      await print(
        '{n|format:"9G990D00"} {n|format:"9,990.00"}',
        { n: 4321.5 },
        { locale: 'de-DE' },
      ),
    ).toBe('4.321,50 4,321.50');
  });

  it('print a number that is too long in full, with a warning', async () => {
    expect(await renderText('txt', '{n|format:"9G990"}', { n: 123456789 })).toMatchObject({
      text: '123,456,789',
      codes: ['mask-too-short'],
    });
  });

  it('print nothing for nothing, and text as it is with a warning', async () => {
    expect(await renderText('txt', '{n|format:"990"}', { n: null })).toMatchObject({
      text: '',
      codes: [],
    });
    expect(await renderText('txt', '{n|format:"990"}', { n: '1,5' })).toMatchObject({
      text: '1,5',
      codes: ['wrong-type'],
    });
  });

  it('report a bad mask that comes from the data', async () => {
    expect(await problems('{n|format:mask}', { n: 1, mask: 'S9MI' })).toEqual([
      'bad-arguments at format:mask',
    ]);
  });
});

describe('date patterns', () => {
  it.each([
    ['DD/MM/YYYY', '02/03/2025'],
    ['dd/MM/yyyy HH:mm:ss.SSS', '02/03/2025 14:05:09.120'],
    ['dd/mm/yyyy', '02/03/2025'],
    ['YYYY-MM-dd', '2025-03-02'],
    ['dddd, MMMM Do YYYY [at] h:mm a', 'Sunday, March 2nd 2025 at 2:05 pm'],
    ["EEE d MMM yy 'at' hh:mm a", 'Sun 2 Mar 25 at 02:05 PM'],
    ["yyyy-MM-dd'T'HH:mmXXX", '2025-03-02T14:05+01:00'],
    ['[Q]Q [week] W Z', 'Q1 week 9 +01:00'],
    ['LL', 'March 2, 2025'],
    ['DD-MON-YYYY HH24:MI:SS', '02-MAR-2025 14:05:09'],
    ['FMDay, DD Month YYYY', 'Sunday, 2 March 2025'],
    ['dy dd mon rr', 'sun 02 mar 25'],
    ['HH:MI AM TZH:TZM', '02:05 PM +01:00'],
    ['fmDDth [of] Month', '2nd of March'],
  ])('%s gives %s', async (pattern, expected) => {
    const result = await renderText('txt', `{d|formatDate:"${pattern}"}`, {
      d: '2025-03-02T14:05:09.12+01:00',
    });
    expect(result).toMatchObject({ text: expected, codes: [] });
  });

  it('take a bare pattern and either name of the filter', async () => {
    expect(
      await print('{d|format_date:DD.MM.YYYY} {d|formatDate:dd/MM/yy}', { d: '02-MAR-2025' }),
    ).toBe('02.03.2025 02/03/25');
  });

  it('never shift a date without an offset', async () => {
    const data = { day: '2025-03-01', time: '2025-03-09 02:30' };
    const template = '{day|formatDate:"D MMM"} {time|formatDate:"HH:mm":"Asia/Tokyo"}';
    expect(await print(template, data, { timeZone: 'America/New_York' })).toBe('1 Mar 02:30');
  });

  it('show an instant in the zone of the tag, else of the setting, else its own', async () => {
    const data = { d: '2025-07-01T23:30:00-04:00' };
    const template = '{d|formatDate:"D HH:mm"}, {d|formatDate:"D HH:mm":"Asia/Kolkata"}';
    expect(await print(template, data)).toBe('1 23:30, 2 09:00');
    expect(await print(template, data, { timeZone: 'Europe/Paris' })).toBe('2 05:30, 2 09:00');
  });

  it('use the locale of the tag or of the setting, with the case that a month takes beside a day', async () => {
    const template =
      '{d|formatDate:"dddd D MMMM"}, {d|formatDate:"D MMMM":"pl"}, {d|formatDate:"MMMM":"UTC":"pl-PL"}';
    expect(await print(template, { d: '2025-03-02' }, { locale: 'de-DE' })).toBe(
      'Sonntag 2 März, 2 marca, marzec',
    );
  });

  it.each(['03/04/2025', '2025-02-30', 'soon'])('print %s as it is, with a warning', async (d) => {
    expect(await renderText('txt', '{d|formatDate:"YYYY"}', { d })).toMatchObject({
      text: d,
      codes: ['wrong-type'],
    });
  });

  it('report a bad pattern or zone without any data', async () => {
    expect(await problems('{d|formatDate:"D of MMMM"}')).toEqual(['bad-arguments at "D of MMMM"']);
    expect(await problems('{d|formatDate:"D":"Mars/Base"}')).toEqual([
      'bad-arguments at "Mars/Base"',
    ]);
  });
});

it.each(['constructor', '__proto__'])(
  'takes %s for a wrong date pattern like any other',
  async (mask) => {
    const { codes } = await renderText('txt', '{day|formatDate:mask}', { day: '2025-03-02', mask });
    expect(codes).toEqual(['bad-arguments']);
  },
);
