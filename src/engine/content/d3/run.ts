import { shorten } from '../../diagnostics/finding.ts';
import { limits } from '../../limits.ts';
import { library } from '../assets/library.ts';
import { ContentError } from '../resources.ts';
import { unlessHung } from './outside-watch.ts';
import { RunawayError } from './runaway.ts';
import { FILE_NAME, Sandbox, type Report } from './sandbox.ts';

const newSandbox = (): (() => Promise<Sandbox>) => library(() => Sandbox.start());
let sandbox = newSandbox();

/** ` in line 3 of its code (svg.apend('g'))`, if the stack tells. */
function placeIn(code: string, stack = ''): string {
  const [, after] = stack.split(`${FILE_NAME}:`);
  if (after === undefined) return '';
  const lines = code.trimEnd().split('\n');
  const line = Math.min(parseInt(after) || 1, lines.length);
  return ` in line ${line} of its code (${shorten(lines[line - 1]?.trim() ?? '', 50)})`;
}

function errorOf({ svg, error, stack, limit }: Report, code: string): ContentError {
  const place = placeIn(code, stack);
  // QuickJS doesn't know the line of a loop that it stops.
  if (limit === 'time')
    return new RunawayError(
      `was stopped after ${limits.drawingSeconds} s. Look for a loop that never ends, or draw less.`,
    );
  if (limit === 'memory')
    return new RunawayError(
      `needs more than ${limits.drawingBytes / 2 ** 20} MB of memory${place}. Look for a list that keeps growing, or draw less.`,
    );
  if (limit === 'depth')
    return new ContentError(
      `calls functions too deeply${place}. Look for a function that calls itself without end.`,
    );
  if (error !== undefined)
    return new ContentError(`fails${place}: ${shorten(error, 200).replace(/\.$/, '')}.`);
  if (svg === undefined)
    return new ContentError(
      'waits for a promise that never settles. Resolve it, or end with finish(d3n).',
    );
  return new ContentError(
    'gives no drawing. Draw in d3n.createSVG(width, height) of a new D3Node, and end with "return d3n" or finish(d3n).',
  );
}

/** The SVG that D3 code draws. `input` is JSON with the keys `data` and `locale`. Rejects with a `ContentError`. */
export async function runD3(code: string, input: string): Promise<string> {
  let current = await sandbox();
  // Another render may have spent it while this one waited.
  while (current.isSpent) current = await sandbox();
  // The sandbox stops most code sooner.
  const ended = unlessHung(input + code, limits.drawingSeconds + 2, () => current.run(code, input));
  const report: Report = ended ?? { limit: 'time' };
  if (current.isSpent as boolean) sandbox = newSandbox();

  if (!report.svg) throw errorOf(report, code);
  if (report.svg.length > limits.drawingLength)
    throw new RunawayError(
      `draws more than ${limits.drawingLength.toLocaleString('en-US')} characters of SVG. Draw fewer shapes.`,
    );
  return report.svg;
}
