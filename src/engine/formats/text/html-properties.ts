import { Parser } from 'htmlparser2';
import { Part, type Package } from '../docx/package/package.ts';
import { escapeXml } from '../docx/package/xml.ts';

const CORE = 'http://schemas.openxmlformats.org/package/2006';
const CORE_PATH = 'docProps/core.xml';

function readHead(html: string): { title: string; language?: string } {
  const head: { title: string; language?: string } = { title: '' };
  let isInTitle = false;
  const parser = new Parser({
    onopentag(name, { lang }) {
      if (name === 'html') head.language = lang;
      // A title in the body is that of a drawing.
      if (name === 'body' || name === 'svg') parser.pause();
      isInTitle = name === 'title';
    },
    onclosetag: () => (isInTitle = false),
    ontext: (text) => (head.title += isInTitle ? text : ''),
  });
  parser.write(html);
  return { ...head, title: head.title.replace(/[\s\p{Cc}]+/gu, ' ').trim() };
}

/** Gives the Word document that was made of a page the page's title and language. */
export function withPageProperties(container: Package, html: string): Package {
  const { title, language = '' } = readHead(html);
  const changed = (path: string, old: string | RegExp, text: string): Part =>
    new Part(path, container.part(path)?.text.replace(old, text) ?? '');
  const parts: Part[] = [];
  if (/^[a-z]{2,3}(-[a-z\d]+)*$/i.test(language))
    parts.push(changed('word/styles.xml', /(?<=<w:lang w:val=")[^"]*/, language));
  if (title) {
    const relationship = `<Relationship Id="core" Type="${CORE}/relationships/metadata/core-properties" Target="${CORE_PATH}"/>`;
    const namespaces = `xmlns="${CORE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"`;
    parts.push(
      changed('_rels/.rels', '</Relationships>', `${relationship}$&`),
      new Part(
        CORE_PATH,
        `<coreProperties ${namespaces}><dc:title>${escapeXml(title)}</dc:title></coreProperties>`,
      ),
    );
  }
  return container.plus(parts);
}
