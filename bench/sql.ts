import assert from 'node:assert/strict';
import { readData } from '../src/engine/data/records.ts';
import { QueryRunner } from '../src/engine/data/sql/run-query.ts';
import { readTables } from '../src/engine/data/sql/tables.ts';
import { milliseconds, timeOf } from './statistics.ts';

const CUSTOMERS = 1_000;
const ORDERS = 10_000;
const LINES = 100_000;

const QUERY = `
  select 'statement-' || c.id as "filename",
         cursor(select c.name as "name", c.zip as "zip",
                       cursor(select o.id as "id", o.placed as "placed",
                                     cursor(select l.article as "article", l.quantity as "quantity",
                                                   l.quantity * l.price as "amount"
                                              from lines l
                                             where l.order_id = o.id) as "lines"
                                from orders o
                               where o.customer_id = c.id
                               order by o.placed) as "orders"
                  from dual) as "data"
    from customers c`;

function csv(
  name: string,
  headings: string,
  count: number,
  row: (index: number) => unknown[],
): { name: string; bytes: Uint8Array } {
  const rows = Array.from({ length: count }, (_row, index) => row(index).join());
  return { name, bytes: new TextEncoder().encode([headings, ...rows].join('\n')) };
}

/** One cold run from the CSV files' bytes, loading SQLite included, and then the query again. */
export async function benchmarkSql(): Promise<void> {
  const files = [
    csv('customers.csv', 'id,name,zip', CUSTOMERS, (n) => [n, `Customer ${n}`, `0${1000 + n}`]),
    csv('orders.csv', 'id,customer_id,placed', ORDERS, (n) => [
      n,
      n % CUSTOMERS,
      `2027-03-${10 + (n % 19)}`,
    ]),
    csv('lines.csv', 'order_id,article,quantity,price', LINES, (n) => [
      n % ORDERS,
      `Article ${n % 700}`,
      1 + (n % 9),
      ((n % 5000) / 100 + 1).toFixed(2),
    ]),
  ];
  const settings = { binds: {}, locale: 'en-US', seconds: 60, spellingRemedy: '' };
  let runner = new QueryRunner([]);
  let data = '';
  const run = async (): Promise<void> => {
    data = (await runner.run(QUERY, settings)).data ?? '';
  };
  const cold = await timeOf(async () => {
    runner = new QueryRunner((await Promise.all(files.map((file) => readTables(file)))).flat());
    await run();
  });
  const warm = await timeOf(run);
  assert.equal(readData(data).records.length, CUSTOMERS);
  assert.equal(data.match(/"placed"/g)?.length, ORDERS);
  assert.equal(data.match(/"amount": \d+(\.\d\d?)?\n/g)?.length, LINES);
  console.log(`${CUSTOMERS} customers, ${ORDERS} orders and ${LINES} lines, nested by a query`);
  console.log(`  From the CSV files  ${milliseconds(cold)} (aim: 3 s)`);
  console.log(`  The query again     ${milliseconds(warm)}`);
}
