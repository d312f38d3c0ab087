import {
  PDFHexString,
  PDFName,
  type PDFArray,
  type PDFDocument,
  type PDFPage,
  type PDFRef,
} from '@cantoo/pdf-lib';
import { LINK_SCHEME } from '../../../content/url.ts';
import type { Heading, Place } from '../marks.ts';
import type { Link } from './painter.ts';

/** As much of a page as a link needs. */
export type PageTarget = Pick<PDFPage, 'ref' | 'getHeight'>;

interface Entry {
  heading: Heading;
  ref: PDFRef;
  children: Entry[];
}

function rounded(length: number): number {
  return Math.round(length * 100) / 100;
}

/** PDF takes an address in ASCII. */
function addressString(address: string): PDFHexString {
  const encoder = new TextEncoder();
  const hex = (byte: number): string => byte.toString(16).padStart(2, '0').toUpperCase();
  const ascii = address.replace(/[^!-~]+/g, (other) =>
    Array.from(encoder.encode(other), (byte) => `%${hex(byte)}`).join(''),
  );
  return PDFHexString.of(Array.from(encoder.encode(ascii), hex).join(''));
}

/** Links and the outline. They refer to pages themselves, so they stay true when other pages are put between. */
export class Navigation {
  private readonly pdf: PDFDocument;
  private readonly pages: readonly PageTarget[];

  constructor(pdf: PDFDocument, pages: readonly PageTarget[]) {
    this.pdf = pdf;
    this.pages = pages;
  }

  /** As in Word, a link to a bookmark that isn't there does nothing. */
  addLinks(page: PDFPage, links: readonly Link[], bookmarks: ReadonlyMap<string, Place>): void {
    const { context } = this.pdf;
    for (const { corners, target } of links) {
      const link = context.obj({
        Type: 'Annot',
        Subtype: 'Link',
        Rect: corners.map(rounded),
        Border: [0, 0, 0],
      });
      if ('address' in target) {
        if (!LINK_SCHEME.test(target.address)) continue;
        link.set(PDFName.of('A'), context.obj({ S: 'URI', URI: addressString(target.address) }));
      } else {
        const top = /^_?top$/.test(target.bookmark)
          ? { page: 0, x: 0, y: 0, height: 0 }
          : undefined;
        const place = bookmarks.get(target.bookmark) ?? top;
        if (!place) continue;
        link.set(PDFName.of('Dest'), this.destination(place));
      }
      page.node.addAnnot(context.register(link));
    }
  }

  addOutline(headings: readonly Heading[]): void {
    if (headings.length === 0) return;
    const { context, catalog } = this.pdf;
    const top: Entry[] = [];
    let open: Entry[] = [];
    for (const heading of headings) {
      const entry = { heading, ref: context.nextRef(), children: [] };
      open = open.filter((outer) => outer.heading.level < heading.level);
      (open.at(-1)?.children ?? top).push(entry);
      open.push(entry);
    }
    const root = context.nextRef();
    context.assign(root, context.obj({ Type: 'Outlines', ...this.writeEntries(top, root) }));
    catalog.set(PDFName.of('Outlines'), root);
  }

  /** Gives what their parent has to say of them. */
  private writeEntries(
    entries: Entry[],
    parent: PDFRef,
  ): { First?: PDFRef; Last?: PDFRef; Count?: number } {
    const { context } = this.pdf;
    let count = entries.length;
    for (const [index, { heading, ref, children }] of entries.entries()) {
      const below = children.length > 0 ? this.writeEntries(children, ref) : {};
      count += below.Count ?? 0;
      const entry = {
        Title: PDFHexString.fromText(heading.text),
        Parent: parent,
        Prev: entries[index - 1]?.ref,
        Next: entries[index + 1]?.ref,
        Dest: this.destination(heading.place),
      };
      context.assign(ref, context.obj({ ...entry, ...below }));
    }
    return { First: entries[0]?.ref, Last: entries.at(-1)?.ref, Count: count };
  }

  private destination({ page: index, y }: Place): PDFArray {
    const page = this.pages[index];
    return this.pdf.context.obj([
      page?.ref,
      'XYZ',
      null,
      rounded((page?.getHeight() ?? 0) - y),
      null,
    ]);
  }
}
