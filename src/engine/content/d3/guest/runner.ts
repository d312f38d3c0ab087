/**
 * Gives the code its globals. Its value is the object through which the host drives a drawing: `start` once,
 * then `step` whenever no promise has work left, until that gives a `Report` as JSON.
 */
export const RUNNER = String.raw`
(() => {
  const LAST_TIMER = 60000;
  const { stringify, parse } = JSON;
  let failure;
  let result;
  let isFinished = false;
  let hasReturned = false;

  const fail = (error) => {
    const message = error?.message ?? (typeof error === 'object' ? stringify(error) : error);
    const name = error instanceof Error && error.name !== 'Error' ? error.name + ': ' : '';
    failure ??= { error: name + String(message), stack: String(error?.stack ?? new Error().stack) };
  };
  globalThis.fail = fail;
  globalThis.finish = (drawing) => {
    if (!isFinished) result = drawing;
    isFinished = true;
  };
  globalThis.require = (name) => {
    if (name === 'd3-node') return Object.assign(D3Node, { D3Node });
    if (name === 'd3' || D3_MODULES.includes(name)) return d3;
    throw new Error('There is no module "' + name + '", only d3, its own parts and d3-node');
  };
  const D3_MODULES = (
    'array axis brush chord collection color contour delaunay dispatch drag dsv ease fetch force format geo ' +
    'hierarchy interpolate path polygon quadtree random scale scale-chromatic selection selection-multi shape ' +
    'time time-format timer transition voronoi zoom'
  ).split(' ').map((name) => 'd3-' + name);

  const svgOf = (drawing) => {
    if (drawing instanceof D3Node) return drawing.svgString();
    if (typeof drawing === 'string') return /^\s*<(svg|\?xml)/.test(drawing) ? drawing : '';
    const node = drawing instanceof d3.selection ? drawing.node() : drawing;
    const svg = node?.closest?.('svg') ?? node?.querySelector?.('svg');
    return svg ? markupOf(svg) : '';
  };

  const runNextTimer = () => {
    const [id, timer] = d3.least(clock.timers, ([, { due }]) => due) ?? [];
    if (!timer || timer.due > LAST_TIMER) return false;
    clock.elapsed = timer.due;
    if (timer.repeats) timer.due += timer.wait;
    else clock.timers.delete(id);
    timer.run();
    return true;
  };

  return {
    start(body, input) {
      ({ data: globalThis.data, locale: globalThis.defaultLocale } = parse(input));
      body().then((drawing) => {
        hasReturned = true;
        if (!isFinished) result = drawing;
      }, fail);
    },
    step() {
      try {
        if (failure) return stringify(failure);
        if (!isFinished && runNextTimer()) return '';
        return stringify(isFinished || hasReturned ? { svg: svgOf(result) } : {});
      } catch (error) {
        fail(error);
        return stringify(failure);
      }
    },
  };
})()
`;
