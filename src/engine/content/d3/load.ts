import type { Run } from '../../evaluate/program.ts';
import { limits } from '../../limits.ts';
import { library } from '../assets/library.ts';
import { PRINT_DENSITY } from '../pictures/load.ts';
import type { PictureFile, Size } from '../pictures/picture.ts';
import { ContentError, PassingError, type Resources } from '../resources.ts';
import { RunawayError } from './runaway.ts';

export interface Drawing {
  code: string;
  /** As JSON. */
  data: string;
  /** What the picture is sharp at: dots to the inch, and the lengths in points that it is shown with, if given. */
  sharpness: Partial<Size> & { density?: number };
}

/** The drawings of one render. They run one after another, so that each knows how the earlier ones went. */
interface Queue {
  last: Promise<unknown>;
  milliseconds: number;
  /** By code. */
  runaways: Map<string, RunawayError>;
}

const runner = library(() => import('./run.ts'));
const svgCodec = library(() => import('../pictures/codecs/svg.ts'));
const queues = new WeakMap<Resources, Queue>();

async function toPicture(svg: string, sharpness: Drawing['sharpness']): Promise<PictureFile> {
  const { readSvg } = await svgCodec();
  const { width = 0, height = 0, density = PRINT_DENSITY } = sharpness;
  const bytes = new TextEncoder().encode(svg);
  try {
    const file = await readSvg(bytes, density);
    const enlargement = Math.max(width / file.width, height / file.height);
    return enlargement > 1 ? await readSvg(bytes, density * enlargement) : file;
  } catch (error) {
    if (error instanceof ContentError) throw error;
    throw new ContentError(
      "draws an SVG that can't be read. Check that its width and height are above 0, and the names of its elements.",
    );
  }
}

function secondsForAll({ resources }: Run): number {
  const { seconds } = resources.surroundings;
  const { least, most } = limits.allDrawingsSeconds;
  return Math.max(least, seconds ?? most);
}

async function draw(drawing: Drawing, run: Run, queue: Queue): Promise<PictureFile> {
  const { code, data, sharpness } = drawing;
  const runaway = queue.runaways.get(code);
  if (runaway) throw new PassingError(`was not run, as with other data it ${runaway.message}`);
  if (queue.milliseconds > secondsForAll(run) * 1000)
    throw new PassingError(
      'was not run, as the drawings before it took all the time that there is here. Use less data, or make a document of each record.',
    );

  const start = Date.now();
  try {
    const input = `{"data":${data},"locale":${JSON.stringify(run.interpreter.locale)}}`;
    return await toPicture(await (await runner()).runD3(code, input), sharpness);
  } catch (error) {
    if (error instanceof RunawayError) queue.runaways.set(code, error);
    throw error;
  } finally {
    queue.milliseconds += Date.now() - start;
  }
}

/** What D3 code draws, as a picture. It throws as `Resources.get` does. */
export function loadDrawing(drawing: Drawing, run: Run): PictureFile {
  const { resources, interpreter } = run;
  const queue: Queue = queues.get(resources) ?? {
    last: Promise.resolve(),
    milliseconds: 0,
    runaways: new Map(),
  };
  queues.set(resources, queue);
  try {
    return resources.get(`D3 drawing in ${interpreter.locale}`, JSON.stringify(drawing), () => {
      const drawn = queue.last.then(() => draw(drawing, run, queue));
      queue.last = drawn.catch(() => undefined);
      return drawn;
    });
  } catch (error) {
    // It may be known from an earlier render.
    if (error instanceof RunawayError) queue.runaways.set(drawing.code, error);
    throw error;
  }
}
