/** A stand-in for the package d3-node, on linkedom's document. */
export const D3_NODE = String.raw`
// Markup that is set with html() is read as HTML, which knows no capitals.
const SVG_NAMES = d3.index(
  ['clipPath', 'linearGradient', 'radialGradient', 'textPath', 'feGaussianBlur', 'feOffset', 'feDropShadow'],
  (name) => name.toLowerCase(),
);

// The renderer doesn't know the shorthand "font", which D3 code often has.
function withLonghands(css) {
  const FONT = /(?<![\w-])font\s*:\s*((?:\w+\s+)*?)([\d.]+(?:px|pt|em|%))(?:\/\S+)?\s[^;}]*/g;
  return css.replace(FONT, (_, words, size) => {
    const weight = /bold|\d00/.exec(words)?.[0] ?? 'normal';
    const slant = /italic|oblique/.exec(words)?.[0] ?? 'normal';
    return 'font-size:' + size + ';font-weight:' + weight + ';font-style:' + slant;
  });
}

function markupOf(node) {
  const escape = (text) =>
    String(text)
      .replace(/[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]/g, '')
      .replace(/[&<>"]/g, (character) => '&#' + character.charCodeAt(0) + ';');
  const pieces = [];
  const write = (each) => {
    if (each.nodeType === 3 || each.nodeType === 4)
      pieces.push(escape(each.parentNode.localName === 'style' ? withLonghands(each.data) : each.data));
    if (each.nodeType !== 1) return;
    const tag = SVG_NAMES.get(each.localName) ?? each.localName;
    pieces.push('<', tag);
    if (each === node)
      pieces.push(' xmlns="', d3.namespaces.svg, '" xmlns:xlink="', d3.namespaces.xlink, '"');
    for (const { name, value } of each.attributes) {
      const isKept = /^((xlink|xml):)?[a-z_][\w.-]*$/i.test(name) && name !== 'xmlns' && name !== 'xlink';
      if (isKept) pieces.push(' ', name, '="', escape(name === 'style' ? withLonghands(value) : value), '"');
    }
    pieces.push('>');
    each.childNodes.forEach(write);
    pieces.push('</', tag, '>');
  };
  write(node);
  return pieces.join('');
}

function newDocument(body = '') {
  return linkedom.parseHTML('<!doctype html><html><head></head><body>' + body + '</body></html>').document;
}

globalThis.D3Node = class D3Node {
  static d3 = d3;

  constructor(options = {}) {
    this.options = options;
    this.d3 = d3;
    this.document = newDocument(options.container);
    this.window = this.document.defaultView;
    this.d3Element = d3.select(options.selector ? this.document.querySelector(options.selector) : this.document.body);
  }

  createSVG(width, height, attributes = {}) {
    const svg = this.d3Element.append('svg').attrs({ width, height, ...attributes });
    const styles = this.options.styles ?? this.options.svgStyles;
    if (styles) svg.append('defs').append('style').text(styles);
    return svg;
  }

  createCanvas() {
    throw new Error('There is no canvas. Draw with createSVG');
  }

  svgString() {
    const svg = this.document.querySelector('svg');
    return svg ? markupOf(svg) : '';
  }

  html() {
    return this.document.toString();
  }

  chartHTML() {
    return this.d3Element.node().outerHTML;
  }
};

globalThis.document = newDocument();
globalThis.getComputedStyle = (element) => ({ getPropertyValue: (name) => element.getAttribute(name) ?? '' });

{
  const fontSizeOf = (element) =>
    parseFloat(element.style.getPropertyValue('font-size') || element.getAttribute('font-size')) ||
    (element.parentElement ? fontSizeOf(element.parentElement) : 16);

  // Nothing is laid out here, so the size of a text is an estimate.
  Object.assign(linkedom.Element.prototype, {
    getComputedTextLength() {
      return this.textContent.length * fontSizeOf(this) * 0.52;
    },
    getBBox() {
      const [width, size] = [this.getComputedTextLength(), fontSizeOf(this)];
      const number = (name) => parseFloat(this.getAttribute(name)) || 0;
      if (!/^(text|tspan)$/.test(this.localName))
        return { x: number('x'), y: number('y'), width: number('width'), height: number('height') };
      const share = { middle: 0.5, end: 1 }[this.getAttribute('text-anchor')] ?? 0;
      return { x: number('x') - share * width, y: number('y') - size * 0.9, width, height: size * 1.15 };
    },
  });

  // d3's join asks this of each element and the next, and linkedom would list all siblings each time.
  const { compareDocumentPosition } = linkedom.Element.prototype;
  linkedom.Element.prototype.compareDocumentPosition = function (other) {
    for (let next = this.nextSibling; next; next = next.nextSibling)
      if (next === other) return this.DOCUMENT_POSITION_FOLLOWING;
    return compareDocumentPosition.call(this, other);
  };

  // Only the end of a transition is seen, and d3 would ask a browser for the steps between two transforms.
  const { attr } = d3.transition.prototype;
  d3.transition.prototype.attr = function (name, value) {
    if (name !== 'transform') return attr.apply(this, arguments);
    return this.attrTween(name, function (...given) {
      const end = typeof value === 'function' ? value.apply(this, given) : value;
      return () => end;
    });
  };
}
`;
