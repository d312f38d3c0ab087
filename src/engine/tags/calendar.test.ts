import { describe, expect, it } from 'vitest';
import { readWord, validate } from '../../../test/read-word.ts';
import { renderWord } from '../../../test/render-word.ts';
import { tableShapes } from '../../../test/table-shape.ts';
import { renderText, textFile } from '../../../test/text.ts';
import { p } from '../../../test/word.ts';
import { compile } from '../index.ts';

const events = [
  { start: '2027-03-03T14:00', end: '2027-03-03T15:30', title: 'Review' },
  { start: '2027-03-03', title: 'Audit' },
  { start: '2027-03-05', end: '2027-03-09', title: 'Fair' },
  { start: '2027-03-06T22:00', end: '2027-03-07T06:00', title: 'Night' },
];

/** The rows of each table. */
async function calendar(x, options?) {
  const { xml, diagnostics } = await renderWord(p('{?CALENDAR x}'), { x }, options);
  expect(diagnostics).toEqual([]);
  return tableShapes(xml).map(({ rows }) => rows);
}

describe('views', () => {
  it('a month has bars for events of several days, which go on in the next week', async () => {
    const [month, ...others] = await calendar(events);
    expect(month.slice(0, 9)).toEqual([
      'March 2027×7',
      'Mon|Tue|Wed|Thu|Fri|Sat|Sun',
      '1|2|3|4|5|6|7',
      '||Audit||Fair …×3',
      '||2:00 PM Review|||10:00 PM Night×2',
      '||||||',
      '8|9|10|11|12|13|14',
      '… Fair×2|||||',
      '||||||',
    ]);
    expect([month.at(-2), others]).toEqual(['29|30|31|1|2|3|4', []]);
  });

  it('a week starts on the first day, and shows nothing outside the range', async () => {
    const x = { events, view: 'week', firstDay: 'Sun', to: '2027-03-05', timeFormat: 'HH:mm' };
    expect(await calendar(x)).toEqual([
      [
        'Feb 28 – Mar 6, 2027×7',
        'Sun|Mon|Tue|Wed|Thu|Fri|Sat',
        '28|1|2|3|4|5|6',
        '|||Audit||Fair …|',
        '|||14:00 – 15:30 Review|||',
      ],
    ]);
  });

  it('a day has its hours, and the rest of the night before', async () => {
    const x = { events, view: 'day', from: '2027-03-07', to: '2027-03-07', locale: 'de' };
    const [day] = await calendar({ ...x, labels: { allDay: 'Ganztags' } });
    expect([...day.slice(0, 4), day.at(-1)]).toEqual([
      ...['Sonntag, 7. März 2027×2', 'Ganztags|Fair'],
      ...['00:00|– 06:00 Night', '01:00|', '17:00|'],
    ]);
  });

  it('a list has each event once, in order', async () => {
    expect(await calendar({ events, view: 'list' }, { locale: 'en-GB' })).toEqual([
      [
        'March 2027×3',
        'Wed 3 Mar|All day|Audit',
        '|14:00 – 15:30|Review',
        'Fri 5 Mar – Tue 9 Mar|All day|Fair',
        'Sat 6 Mar – Sun 7 Mar|22:00 – 06:00|Night',
      ],
    ]);
  });
});

describe('dates', () => {
  it('shift only with an offset, and end at midnight only with a time', async () => {
    const own = [
      { start: '2027-03-01T01:00Z', title: 'zoned' },
      { start: '2027-03-01T01:00', title: 'plain' },
      { start: '2027-03-02T00:00:00', end: '2027-03-03T00:00:00', title: 'SQL' },
      { start: '2027-03-04T20:00', end: '2027-03-05T00:00', title: 'evening' },
    ];
    const x = { events: own, view: 'list', timeFormat: 'HH:mm' };
    expect((await calendar(x, { timeZone: 'America/New_York' })).flat()).toEqual([
      ...['February 2027×3', 'Sun, Feb 28|20:00|zoned', 'March 2027×3', 'Mon, Mar 1|01:00|plain'],
      ...['Tue, Mar 2 – Wed, Mar 3|All day|SQL', 'Thu, Mar 4|20:00 – 00:00|evening'],
    ]);
  });

  it('show the months with events, or all of a range', async () => {
    const own = [{ start: '2028-02-29' }, { start: '2027-12-31' }];
    const titles = async (x) => (await calendar(x)).map(([title]) => title.replace('×7', ''));
    expect(await titles(own)).toEqual(['December 2027', 'February 2028']);
    const months = 'I:II:III:IV:V:VI:VII:VIII:IX:X:XI:XII';
    const range = { from: '2027-12-15', to: '2028-02-01', months };
    expect(await titles({ events: [], ...range })).toEqual(['XII 2027', 'I 2028', 'II 2028']);
    expect(await titles([])).toEqual(['No data']);
  });
});

