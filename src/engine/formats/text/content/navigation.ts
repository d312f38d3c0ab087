import type { Contents, Footnote } from '../../../content/content.ts';
import { escapeHtml } from '../html-escape.ts';
import type { MarkupSite } from './site.ts';

/** No value of the data holds a control character, so none can pass for the place of a table. */
const PLACE = '\u0004';

const HTML_HEADING =
  /<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>|(<h([1-6])\b(?:"[^"]*"|'[^']*'|[^>])*>)([^]*?)(?=<\/h\3>)/gi;
const MARKDOWN_HEADING = /^(```|~~~)[^]*?^\1|^( {0,3}(#{1,6})[ \t]+)(.*)/gm;

interface Entry {
  level: number;
  /** Markup, with no link in it. */
  text: string;
  id: string;
}

/** How deep each entry lies, where a level that is skipped takes up no step. */
function depthsOf(entries: Entry[]): number[] {
  let above: number[] = [];
  return entries.map(({ level }) => {
    above = [...above.filter((other) => other < level), level];
    return above.length - 1;
  });
}

function htmlList(entries: Entry[]): string {
  const depths = depthsOf(entries);
  const items = entries.map(({ text, id }, index) => {
    const [depth = 0, next = 0] = depths.slice(index, index + 2);
    return `<li><a href="#${id}">${text}</a>${next > depth ? '<ul>' : `</li>${'</ul></li>'.repeat(depth - next)}`}`;
  });
  return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
}

function markdownList(entries: Entry[], lineBreak: string): string {
  const depths = depthsOf(entries);
  return entries
    .map(({ text, id }, index) => `${'  '.repeat(depths[index] ?? 0)}- [${text}](#${id})`)
    .join(lineBreak);
}

/** The targets, footnotes and tables of contents of one HTML or Markdown document, which need all of its text. */
export class Navigation {
  private readonly targets = new Set<string>();
  private readonly notes: string[] = [];
  private readonly tables: { contents: Contents; site: MarkupSite; title: string }[] = [];
  private isMarkdown = false;

  /** Whether this is the first target of its name. */
  claim(name: string): boolean {
    return this.targets.size < this.targets.add(name).size;
  }

  footnote({ text }: Footnote, site: MarkupSite): string {
    this.isMarkdown ||= site.format === 'md' || site.isOneLine;
    const number = this.notes.push(escapeHtml(text.trim()).replace(/\r\n?|\n/g, '<br>'));
    return `<sup><a href="#note-${number}">${number}</a></sup>`;
  }

  contents(contents: Contents, site: MarkupSite): string {
    this.isMarkdown ||= site.format === 'md' || site.isOneLine;
    this.tables.push({ contents, site, title: site.escape(contents.title) });
    return PLACE;
  }

  finish(text: string): string {
    return this.withNotes(this.tables.length > 0 ? this.withTables(text) : text);
  }

  private withNotes(text: string): string {
    if (this.notes.length === 0) return text;
    const items = this.notes.map((note, index) => `<li id="note-${index + 1}">${note}</li>`);
    const list = `<hr><ol class="footnotes">${items.join('')}</ol>\n`;
    const at = this.isMarkdown ? -1 : text.search(/<\/body\s*>(?![^]*<\/body)/i);
    return at < 0 ? `${text}\n${list}` : text.slice(0, at) + list + text.slice(at);
  }

  private withTables(text: string): string {
    const entries: Entry[] = [];
    const deepest = Math.max(...this.tables.map(({ contents }) => contents.levels));
    const anchor = (
      whole: string,
      _code?: string,
      start?: string,
      sign = '',
      words = '',
    ): string => {
      const level = this.isMarkdown ? sign.length : Number(sign);
      if (start === undefined || level > deepest || words.includes(PLACE)) return whole;
      const id = `heading-${entries.length + 1}`;
      const plain = words
        .replace(/<sup>.*?<\/sup>|<\/?a\b[^>]*>/gi, '')
        .replace(/(?<!\\)\[(.*?)\]\(.*?\)/g, '$1');
      entries.push({ level, id, text: plain.replace(/\s+#+\s*$/, '').trim() });
      return `${start}<a id="${id}"></a>${words}`;
    };
    const anchored = text.replace(this.isMarkdown ? MARKDOWN_HEADING : HTML_HEADING, anchor);
    const tables = this.tables.values();
    return anchored.replaceAll(PLACE, () => {
      const { contents, site, title } = tables.next().value ?? {};
      if (!contents || !site) return '';
      const listed = entries.filter(({ level }) => level <= contents.levels);
      if (site.format === 'html' || site.isOneLine)
        return `<nav><p><strong>${title ?? ''}</strong></p>${htmlList(listed)}</nav>`;
      return `**${title ?? ''}**${site.continuation.repeat(2)}${markdownList(listed, site.continuation)}`;
    });
  }
}
