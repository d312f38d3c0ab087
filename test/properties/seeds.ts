/** Sound input for each of our parsers, and words of its language to mutate it with. */
import { row, rtf } from '../rtf.ts';

export const templates = [
  '{#a}{b}{^b}none{/b}{/a} {"{"} {#{k: 1\\}}{k}{/}',
  '{#rows|sort:"kg"}\n{#sorted}\n- {kind}, `{kg}`\n{/}\n{/}\n',
  '| A | B |\n|---|---|\n| {#rows}{kind} | {kg|format:"990D0"}{/rows} |\n',
  '---\ntitle: {b}\n---\n# {b}\n\n[{b}](https://x.example/{b}) **{n}**x\n```\n{b}\n```',
  '<style>p { color: {b} }</style><a href="{b}" {b}>{_b}</a><script>f({n})</script><!-- {b} -->',
  '<table><tr>{:a}<td>{b$}</td>{/a}</tr><tr><td>{b#}</td>{##rows}<td>{kg}</td>{/}</tr></table>',
  'sep=;\r\nkind;"k""g"\r\n{#rows}{kind};"{kg}"{/rows};{:a}{.}{/a}\r\n',
];
export const tagPieces = String.raw`{ } {{ }} {# {/ {/} {^ {: {@ {% {_ _} {& &} {? {* {+ {~ {- {= {< {$ $} #}
  {a} {#a} {#rows} {b} a b . | : " ' “ ( ) [ ] ? , \ ${'`'} < > <td> </tr> <style> - 1 link include`;

export const expressions = [
  'rows[0].kg * (n - 1.5e2) / 3 % 7',
  '(!a.length || n >= 0 && b !== "x" ? "y\\n\\u0041" : \'z\')',
  'b.trim().padStart(5, "0").split("").slice(1, 3).join(“-”).repeat(2)',
  '[1, [null], {k: true, "l m": ../n\\}][2]["l m"] + this.a.1.b',
  '(n).toFixed(2) + n.toPrecision(3) + n.toExponential(1) + n.toString(16)',
  'rows|filter:"kg":">":3|sort:kind:"desc"|distinct:kind|group:2',
  '(rows|avg:kg:true:0)|format:FML999G990D00:",.":"€"',
  'rows|break:"kind":"asc":"last"',
  'day|formatDate:"D MMMM YYYY":"Asia/Tokyo":"fr"',
];
export const expressionPieces = String.raw`( ) [ ] { \} " ' “ \ \u . .. ../ , : ? | || && ! = == < + - * / %
  1e999 0x1 1. null this a b n rows __proto__ constructor length |sum |max |loop |format .concat(`;

export const numberMasks = ['FML999G999G990D00', 'S999,990.99', '999G990D00MI', '$990PR', '000 L'];
export const numberMaskPieces = '9 0 G D , . $ L S MI PR FM fm constructor EEEE V B X RN " -';

export const dateMasks = [
  'dddd, MMMM Do YYYY [at] h:mm:ss.SSS A Z',
  "EEEE d MMMM yyyy 'o''clock' HH:mm XXX VV z",
  'FMDay, DDTH Month RR "at" HH24:MI:SS.FF3 TZH:TZM TZR',
  'LLLL Q W DDD k',
  'dd/mm/yyyy IW IYYY DL',
];
export const dateMaskPieces = `Y YYYY y M MMM MON D d E H HH12 h m MI s S FF FF9 a AM Z x L LT l FM TH constructor [ ] ' "`;
export const dates = [
  '2025-03-02',
  '0001-01-01T00:00Z',
  '9999-12-31T23:59:59.999-12:00',
  '02-MAR-2025',
];