it.each([
  [[{ start: '2027-03-02', end: '2027-03-01' }], 'x[0].end is 2027-03-01, which is before'],
  [[{ start: '2027-03-02T10:00', end: '2027-03-02T09:00' }], 'which is before the start'],
  [{ events: [{ start: '03/04/2027' }] }, 'x.events[0].start is the text "03/04/2027"'],
  [[{ title: 'When?' }], 'x[0].start is missing'],
  [{ events, from: '2027-04-01', to: '2027-03-01' }, 'x.to is before "from"'],
  [[{ start: '2027-03-02', end: '2207-03-02' }], 'more than 120 months, up to the year 2207'],
  ['soon', 'A calendar is a list of events'],
])('gives a placeholder for %j', async (x, message) => {
  const { text, diagnostics } = await renderText('md', '{?CALENDAR x}', { x });
  expect(text).toContain('This calendar couldn');
  expect(diagnostics).toMatchObject([
    { code: 'bad-content', message: expect.stringContaining(message) },
  ]);
});

describe('in each format', () => {
  const own = [
    { start: '2027-03-30', end: '2027-04-02', title: '<i>*a*', link: 'https://example.com/?a&b' },
    { start: '2027-04-05', title: 'Other', link: 'ftp://example.com', color: 'red' },
  ];
  const x = { events: own, separatePages: true, dayColors: { date: '2027-04-06', color: 'gold' } };

  it.each(['html', 'md'])('%s has escaped text, safe links and colours', async (format) => {
    const { text, codes } = await renderText(format, '{?CALENDAR x}', { x }, { output: 'html' });
    expect(text.match(/href="[^"]*"/g)).toEqual(
      Array(2).fill('href="https://example.com/?a&amp;b"'),
    );
    for (const piece of ['&lt;i&gt;*a*', '#FFD700', 'solid #FF0000', 'break-after: page'])
      expect(text.replaceAll('&#42;', '*')).toContain(piece);
    expect(codes).toEqual(['bad-option-value']);
  });

  it('the Word download of Markdown keeps its weeks together, and its pages', async () => {
    const template = await compile(textFile('a.md', '{?CALENDAR x}'));
    const { xml } = await readWord((await template.render({ x }, { output: 'docx' })).bytes);
    expect(xml.match(/<w:cantSplit\/>/g)).toHaveLength(xml.match(/<w:tr>/g).length);
    expect(xml).toMatch(/<w:keepNext\/>.*Mon.*<w:pageBreakBefore\/>/);
  });

  it('Word gets valid tables, and a page for each month', async () => {
    const views = ['week', 'day', 'list'];
    const data = Object.fromEntries(views.map((view) => [view, { events, view }]));
    const body = ['x', ...views].map((name) => p(`{?CALENDAR ${name}}`));
    const { xml, bytes } = await renderWord(body, { x, ...data });
    expect(xml.match(/<w:pageBreakBefore\/>/g)).toHaveLength(1);
    expect(await validate(bytes)).toEqual([]);
  });
});

it('keeps its days equally wide in HTML, whatever their words', async () => {
  const { text } = await renderText('html', '{?CALENDAR x}', { x: events });
  expect(text).toMatch(/<table [^>]*table-layout: ?fixed; ?overflow-wrap/);
});
