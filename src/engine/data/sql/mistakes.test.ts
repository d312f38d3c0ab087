import { describe, expect, it } from 'vitest';
import { query, runnerOf, shop } from '../../../../test/sql.ts';
import { compile } from '../../index.ts';
import { completeQuery } from './complete.ts';
import { QueryRunner } from './run-query.ts';
import { readTables } from './tables.ts';

const runner = await runnerOf(shop);

describe('a mistake is shown where it is', () => {
  it.each([
    ['select nmae from growers', 'unknown-column nmae', 'Did you mean name?'],
    ['select x.name from growers g', 'unknown-table x', 'Known here: g'],
    ['select name from grower', 'unknown-table grower', 'Did you mean growers?'],
    ['select order_id from orders, order_lines', 'bad-query order_id', 'orders.order_id or'],
    ['select name, from growers', 'bad-query from', 'Remove the comma'],
    ['select name from growers where', 'bad-query where', 'ends where a value'],
    ["select 'it from dual", "bad-query '", 'never closed'],
    ['select 1 from dual where 1 = &ID.', 'bad-query &', ':NAME'],
    ['select lpda(1, 2) from dual', 'unsupported-sql lpda', 'Did you mean lpad?'],
    ['select nvl(1) from dual', 'bad-query nvl', 'nvl(value, if null)'],
    ['select 1 + name * 2 from growers', 'bad-query name * 2', '"Ines Valk"'],
    ['select 1 / (id - 1) from growers', 'bad-query 1 / (id - 1)', 'nullif'],
    [
      "select to_date('30/02/2027', 'DD/MM/YYYY')",
      "bad-query to_date('30/02/2027', 'DD/MM/YYYY')",
      'fit',
    ],
    [
      "select joined + interval '1' month from growers",
      "bad-query joined + interval '1' month",
      'add_months',
    ],
    ["select to_number('10', 'XX')", "bad-query to_number('10', 'XX')", 'not a number mask'],
    ['select (select id from growers) from dual', 'bad-query select', 'several rows'],
    ['select 1 from orders where sum(total) > 1', 'bad-query sum', 'having'],
    ["select 'a' || cursor(select 1 from dual) from dual", 'bad-query cursor(select', 'list'],
    ['select level from dual connect by level < 3', 'unsupported-sql connect', 'with clause'],
    ['select user from dual', 'unsupported-sql user', 'variable'],
    [
      'select 1 from seeds where (seed, family) in (select 1, 2 from dual)',
      'unsupported-sql ,',
      'exists',
    ],
    ['delete from growers', 'not-a-query delete', 'Only queries'],
    ['with x as (select 1 from dual) update growers set id = 1', 'not-a-query update', 'Only'],
    ['select 1 from dual; drop table growers', 'not-a-query drop', 'one query'],
    ["begin if 1 = 1 then return 'select 1 from dual'; end if; end;", 'not-a-query if', 'PL/SQL'],
    ["begin l := 'select 1 from ' || t; end;", 'not-a-query l', 'pieces'],
    ["begin return 'select ''a'', nmae from growers'; end;", 'unknown-column nmae', 'name'],
    [`select ${'('.repeat(500)}1`, 'limit-exceeded (', 'nested'],
  ])('%s', async (text, problem, words) => {
    const { problems, diagnostics, data } = await query(runner, text);
    expect(problems).toEqual([problem]);
    expect(diagnostics[0]!.message).toContain(words);
    expect(data).toBeUndefined();
  });

  it.each([
    ['select "yes" as "flag" from dual', 'doubtful-query "yes"'],
    ['select seed, count(*) from seeds group by family', 'doubtful-query seed'],
    ["select nvl(id, 'none') from growers", 'doubtful-query nvl'],
    ["select 1 from growers where joined not like '%-26'", 'doubtful-query joined'],
    ["select substr(to_char(id, '000'), 2) from growers", 'doubtful-query substr'],
    ["select '&P1_ID.' from dual", "doubtful-query '&P1_ID.'"],
    ['select seed a, family a from seeds', 'doubtful-query a'],
    ['select 1 from seeds where seed = null or 1 = 1', 'doubtful-query seed = null'],
    [`select 'f' "filename", cursor(select 1 from seeds where seed = :s) "data"`, 'no-rows select'],
  ])('warns of %s', async (text, problem) => {
    const { problems, data } = await query(runner, text);
    expect(problems).toEqual([problem]);
    expect(data).toBeDefined();
  });

  it.each([
    'with n (i) as (select 1 from dual union all select i from n) select count(*) from n',
    `with n (i) as (select 1 from dual union all select i + 1 from n where i < 900)
     select count(*) from n a, n b, n c, n d where a.i < d.i and b.i < d.i and d.i < c.i and c.i < d.i`,
    `select count(*) from ${Array.from({ length: 20 }, (_, n) => `seeds s${n}`).join()}`,
  ])('stops a runaway, and runs the next query: %s', async (text) => {
    const { diagnostics } = await query(runner, text, { seconds: 0.05 });
    expect(diagnostics.map(({ code }) => code)).toEqual(['limit-exceeded']);
    expect((await query(runner, 'select count(*) from seeds')).lines).toEqual(['4']);
  });

  it("asks how a column's dates are written, if the query reads it", async () => {
    const file = {
      name: 'due (2).csv',
      bytes: new TextEncoder().encode('who,day\nA,03/04/2027\n'),
    };
    const open = new QueryRunner(await readTables(file));
    expect((await query(open, 'select who from due')).problems).toEqual([]);
    expect((await query(open, 'select day from due')).problems).toEqual(['doubtful-cell day']);
    const settled = new QueryRunner(await readTables({ ...file, date: 'day-first' }));
    expect((await query(settled, 'select day from due')).lines).toEqual(['2027-04-03']);
  });
});

