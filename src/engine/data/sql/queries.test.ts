import { describe, expect, it } from 'vitest';
import { query, runnerOf, shop } from '../../../../test/sql.ts';
import { readData } from '../records.ts';

const runner = await runnerOf(shop);

async function rowsOf(text: string, binds = {}) {
  const { rows, diagnostics } = await query(runner, text, { binds });
  expect(diagnostics).toEqual([]);
  return rows;
}

function inEnvelope(inner: string): string {
  return `select 'offer' as "filename", cursor (${inner}) as "data" from dual;`;
}

describe('cursors', () => {
  it('nests three flat tables, with rownum counting within each cursor', async () => {
    const rows = await rowsOf(
      inEnvelope(`
        select g.name as "name",
               cursor (select 'No. ' || rownum as "title", o.total as "total",
                              cursor (select s.seed as "seed", l.quantity * l.price as "amount"
                                        from order_lines l, seeds s
                                       where o.order_id = l.order_id and l.seed_id = s.seed_id
                                       order by s.family asc) "lines"
                         from orders o where g.id = o.grower_id) "orders"
          from growers g where id <> 2`),
    );
    const first = [
      { seed: 'Kale', amount: 3.3 },
      { seed: 'Runner bean', amount: 16.69 },
    ];
    const orders = [
      { title: 'No. 1', total: 19.99, lines: first },
      { title: 'No. 2', total: 0.2, lines: [{ seed: 'Kale', amount: 0.2 }] },
    ];
    const data = [
      { name: 'Ines Valk', orders },
      { name: 'Åsa Berg', orders: [] },
    ];
    expect(rows).toEqual([{ filename: 'offer', data }]);
  });

  it('makes a document of each row of the outer shape', async () => {
    const { data } = await query(
      runner,
      `select id as " filename", cursor(select g.zip as "zip" from dual) data from growers g`,
    );
    expect(readData(data).records.map(({ filename, values }) => [filename, values.zip])).toEqual([
      ['1', '03511'],
      ['2', '90210'],
      ['3', '00222'],
    ]);
  });

  it('takes cursors side by side, with no from, limited by rownum, and of unions', async () => {
    const [{ data }] = await rowsOf(
      inEnvelope(`SELECT
        CURSOR (select seed from seeds where rownum < 3 and seed_id > 1) AS "some",
        CURSOR (SELECT 'a' AS "v", 1 AS "on" FROM dual UNION ALL SELECT 'b', 0 FROM dual) AS "choices",
        cursor (select case when mod(rownum, 2) = 0 then 'true' else 'false' end as "even"
                  from growers order by 1 desc) as "flags",
        (select apex_web_service.blob2clobbase64(seed) from seeds where seed_id = 4) as "file",
        'Index'as "title", true as shown`),
    );
    expect(data).toEqual([
      {
        some: [{ SEED: 'Kale' }, { SEED: 'Pea' }],
        choices: [
          { v: 'a', on: 1 },
          { v: 'b', on: 0 },
        ],
        flags: [{ even: true }, { even: false }, { even: false }],
        file: 'Leek',
        title: 'Index',
        SHOWN: true,
      },
    ]);
  });

  it('gives each branch of a union its own cursor, and a group its members', async () => {
    const rows = await rowsOf(`
      select family "k", cursor(select seed "s" from seeds i where i.family = o.family order by 1) "of"
        from seeds o group by family having count(*) > 1
      union all select 'None', cursor(select 1 "n" from dual) from dual`);
    expect(rows).toEqual([
      { k: 'Legume', of: [{ s: 'Pea' }, { s: 'Runner bean' }] },
      { k: 'None', of: [{ n: 1 }] },
    ]);
  });

  it('reaches an outer row from an order, a numbered select and a view', async () => {
    const rows = await rowsOf(`
      with sums as (select grower_id, sum(total) total from orders group by grower_id)
      select cursor(select seed from seeds order by abs(seed_id - g.id), seed fetch first row only) a,
             cursor(select total, rownum + g.id n from sums where grower_id = g.id) b
        from growers g where rownum <= 2`);
    expect(rows).toEqual([
      { A: [{ SEED: 'Runner bean' }], B: [{ TOTAL: 20.19, N: 2 }] },
      { A: [{ SEED: 'Kale' }], B: [{ TOTAL: 0.1, N: 3 }] },
    ]);
  });
});

