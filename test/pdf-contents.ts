/** Reads a PDF back with PDF.js, which shares no code with our writer. */
import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { compile } from '../src/engine/index.ts';

const OPERATORS = Object.fromEntries(Object.entries(OPS).map(([name, code]) => [code, name]));

const times = ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
  a * g + c * h,
  b * g + d * h,
  a * i + c * j,
  b * i + d * j,
  a * k + c * l + e,
  b * k + d * l + f,
];

/** The box around some points, from the page's top left. */
function boxOf([a, b, c, d, e, f], [left, top, right, bottom]) {
  const corners = [left, right].flatMap((x) =>
    [top, bottom].map((y) => [a * x + c * y + e, b * x + d * y + f]),
  );
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** Follows the graphics state, to say of each path, picture and stretch of glyphs where it is and in which colour. */
async function readDrawing(page, height) {
  const { fnArray, argsArray } = await page.getOperatorList();
  const drawn = { fills: [], strokes: [], pictures: [], glyphs: [] };
  const saved = [];
  let state = {
    matrix: [1, 0, 0, -1, 0, height],
    opacity: 1,
    fill: '#000000',
    stroke: '#000000',
    dashes: [],
    font: '',
    mode: 0,
  };
  const setters = {
    transform: (matrix) => ({ matrix: times(state.matrix, matrix) }),
    setFillRGBColor: ([fill]) => ({ fill }),
    setStrokeRGBColor: ([stroke]) => ({ stroke }),
    setDash: ([dashes]) => ({ dashes }),
    setGState: ([entries]) => ({ opacity: Object.fromEntries(entries).ca }),
    setFont: ([id]) => ({ font: page.commonObjs.get(id).name }),
    setTextRenderingMode: ([mode]) => ({ mode }),
    restore: () => saved.pop(),
  };
  for (const [index, code] of fnArray.entries()) {
    const [name, args] = [OPERATORS[code], argsArray[index]];
    const { matrix, fill, stroke, opacity, dashes, font, mode } = state;
    state = { ...state, ...setters[name]?.(args) };
    if (name === 'save') saved.push(state);
    if (name === 'paintImageXObject')
      drawn.pictures.push({
        ...boxOf(matrix, [0, 0, 1, 1]),
        opacity,
        read: () =>
          new Promise((resolve) =>
            (args[0].startsWith('g_') ? page.commonObjs : page.objs).get(args[0], resolve),
          ),
      });
    if (name === 'constructPath' && /fill/i.test(OPERATORS[args[0]]))
      drawn.fills.push({ ...boxOf(matrix, args[2]), colour: fill });
    if (name === 'constructPath' && args[0] === OPS.stroke)
      drawn.strokes.push({ ...boxOf(matrix, args[2]), colour: stroke, dashes });
    if (name === 'showText') {
      const glyphs = args[0].filter((glyph) => typeof glyph === 'object');
      const text = glyphs.map(({ unicode }) => unicode).join('');
      drawn.glyphs.push({
        text,
        codes: glyphs.map((glyph) => glyph.originalCharCode),
        font,
        colour: fill,
        opacity,
        isOutlined: mode === 2,
      });
    }
  }
  return drawn;
}

async function readPage(page) {
  const [, , width, height] = page.view;
  const { items } = await page.getTextContent();
  const texts = items
    .filter(({ str }) => str.trim())
    .map(({ str, transform: [a, b, , , x, y], width, height: size }) => ({
      text: str,
      x,
      y: height - y,
      width,
      size,
      angle: Math.round((Math.atan2(b, a) * 180) / Math.PI),
    }));
  const drawn = await readDrawing(page, height);
  return {
    width,
    height,
    text: items.map(({ str, hasEOL }) => str + (hasEOL ? '\n' : '')).join(''),
    links: await page.getAnnotations(),
    ...drawn,
    /** Where the first piece of text with these words starts; `y` is its baseline. */
    place: (words) => texts.find(({ text }) => text.includes(words)),
    look: (words) => drawn.glyphs.find(({ text }) => text.includes(words)),
  };
}

export async function readPdfContents(bytes) {
  const pdf = await getDocument({ data: bytes.slice(), verbosity: 0, stopAtErrors: true }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++)
    pages.push(await readPage(await pdf.getPage(number)));
  return { pdf, pages, text: pages.map(({ text }) => text).join('\n') };
}

export async function renderToPdf(file, data = {}, { files = [], ...options } = {}) {
  const template = await compile(await file, { files });
  const { bytes, diagnostics } = await template.render(data, { ...options, output: 'pdf' });

  const warnings = diagnostics.map(({ code, message }) => `${code}: ${message}`);
  return { bytes, diagnostics, warnings, ...(await readPdfContents(bytes)) };
}