it('tells of a cell that makes text of a column of numbers, and joins keys written as 1.0', async () => {
  const fees = await runnerOf({ 'fees.csv': 'id,fee\n1.0,9\n2.0,10\n3.0,n/a\n' });
  const { lines, diagnostics } = await query(fees, "select fee from fees where id = '2'");
  expect(lines).toEqual(['10']);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('Row 4 has "n/a"') }]);
});

describe('with no tables', () => {
  const production = `
    select 'f' as "filename", cursor(
      select c.full_name as "name", crm.rating(p_id => c.id) as "rating", 'qrcode' as "link_type",
             to_char(c.since, 'DD.MM.YYYY') as "since",
             xmlagg(xmlelement(e, t.tag) order by t.tag).extract('//text()') as "tags",
             max(c.x) keep (dense_rank first order by c.y) as "first",
             cursor(select o.*, o.net * 1.2 as "gross" from sales.orders o where o.c = c.id) as "orders"
        from clients c, table(crm.tags(c.id)) t
       start with c.id = :P4_ID connect by prior c.id = c.parent) as "data" from dual`;

  it('gives the schema, the variables and sample data', async () => {
    const { rows, problems, isSample, binds, schema } = await query(
      new QueryRunner([]),
      production,
    );
    expect([problems, isSample]).toEqual([['query-not-run clients'], true]);
    expect(binds?.map(({ name }) => name)).toEqual(['P4_ID']);
    expect(Object.keys(rows)).toEqual([
      'name',
      'rating',
      'link_type',
      'since',
      'tags',
      'first',
      'orders',
    ]);
    expect(rows).toMatchObject({
      name: expect.any(String),
      link_type: 'qrcode',
      since: '09.03.2027',
    });
    expect(rows.orders[0]).toEqual({ gross: expect.any(Number) });

    const bytes = new TextEncoder().encode('{nmae} {#orders}{gross} {ANY_COLUMN}{/orders}');
    const found = await (await compile({ name: 'a.txt', bytes })).lint({ schema });
    const errors = found.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ location }) => location.excerpt)).toEqual(['nmae']);
  });

  it('runs a query that needs none', async () => {
    const { lines, isSample } = await query(new QueryRunner([]), 'select 1 + 1 from dual');
    expect([lines, isSample]).toEqual([['2'], false]);
  });
});

describe('completion', () => {
  function labelsAt(marked: string) {
    const found = completeQuery(marked.replace('¦', ''), marked.indexOf('¦'), runner.tables);
    return found?.items.map(({ label }) => label);
  }

  it('offers tables, and the columns that are in reach', () => {
    expect(labelsAt('select 1 from seeds s, or¦')).toEqual([
      'growers',
      'orders',
      'order_lines',
      'seeds',
    ]);
    expect(labelsAt('select cursor(select s.¦ from orders o) from seeds s')).toEqual([
      'seed_id',
      'seed',
      'family',
    ]);
    expect(labelsAt("return q'[select nvl(fa¦ from seeds]';")).toContain('family');
    const inner = labelsAt(
      'select cursor(select ¦ from orders), (select 1 from growers) from seeds',
    );
    expect(inner).toEqual(expect.arrayContaining(['placed', 'family', 'nvl', 'cursor']));
    expect(inner).not.toContain('zip');
  });

  it('offers nothing in a text or a comment', () => {
    expect(labelsAt("select 'a¦' from seeds")).toBeUndefined();
    expect(labelsAt('select 1 -- a¦\nfrom seeds')).toBeUndefined();
  });
});
