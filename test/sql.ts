import { QueryRunner, type QuerySettings } from '../src/engine/data/sql/run-query.ts';
import { readTables } from '../src/engine/data/sql/tables.ts';

/** A small seed merchant. */
export const shop = {
  'Growers.csv': `id,Name,Home town,zip,joined,active
1,Ines Valk,Utrecht,03511,2026-01-31,TRUE
2,Tom Oakes,,90210,2025-11-02,FALSE
3,Åsa Berg,Lund,00222,2027-03-09,TRUE
`,
  'orders.csv': `order_id,grower_id,placed,total
12,2,2027-02-01,0.10
10,1,2027-01-15,19.99
11,1,2027-01-20 14:30,0.20
`,
  'order lines.csv': `order_id,seed_id,quantity,price
10,2,3,1.10
10,1,1,16.69
11,2,2,0.10
12,3,1,0.10
`,
  'seeds.csv': `seed_id,seed,family
1,Runner bean,Legume
2,Kale,Brassica
3,Pea,Legume
4,Leek,Allium
`,
};

export async function runnerOf(files: Record<string, string>) {
  const read = Object.entries(files).map(([name, text]) =>
    readTables({ name, bytes: new TextEncoder().encode(text) }),
  );
  return new QueryRunner((await Promise.all(read)).flat());
}

export async function query(runner: QueryRunner, text: string, more: Partial<QuerySettings> = {}) {
  const settings = { binds: {}, locale: 'en-US', seconds: 60, spellingRemedy: 'Say which.' };
  const outcome = await runner.run(text, { ...settings, ...more });
  const rows = outcome.data === undefined ? undefined : JSON.parse(outcome.data);
  return {
    ...outcome,
    rows,
    /** Each row's values, joined. */
    lines: Array.isArray(rows) ? rows.map((row) => Object.values(row).join('|')) : undefined,
    problems: outcome.diagnostics.map(({ code, location }) => `${code} ${location.excerpt}`),
  };
}