const TABLES = rtf`{\fonttbl{\f0\fswiss\fcharset0 Arial;}{\f1\fcharset128 Mincho;}{\f2\fcharset2 Symbol;}}{\colortbl;\red200\green0\blue0;}{\stylesheet{\s1\outlinelevel0 heading 1;}}`;
export const rtfFiles = [
  rtf`\paperw11906\margl1134{\header\pard\qr «b»\chpgn\par}\pard\s1\fs28\cf1 «#rows»{\b «ki}nd»\tab\'e9\u233?{\uc2\f1\'82\'a0}\par«/rows»\sect\sectd\cols2 «n»\line\page`,
  rtf`${row('«#rows»«kind»', '«kg»«/rows»')}\trowd\clvmgf\clbrdrt\brdrs\brdrw10\cellx900\clmrg\cellx2000\pard\intbl\itap2 «b»\nestcell{\*\nesttableprops\trowd\cellx500\nestrow}\pard\intbl\cell\cell\row\pard «&rows&»\par`,
  rtf`{\field{\*\fldinst HYPERLINK "https://x.example/«b»"}{\fldrslt{\ul «b»}}}{\super\chftn}{\footnote\pard «n»}{\*\bkmkstart a}«_b»{\*\bkmkend a}{\listtext 1.\tab}\ls1\ilvl0\li720 «+b»\par`,
  rtf`{\pict\dibitmap0\picw1\pich1\picwgoal200 28000000010000000100000001001800000000000400000000000000000000000000000000000000ff000000}{\pict\pngblip\bin3 a}b}{\shp{\*\shpinst\shpleft0\shpright900{\shptxt «#a»«b»«/»\par}}{\shprslt old}}{\object{\result x}}{\upr{a}{\*\ud{b}}}\par`,
].map((body) => rtf`{\rtf1\ansi\ansicpg1252\deff0${TABLES}${body}}`);
export const rtfPieces = rtf`{ } {} \ \* \' \'ff \u \u-1 \u55357 \uc0 \uc9 \bin \bin99 \par \pard \plain \sect \cell \row
  \trowd \intbl \itap9 \nestcell \nestrow \cellx0 \clvmrg \field \fldinst \fldrslt \footnote \header \pict \shptxt
  \fonttbl \colortbl \f9 \cf9 \fs0 \ansicpg932 \deleted \v \constructor « » «#a» «/» «b» «@b» ;`;

export const queries = [
  `select 'f' || g.id as "filename", cursor(select g.name as "name", cursor(select o.total * 1.2 as "gross",
     cursor(select * from order_lines l where l.order_id = o.order_id) as "lines"
     from orders o where o.grower_id = g.id order by 1 desc nulls last) as "orders" from dual) as "data"
   from growers g where g.id = nvl(:ID, g.id)`,
  `with sums(id, total) as (select grower_id, sum(total) from orders group by grower_id having count(*) > 0)
   select cursor(select s.*, rank() over (partition by id order by total) r from sums s) c from dual;`,
  `declare q clob; begin q := q'[select cursor(select to_char(placed + interval '3' month, 'DD Month YYYY') d,
     case when total between 1 and 20 then 'it''s' else decode(total, 0.1, 'a') end e from orders) c from dual]'; return q; end;`,
  `select /* all */ cursor(select listagg(seed, ', ') within group (order by seed) s from seeds) a, -- note
     cursor(select cast(zip as number) z, substr(name, 1, 2) n, round(id / 3, 2) r from growers g left join orders o on o.grower_id = g.id
     where name like 'I%' and exists (select 1 from seeds) and id in (1, 2) offset 1 rows fetch first 2 rows only) b
   from growers, orders where id = grower_id(+) and rownum < 3`,
  `select cursor(select extract(year from date '2027-03-09') y, lpad(regexp_substr(seed, '[a-z]+', 1, 1), 5, '0') t from seeds
     union all select 1, trim(both 'x' from v('ID')) from dual) c from dual`,
];
export const queryPieces = `cursor( cursor (select select from where as ( ) , . * ' " q'[ ]' /* -- ; : || (+) = -
  null not case end over order by group union distinct join on with dual rownum id orders count(*) sysdate 1e999 constructor`;