describe('rows', () => {
  it.each([
    ['select order_id from orders where order_id = order_id', '12 10 11'],
    ['select order_id, rownum from orders where rownum <= 2 order by order_id', '10|2 12|1'],
    ['select * from (select order_id from orders order by 1) where rownum < 3', '10 11'],
    ['select count(*) from seeds where rownum < 3', '2'],
    [
      'select (select sum(g.id) from seeds), (select max(g.id) from dual), (select count(g.id)) from growers g',
      '4|1|1 8|2|1 12|3|1',
    ],
    ['select (select sum(g.id) from seeds where rownum < 3) from growers g', '2 4 6'],
    [
      'select id from growers where exists (select 1 from orders where grower_id = id having count(*) > 1)',
      '1',
    ],
    ["select lag(id, 1, '00') over (order by id) from growers", '0 1 2'],
    [
      'with n (i) as (select 1 from dual union all select i + 1 from n where i < 300) select count(*) from n where trunc(i / 49 * 49) <> i',
      '0',
    ],
    ['select count(*) from seeds where rownum between 2 and 3', '0'],
    ['select count(*) from seeds where mod(rownum, 2) = 0 or rownum in (3)', '0'],
    ['select count(*) from seeds where :all is null or rownum > 1', '4'],
    [
      'select id from growers g order by (select 1 from orders where order_id = g.id + 10), id desc',
      '2 1 3',
    ],
    [
      "select id from growers left join (select 3 n, 'Y' f from dual) on n = id order by f, id",
      '3 1 2',
    ],
    ["select nvl(nullif(id, 2), '0.00') n from growers order by n", '0 1 3'],
    ["select id from growers where joined > '01-FEB-26' and joined > '31-DEC-99'", '3'],
    [
      'select count(*) over (order by placed range 12 preceding) from orders order by placed',
      '1 2 2',
    ],
    ['select id from growers order by home_town', '3 1 2'],
    ['select id from growers order by "Home town" desc', '2 1 3'],
    ['select id from growers order by id offset 1 rows fetch next 1 rows only', '2'],
    [
      'select id, order_id from growers, orders where grower_id(+) = id and total(+) > 1',
      '1|10 2| 3|',
    ],
    ['select id, order_id from orders o, growers where o.grower_id (+) = id and id > 1', '2|12 3|'],
    [
      'select seed_id, count(price) from seeds left join order_lines using (seed_id) group by seed_id',
      '1|1 2|2 3|1 4|0',
    ],
    ['select seed_id from order_lines right join seeds using (seed_id) where price is null', '4'],
    ['select seed_id from seeds minus select seed_id from order_lines', '4'],
    ['select distinct family f from seeds order by f desc', 'Legume Brassica Allium'],
    ['select 2 n from dual union select 10 from dual order by n desc', '10 2'],
    [
      'select id from app.growers@live g where not exists (select 1 from orders where grower_id = g.id)',
      '3',
    ],
    ["select id from growers where id in (select grower_id from orders) and id not in ('2')", '1'],
    ["select seed from seeds where seed like '%e_' or seed like 'k%'", 'Pea Leek'],
    ["select id from growers where zip = 222 or zip = '3511'", '3'],
    ["select id from growers where active = 'TRUE' and joined > '01-FEB-2026'", '3'],
    [
      "select order_id from orders where trunc(placed) between date '2027-01-16' and '2027-01-20'",
      '11',
    ],
    [
      'select order_id from order_lines group by order_id order by sum(quantity * price) desc',
      '10 11 12',
    ],
    [
      "select listagg(seed, '+') within group (order by seed desc) from seeds where seed_id > 1",
      'Pea+Leek+Kale',
    ],
    [
      "select listagg(distinct family || ',', '/') within group (order by family) from seeds",
      'Allium,/Brassica,/Legume,',
    ],
    [
      'select rank() over (order by price), lag(seed_id) over (order by price, order_id) from order_lines',
      '3|3 4|2 1| 1|2',
    ],
    [
      'with n (i) as (select 1 from dual union all select i + 1 from n where i < 3) select i from n',
      '1 2 3',
    ],
    ['with seeds as (select * from seeds where seed_id = 4) select seed from seeds', 'Leek'],
    ['select sum(total), avg(total), max(total), count(*) from orders where 1 = 0', '|||0'],
  ])('%s', async (text, expected) => {
    const { lines, diagnostics } = await query(runner, text);
    expect(diagnostics).toEqual([]);
    expect(lines?.join(' ')).toBe(expected);
  });

  it('names columns as Oracle does', async () => {
    const [row] = await rowsOf('select g.*, id as "Mixed", id plain, id + 1 from growers g');
    expect(Object.keys(row).join()).toBe('ID,NAME,HOME_TOWN,ZIP,JOINED,ACTIVE,Mixed,PLAIN,ID+1');
  });
});

