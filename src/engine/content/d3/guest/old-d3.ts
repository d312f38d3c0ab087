/** What code for d3 4, the version of an AOP server, commonly calls and d3 7 no longer has. */
export const OLD_D3 = String.raw`
d3.keys = (object) => Object.keys(object ?? {});
d3.values = (object) => Object.values(object ?? {});
d3.entries = (object) => Object.entries(object ?? {}).map(([key, value]) => ({ key, value }));

{
  class TextMap {
    #items = new Map();
    has(key) { return this.#items.has(String(key)); }
    get(key) { return this.#items.get(String(key)); }
    set(key, value) { this.#items.set(String(key), value); return this; }
    remove(key) { return this.#items.delete(String(key)); }
    clear() { this.#items.clear(); }
    keys() { return [...this.#items.keys()]; }
    values() { return [...this.#items.values()]; }
    entries() { return [...this.#items].map(([key, value]) => ({ key, value })); }
    size() { return this.#items.size; }
    empty() { return this.#items.size === 0; }
    each(visit) { this.#items.forEach((value, key) => visit(value, key, this)); }
  }

  class TextSet extends TextMap {
    add(value) { return this.set(value, String(value)); }
  }

  d3.map = (source, keyOf) => {
    const map = new TextMap();
    if (source instanceof TextMap) source.each((value, key) => map.set(key, value));
    else if (keyOf) Array.from(source).forEach((value, index) => map.set(keyOf(value, index, source), value));
    else d3.entries(source).forEach(({ key, value }) => map.set(key, value));
    if (!keyOf) return map;
    // Since d3 6 the same call maps a list, so the result is that list, with the methods of a map.
    const list = Array.from(source, (value, index) => keyOf(value, index, source));
    for (const name of Object.getOwnPropertyNames(TextMap.prototype).slice(1))
      Object.defineProperty(list, name, { value: map[name].bind(map) });
    return list;
  };

  d3.set = (source = [], valueOf = (value) => value) => {
    const set = new TextSet();
    const values = source instanceof TextSet ? source.values() : source;
    values.forEach((value, index) => set.add(valueOf(value, index, values)));
    return set;
  };

  d3.nest = () => {
    const levels = [];
    let summarise;
    let compareValues;

    const build = (rows, depth, collect) => {
      const level = levels[depth];
      if (!level) {
        const sorted = compareValues ? [...rows].sort(compareValues) : rows;
        return summarise ? summarise(sorted) : sorted;
      }
      const groups = d3.groups(rows, (row) => String(level.keyOf(row)));
      if (level.compare) groups.sort(([a], [b]) => level.compare(a, b));
      const pairs = groups.map(([key, inner]) => [key, build(inner, depth + 1, collect)]);
      return collect(pairs, depth === levels.length - 1);
    };
    const asEntries = (pairs, isLast) =>
      pairs.map(([key, value]) => (isLast && summarise ? { key, value } : { key, values: value }));
    const asMap = (pairs) => pairs.reduce((map, [key, value]) => map.set(key, value), new TextMap());

    return {
      key(keyOf) { levels.push({ keyOf }); return this; },
      sortKeys(compare) { levels.at(-1).compare = compare; return this; },
      sortValues(compare) { compareValues = compare; return this; },
      rollup(summary) { summarise = summary; return this; },
      entries: (rows) => build(rows, 0, asEntries),
      object: (rows) => build(rows, 0, (pairs) => Object.fromEntries(pairs)),
      map: (rows) => build(rows, 0, asMap),
    };
  };
}

d3.voronoi = () => {
  const settings = { x: (point) => point[0], y: (point) => point[1], extent: [[0, 0], [960, 500]] };
  const mesh = (points) => d3.Delaunay.from(points, settings.x, settings.y);
  const triangles = (points) => {
    const corners = Array.from(mesh(points).triangles, (index) => points[index]);
    return d3.range(0, corners.length, 3).map((start) => corners.slice(start, start + 3));
  };
  const polygons = (points) => {
    const cells = mesh(points).voronoi(settings.extent.flat());
    return points.map((data, index) => {
      const corners = cells.cellPolygon(index);
      return corners && Object.assign(corners.slice(1), { data });
    });
  };
  const links = (points) => {
    const joined = mesh(points);
    return points.flatMap((source, index) =>
      [...joined.neighbors(index)].filter((other) => other > index).map((other) => ({ source, target: points[other] })));
  };
  const voronoi = (points) => ({
    polygons: () => polygons(points),
    triangles: () => triangles(points),
    links: () => links(points),
  });
  for (const name of Object.keys(settings)) voronoi[name] = (value) => ((settings[name] = value), voronoi);
  return Object.assign(voronoi, { polygons, triangles, links, size: (size) => voronoi.extent([[0, 0], size]) });
};

{
  const colours = (digits) => digits.match(/\w{6}/g).map((colour) => '#' + colour);
  const tints = colours('aec7e8 ffbb78 98df8a ff9896 c5b0d5 c49c94 f7b6d2 c7c7c7 dbdb8d 9edae5');
  d3.schemeCategory20 = d3.zip(d3.schemeCategory10, tints).flat();
  d3.schemeCategory20b = colours(
    '393b79 5254a3 6b6ecf 9c9ede 637939 8ca252 b5cf6b cedb9c 8c6d31 bd9e39 e7ba52 e7cb94 843c39 ad494a d6616b e7969c 7b4173 a55194 ce6dbd de9ed6');
  d3.schemeCategory20c = colours(
    '3182bd 6baed6 9ecae1 c6dbef e6550d fd8d3c fdae6b fdd0a2 31a354 74c476 a1d99b c7e9c0 756bb1 9e9ac8 bcbddc dadaeb 636363 969696 bdbdbd d9d9d9');
}

d3.histogram ??= d3.bin;
d3.event = null;
for (const [plural, single] of [['attrs', 'attr'], ['styles', 'style']]) {
  d3.selection.prototype[plural] = function (values) {
    if (typeof values === 'function')
      return this.each(function (...given) { d3.select(this)[plural](values.apply(this, given)); });
    for (const [name, value] of Object.entries(values)) this[single](name, value);
    return this;
  };
}
`;
