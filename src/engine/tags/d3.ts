import { loadDrawing } from '../content/d3/load.ts';
import type { Picture, PictureFile, Size } from '../content/pictures/picture.ts';
import { checkNesting } from '../data/nesting.ts';
import { isNumeric, toDouble } from '../evaluate/decimal.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import { limits } from '../limits.ts';
import type { TagDefinition } from './definition.ts';
import { explained, flag } from './options.ts';
import { whyNoPictures } from './picture-options.ts';
import { fileOrPlaceholder, pictureOptions, showingOf } from './picture.ts';

/** Exact decimals become JavaScript's own numbers. */
function toJson(value: unknown): string {
  checkNesting(value);
  return JSON.stringify(value ?? null, function (this: Record<string, unknown>, key, written) {
    const own = this[key];
    if (typeof own === 'bigint') return Number(own);
    return isNumeric(own) ? toDouble(own) : (written as unknown);
  });
}

function produce(value: unknown, context: TagContext): Picture | undefined {
  const code = typeof value === 'string' ? value : context.print(value);
  if (!/\S/.test(code)) return undefined;
  const showing = showingOf(context);
  const data = toJson(context.option('data'));
  const density = context.number('density');
  const redraw = ({ width, height }: Partial<Size>): PictureFile =>
    fileOrPlaceholder(
      () => loadDrawing({ code, data, sharpness: { width, height, density } }, context.run),
      context,
    );
  return { ...showing, file: redraw(showing), redraw };
}

const SAMPLE = `const D3Node = require('d3-node');
const d3 = require('d3');
const rows = data ?? [{ task: 'Survey', hours: 14 }];
const d3n = new D3Node();
const svg = d3n.createSVG(420, 32 * rows.length).attr('font-size', 13);
const x = d3.scaleLinear([0, d3.max(rows, (d) => d.hours)], [0, 280]);
const row = svg.selectAll('g').data(rows).join('g').attr('transform', (d, i) => 'translate(90,' + (32 * i + 16) + ')');
row.append('line').attr('x2', (d) => x(d.hours)).attr('stroke', '#9db8e8').attr('stroke-width', 3);
row.append('circle').attr('cx', (d) => x(d.hours)).attr('r', 7).attr('fill', '#1f5fd0');
row.append('text').attr('x', -10).attr('y', 4).attr('text-anchor', 'end').text((d) => d.task);
row.append('text').attr('x', (d) => x(d.hours) + 13).attr('y', 4).text((d) => d.hours);
return d3n;`;

export const d3Tag: TagDefinition = {
  name: 'D3',
  spellings: [{ prefix: '$d3' }, { prefix: '?d3' }],
  help: 'A picture that is drawn by the D3 code in the value.',
  notes: `The value is JavaScript: the body of an async function. It makes a \`new D3Node()\`, draws in its \`createSVG(width, height)\`, and returns the D3Node or gives it to \`finish\`. A selection or the text of an SVG will do as well. To give up, it throws or calls \`fail\`; the diagnostic has the message and the line, and a grey placeholder takes the picture's place.

\`require\` gives \`d3\` (version 7), its own parts such as \`d3-scale\`, and \`d3-node\`. Of d3 4, which an AOP server has, there are also \`entries\`, \`keys\`, \`values\`, \`nest\`, \`map\`, \`set\`, \`voronoi\` and the \`schemeCategory20\` colours. There is no canvas, and the width of a text is an estimate.

The code runs in a sandbox with no network and no files. The same code and data always give the same picture: \`Math.random\` is seeded, the clock starts on 1 January 2000, and the time zone is UTC. Timers, transitions and simulations run to their end at once, up to a minute of their own time.

A drawing may take ${limits.drawingSeconds} s and ${limits.drawingBytes / 2 ** 20} MB. Code that passes a limit is not run again in that document. The designer's preview and checks start no more drawings after ${limits.allDrawingsSeconds.least} s, and its download none after 60 s.

Word, HTML and Markdown get a PNG, as for an SVG in \`{%x}\`. [Drawings](drawings.md#d3) has an example.`,
  sample: SAMPLE,
  sampleName: 'drawing',
  sampleOptions: {
    data: [
      { task: 'Survey', hours: 14 },
      { task: 'Design', hours: 38 },
      { task: 'Building', hours: 61 },
      { task: 'Handover', hours: 9 },
    ],
  },
  takes: 'long-text',
  options: {
    data: {
      expects: 'any value',
      help: 'What the code gets as `data`. Default: null.',
      isContent: true,
      accepts: () => true,
    },
    ...pictureOptions,
    ignore_error: explained(
      flag,
      'For code that fails, true gives a warning and a grey placeholder, and false an error. Default: true.',
    ),
  },
  takesText: true,
  whyUnsupported: whyNoPictures,
  produce,
};