describe('values', () => {
  it.each<[string, unknown]>([
    ["'a' || null || 1.50 || ''", 'a1.5'],
    ["nvl('', 'none') || nvl2(null, 1, 2) || coalesce(null, null, 3)", 'none23'],
    [
      "decode(null, 1, 'one', null, 'null') || decode('2', 2, 'two') || decode(3, 1, 'x', 'else')",
      'nulltwoelse',
    ],
    ["q'{it's}' || 'o''clock'", "it'so'clock"],
    ["lpad(7, 3, 0) || rpad('ab', 5, '.-') || lpad('long', 2) || lpad(null, 2)", '007ab.-.lo'],
    ['7 / 2', 3.5],
    [
      "(0.1 + 0.2) || ' ' || (1.1 - 1) || ' ' || -1.1 * 0 || ' ' || 0.00001 * 1.1",
      '0.3 0.1 0 0.000011',
    ],
    ["'' || 99999999.99 * 99999999.99", '9999999998000000.0001'],
    [
      "'' || greatest(9007199254740993, 2 * 5) || least(9007199254740993, 2 * 5)",
      '900719925474099310',
    ],
    ["'' || (select max(id + 9007199254740990) from growers)", '9007199254740993'],
    ["nvl(to_date(null), '09-MAR-2027')", '2027-03-09'],
    ['10 / 3 * 3', 10],
    ["'' || 2 / 3", '0.666666666666667'],
    ['round(1.005, 2) + trunc(-1.99) + ceil(-0.5) + floor(0.5) + round(149, -2)', 100.01],
    ["mod(-7, 3) || ' ' || mod(5.5, 2) || ' ' || mod(4, 0)", '-1 1.5 4'],
    ["to_char(1234.5, 'FML999G990D00')", '$1,234.50'],
    ["to_char(1234.5, '9G990D00', 'NLS_NUMERIC_CHARACTERS='',.''')", '1.234,50'],
    ["to_number('$1,234.50', 'L9G999D99') + to_number('007')", 1241.5],
    [`to_char(date '2027-03-09', 'fmDay, DD "of" Month YYYY')`, 'Tuesday, 9 of March 2027'],
    ["to_char(date '2027-03-09', 'D MMMM YYYY')", '9 March 2027'],
    ["to_char(date '2027-03-09', 'Month', 'nls_date_language=german')", 'März'],
    ["to_date('9/3/2027 2:05 pm', 'DD/MM/YYYY HH:MI AM')", '2027-03-09T14:05:00'],
    ["to_date('09-MAR-85', 'DD-MON-RR') || to_date(20270309, 'YYYYMMDD')", '1985-03-092027-03-09'],
    ["date '2027-02-28' + 1.5", '2027-03-01T12:00:00'],
    ["date '2027-03-09' - date '2027-02-09' + extract(month from date '2027-03-09')", 31],
    ["add_months(date '2027-02-28', 1) - interval '1' year", '2026-03-31'],
    ["trunc(date '2027-08-19', 'Q') || last_day(date '2028-02-03')", '2027-07-012028-02-29'],
    ["months_between(date '2027-03-31', date '2027-02-28')", 1],
    [
      "upper('åß') || initcap('o''NEIL-öst') || substr('a😀cd', -3, 2) || instr('abab', 'b', -1)",
      "ÅSSO'Neil-Öst😀c4",
    ],
    [
      "trim(leading '0' from '0070') || rtrim('ab--', '-') || replace('a.b', '.') || chr(33)",
      '70abab!',
    ],
    [
      String.raw`regexp_replace('ab-12', '([[:alpha:]]+)\-(\d+)', '\2$\1') || regexp_substr('a,b', '[^,]+', 1, 2)`,
      '12$abb',
    ],
    ['nvl(to_char(null), 0)', '0'],
    ["decode(2, 1, 'one', 2)", '2'],
    ["decode(2, 1, 1, '07')", 7],
    ["greatest('10', 9) || nvl2(null, 1, '02')", '92'],
    ["interval '1' month + date '2027-02-28'", '2027-03-28'],
    [
      "round(date '2027-01-16', 'MM') || round(date '2027-06-30' + 0.5) || round(date '2027-06-30', 'YYYY')",
      '2027-02-012027-07-012027-01-01',
    ],
    ["cast('abc' as varchar2(2)) || cast('a' as char(2)) || '.'", 'aba .'],
    [
      String.raw`regexp_replace('Åsa é!', '\W') || regexp_replace('a]\d1', '[]\d]', '\\')`,
      String.raw`Åsaéa\\\1`,
    ],
    ["regexp_substr('a,,c', '(.*?)(,|$)', 1, 3, null, 1)", 'c'],
    ["cast('12.345' as number(9, 2)) + greatest(1, '10', 9) + nullif(1, 2)", 23.35],
  ])('%s', async (expression, expected) => {
    expect(await rowsOf(`select ${expression} as "v" from dual`)).toEqual([{ v: expected }]);
  });

  it('keeps zeros and digits, and adds money exactly', async () => {
    const ledger = await runnerOf({
      'ledger.csv': `account_no,big,share,amount
12345678901234567890123,9007199254740993,33.333333333333333333,0.10
12345678901234567890124,5,1.5,0.20
007,12,2,-0.30
`,
    });
    const { data } = await query(
      ledger,
      `select account_no, big, big + 2 more, share, sum(amount) over (order by rownum) run,
              (select sum(amount) from ledger) total
         from ledger where account_no <> 12345678901234567890124 or big < 6 order by big desc`,
    );
    expect(data?.replace(/\s|"[A-Z_]+":/g, '')).toBe(
      '[{"12345678901234567890123",9007199254740993,9007199254740995,33.333333333333333333,0.1,0},' +
        '{"007",12,14,2,0,0},{"12345678901234567890124",5,7,1.5,0.3,0}]',
    );
  });
});

