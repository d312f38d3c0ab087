import {
  PDFArray,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFRef,
  PDFStream,
  PDFString,
  type PDFContext,
  type PDFDocument,
  type PDFObject,
  type PDFObjectCopier,
} from '@cantoo/pdf-lib';

const key = (name: string): PDFName => PDFName.of(name);

/** Scripts, and what points into parts of the file that are not copied. */
const LEFT_OUT = new Set(['AA', 'StructParent', 'Next'].map(key));
const KEPT_ACTIONS = ['GoTo', 'ResetForm'].map(key);
const DEEPEST_TREE = 32;

export function textOf(object: PDFObject | undefined): string | undefined {
  const isText =
    object instanceof PDFString || object instanceof PDFHexString || object instanceof PDFName;
  return isText ? object.decodeText() : undefined;
}

/** Nothing, where a file has something else in the place of a dictionary. */
export function dictAt(holder: PDFDict | undefined, name: string): PDFDict | undefined {
  const value = holder?.lookup(key(name));
  return value instanceof PDFDict ? value : undefined;
}

export function itemsAt(holder: PDFDict | undefined, name: string): PDFObject[] {
  const value = holder?.lookup(key(name));
  return value instanceof PDFArray ? value.asArray() : [];
}

function isHarmless(action: PDFDict): boolean {
  const kind = action.get(key('S'));
  if (kind !== key('URI')) return KEPT_ACTIONS.some((kept) => kept === kind);
  const address = textOf(action.lookup(key('URI'))) ?? '';
  return /^\s*(https?:|mailto:|tel:|www\.)/i.test(address);
}

/** Where the names lead that a file's links may give in the place of a page. */
function namedPlaces({ catalog, context }: PDFDocument): Map<string | undefined, PDFObject> {
  const old = dictAt(catalog, 'Dests')?.entries() ?? [];
  const places = new Map(old.map(([name, place]) => [textOf(name), place]));
  const seen = new Set<PDFObject | undefined>();
  function gather(node: PDFObject | undefined, depth: number): void {
    if (!(node instanceof PDFDict) || depth > DEEPEST_TREE || seen.has(node)) return;
    seen.add(node);
    const pairs = itemsAt(node, 'Names');
    for (const [index, place] of pairs.entries())
      if (index % 2 === 1) places.set(textOf(context.lookup(pairs[index - 1])), place);
    for (const kid of itemsAt(node, 'Kids')) gather(context.lookup(kid), depth + 1);
  }
  gather(dictAt(dictAt(catalog, 'Names'), 'Dests'), 0);
  return places;
}

/** Copies links, notes and fields for one use of a PDF. They belong to a page, so no two uses can share them. */
export class AnnotationCopier {
  private readonly source: PDFDocument;
  private readonly target: PDFContext;
  private readonly shared: PDFObjectCopier;
  private readonly copies: Map<PDFRef, PDFRef>;
  private places: Map<string | undefined, PDFObject> | undefined;

  /** `pages` leads from the source's pages to their copies. `shared` copies what never changes. */
  constructor(
    source: PDFDocument,
    target: PDFContext,
    shared: PDFObjectCopier,
    pages: Map<PDFRef, PDFRef>,
  ) {
    this.source = source;
    this.target = target;
    this.shared = shared;
    this.copies = new Map(pages);
  }

  copy(object: PDFObject): PDFObject {
    if (object instanceof PDFRef) return this.copyIndirect(object);
    if (object instanceof PDFDict) return this.copyDict(object);
    if (object instanceof PDFArray)
      return this.target.obj(object.asArray().map((item) => this.copy(item)));
    return object;
  }

  private copyIndirect(ref: PDFRef): PDFRef {
    const known = this.copies.get(ref);
    if (known) return known;
    const object = this.source.context.lookup(ref);
    const isLayer = object instanceof PDFDict && object.get(key('Type')) === key('OCG');
    if (!object || object instanceof PDFStream || isLayer) return this.shared.copy(ref);
    const copy = this.target.nextRef();
    this.copies.set(ref, copy);
    this.target.assign(copy, this.copy(object));
    return copy;
  }

  private copyDict(dict: PDFDict): PDFDict {
    const copy = this.target.obj({});
    // A signature holds for the file that was signed only.
    const isSignature = dict.get(key('FT')) === key('Sig');
    const action = dictAt(dict, 'A');
    const isScript = action && !isHarmless(action);
    const place = dict.get(key('S')) === key('GoTo') ? key('D') : key('Dest');
    for (const [name, value] of dict.entries()) {
      if (
        LEFT_OUT.has(name) ||
        (isSignature && name === key('V')) ||
        (isScript && name === key('A'))
      )
        continue;
      const kept = name === place ? this.explicit(value) : value;
      if (kept) copy.set(name, this.copy(kept));
    }
    return copy;
  }

  private explicit(destination: PDFObject): PDFObject | undefined {
    const { context } = this.source;
    const name = textOf(context.lookup(destination));
    if (name === undefined) return destination;
    const place = context.lookup((this.places ??= namedPlaces(this.source)).get(name));
    return place instanceof PDFDict ? place.get(key('D')) : place;
  }
}
