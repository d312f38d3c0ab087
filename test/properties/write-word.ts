/** Makes a Word file of an outline from `documents.ts`. */
import * as word from '../word.ts';

const AUTHOR = 'w:author="A"';
const REFERENCE = '<w:headerReference w:type="default" r:id="header1"/>';
const LINKS = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="site" Type="${word.RELATIONSHIPS}/hyperlink" Target="https://example.com/" TargetMode="External"/></Relationships>`;
const STYLES =
  '<w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/><w:pPr><w:outlineLvl w:val="0"/></w:pPr></w:style>';

class WordWriter {
  footnotes = '';
  comments = '';
  private lastId = 0;
  private openBookmarks = [];
  private openComments = [];
  private isInHeader = false;
  private readonly runs;

  constructor(runs) {
    this.runs = runs;
  }

  header(blocks) {
    this.isInHeader = true;
    return this.blocks(blocks).join('');
  }

  blocks(blocks) {
    return blocks.map(({ rows, control, inlines, look }) => {
      if (rows) return word.table(...rows.map((row) => row.map((cell) => this.blocks(cell))));
      if (control)
        return this.control(
          `<w:customXml w:element="e">${this.blocks(control).join('')}</w:customXml>`,
        );
      return `<w:p>${this.properties(look)}${this.inlines(inlines)}</w:p>`;
    });
  }

  private id() {
    return ++this.lastId;
  }

  private control(content) {
    return `<w:sdt><w:sdtPr><w:id w:val="${this.id()}"/></w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
  }

  private properties(look) {
    const xml = {
      heading: '<w:pStyle w:val="Heading1"/>',
      item: '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>',
      justified: '<w:jc w:val="both"/>',
      tracked: `<w:rPr><w:ins w:id="${this.id()}" ${AUTHOR}/></w:rPr><w:pPrChange w:id="${this.id()}" ${AUTHOR}><w:pPr/></w:pPrChange>`,
      'section break': `<w:sectPr>${REFERENCE}</w:sectPr>`,
    }[look];
    return xml ? `<w:pPr>${xml}</w:pPr>` : '';
  }

  private inlines(inlines) {
    const written = inlines.map((inline) => {
      if (inline.mark) return this.mark(inline.mark);
      return inline.story ? this.story(inline) : this.words(inline);
    });
    return written.join('');
  }

  private words({ text, frame }) {
    const runs = this.runs(text, frame === 'bold' ? word.BOLD : '', () => this.id());
    switch (frame) {
      case 'link':
        return `<w:hyperlink r:id="site">${runs}</w:hyperlink>`;
      case 'field':
      case 'bookmark':
        return this.mark(`${frame} start`) + runs + this.mark(`${frame} end`);
      case 'simple field':
        return `<w:fldSimple w:instr="HYPERLINK &quot;https://example.com&quot;">${runs}</w:fldSimple>`;
      case 'inserted':
        return `<w:ins w:id="${this.id()}" ${AUTHOR}>${runs}</w:ins>`;
      case 'control':
        return this.control(runs);
      default:
        return runs;
    }
  }

  /** A header can hold no note. */
  private story({ story, inlines }) {
    const id = this.id();
    const paragraph = () => `<w:p>${this.inlines(inlines)}</w:p>`;
    if (story === 'footnote' && !this.isInHeader) {
      this.footnotes += `<w:footnote w:id="${id}">${paragraph()}</w:footnote>`;
      return word.footnoteReference(id);
    }
    return word
      .textBox(word.p('copy'))
      .replaceAll(word.p('copy'), paragraph)
      .replace(/(?<=docPr id=")\d+/, id)
      .replace('id="Box"', `id="Box${id}"`);
  }

  private mark(mark) {
    const id = this.id();
    // A header can hold no comment.
    switch (this.isInHeader ? mark.replace('comment', 'bookmark') : mark) {
      case 'picture':
        return word.picture().replace(/(?<=docPr id=")\d+/, id);
      case 'tab':
        return '<w:r><w:tab/></w:r>';
      case 'line break':
        return '<w:r><w:br/></w:r>';
      case 'page break':
        return word.pageBreak;
      case 'page number':
        return word.field('PAGE', '1');
      case 'deleted':
        return `<w:del w:id="${id}" ${AUTHOR}><w:r><w:delText>{gone</w:delText></w:r></w:del>`;
      case 'field start':
        return word.fieldStart('HYPERLINK "https://example.com"');
      case 'field end':
        return word.fieldCharacter('end');
      case 'bookmark start':
        this.openBookmarks.push(id);
        return word.bookmarkStart(id, `mark${id}`);
      case 'bookmark end':
        return word.bookmarkEnd(this.openBookmarks.pop());
      case 'comment start':
        this.openComments.push(id);
        this.comments += word.comment(id, 'Remark');
        return `<w:commentRangeStart w:id="${id}"/>`;
      case 'comment end': {
        const comment = this.openComments.pop();
        return `<w:commentRangeEnd w:id="${comment}"/><w:r><w:commentReference w:id="${comment}"/></w:r>`;
      }
    }
  }
}

/** `runs` writes a text, given its properties and a source of fresh ids. */
export function writeWord({ body, header }, runs = word.r) {
  const writer = new WordWriter(runs);
  const blocks = [...writer.blocks(body), `<w:sectPr>${REFERENCE}</w:sectPr>`];
  const header1 = writer.header(header);
  const { footnotes, comments } = writer;
  return word.wordFile(blocks, {
    parts: { header1, footnotes, comments, styles: STYLES, numbering: word.numbering },
    links: { site: 'https://example.com/' },
    files: { 'word/_rels/header1.xml.rels': LINKS, 'word/_rels/footnotes.xml.rels': LINKS },
  });
}