describe('bind variables', () => {
  it('are converted to what they are compared with, and are null when empty', async () => {
    const text = `select name from growers
      where id = nvl(:id, id) and joined >= :P1_From and (:ZIP is null or zip = v('zip'))`;
    const { lines, binds } = await query(runner, text, {
      binds: { ID: '', P1_FROM: '2026-01-01' },
    });
    expect(lines).toEqual(['Ines Valk', 'Åsa Berg']);
    expect(binds).toEqual([
      { name: 'ID', type: 'number', choices: [] },
      { name: 'P1_FROM', type: 'date', choices: [] },
      { name: 'ZIP', type: 'text', choices: ['03511', '90210', '00222'] },
    ]);
    const one = await query(runner, text, { binds: { ID: '03', P1_FROM: '2026-01-01' } });
    expect(one.lines).toEqual(['Åsa Berg']);
    const { diagnostics } = await query(runner, text, { binds: { P1_FROM: 'soon' } });
    expect(diagnostics[0]?.message).toMatch(/^P1_FROM is the text "soon". Enter a date/);
  });

  it('stay values, and are not looked for in texts or comments', async () => {
    const value = "x' or '1'='1";
    const text = `select :a "a", ':b' "b", (select count(*) from seeds where seed = :a) "n" -- :c`;
    const { rows, binds } = await query(runner, text, { binds: { A: value } });
    expect(rows).toEqual([{ a: value, b: ':b', n: 0 }]);
    expect(binds?.map(({ name }) => name)).toEqual(['A']);
  });

  it('can set sysdate, which is otherwise the clock', async () => {
    const text = 'select trunc(sysdate) + 14 from dual';
    expect((await query(runner, text, { binds: { SYSDATE: '2027-03-09 08:00' } })).lines).toEqual([
      '2027-03-23',
    ]);
    const [now] = (await query(runner, 'select sysdate from dual', { timeZone: 'UTC' })).lines!;
    expect(Math.abs(Date.parse(`${now!.padEnd(19, 'T00:00:00')}Z`) - Date.now())).toBeLessThan(
      600_000,
    );
  });
});

describe('PL/SQL', () => {
  it.each([
    `declare l_sql clob; begin l_sql := q'[select 'a;' x from dual]'; return l_sql; end;`,
    `begin return 'select ''a;'' x from dual'; end;\n/`,
    `declare v varchar2(99) := Q'!select 'a;' x from dual!'; c sys_refcursor; begin open c for v; end;`,
    `declare c sys_refcursor; begin apex_json.initialize_clob_output; open c for select 'a;' x from dual;
       apex_json.write(c); return apex_json.get_clob_output; end;`,
    `pkg.g_sql := q'[select 'a;' x from dual]';`,
  ])('is unwrapped: %s', async (text) => {
    expect(await rowsOf(text)).toEqual([{ X: 'a;' }]);
  });
});
