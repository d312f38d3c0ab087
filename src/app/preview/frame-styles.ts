import boldItalic from '@fontsource/carlito/files/carlito-latin-700-italic.woff2?url';
import bold from '@fontsource/carlito/files/carlito-latin-700-normal.woff2?url';
import italic from '@fontsource/carlito/files/carlito-latin-400-italic.woff2?url';
import regular from '@fontsource/carlito/files/carlito-latin-400-normal.woff2?url';
import { proseStyle } from '../../worker/protocol.ts';

const FACES = [
  { url: regular, suffix: '', weight: 400, style: 'normal' },
  { url: italic, suffix: ' Italic', weight: 400, style: 'italic' },
  { url: bold, suffix: ' Bold', weight: 700, style: 'normal' },
  { url: boldItalic, suffix: ' Bold Italic', weight: 700, style: 'italic' },
];

/** Word's default fonts are missing on many computers. Carlito has Calibri's widths, and stands in for them. */
export const standInFonts = ['Calibri', 'Calibri Light', 'Aptos', 'Aptos Display']
  .flatMap((family) =>
    FACES.map(({ url, suffix, weight, style }) => {
      const source = `local("${family}${suffix}"), url("${new URL(url, document.baseURI).href}")`;
      return `@font-face { font-family: "${family}"; src: ${source}; font-weight: ${weight}; font-style: ${style}; }`;
    }),
  )
  .join('\n');

const PAGE_SHADOW = '0 0 0 1px rgb(0 0 0 / 0.06), 0 2px 10px rgb(0 0 0 / 0.12)';
const CANVAS =
  'html { background: var(--canvas); scrollbar-color: #8888 transparent; overflow-y: scroll; }';

export const proseFrameStyle = `${proseStyle} ${CANVAS}
body { margin: 24px; }
main { box-shadow: ${PAGE_SHADOW}; overflow-x: auto; }`;

export const wordFrameStyle = `${CANVAS}
body { margin: 0; }
.docx-wrapper { zoom: var(--page-zoom, 1); background: none; padding: 24px 24px 0; align-items: safe center; }
.docx-wrapper > section.docx { flex: none; margin-bottom: 24px; box-shadow: ${PAGE_SHADOW}; hyphens: manual; }
/* docx-preview leaves out the space between a paragraph's border and its text. */
section.docx p[style*="border-left"] { padding-left: 3pt; }
/* Word breaks words rather than let a table of many columns leave the page. */
section.docx table.many-columns span { overflow-wrap: anywhere; }
:where(p[class*="docx-num-"])::before { font: var(--marker-font); color: var(--marker-colour); }
p[class*="docx-num-"]::before { display: inline-block; min-width: var(--hanging, 0); text-indent: 0; }
.stand-in-watermark { position: absolute; left: 50%; translate: -50% -50%; overflow: visible; pointer-events: none; }
.stand-in-tab { display: inline-block; text-indent: 0; }
.stand-in-tab[data-leader="dot"], .stand-in-tab[data-leader="middleDot"] { border-bottom: 1.5px dotted; }
.stand-in-tab[data-leader="hyphen"] { border-bottom: 1px dashed; }
.stand-in-tab[data-leader="underscore"], .stand-in-tab[data-leader="heavy"] { border-bottom: 1px solid; }
.stand-in-text-box { display: inline-block; max-width: 100%; text-indent: 0; }
.stand-in-box { display: inline-grid; place-content: center; vertical-align: bottom; box-sizing: border-box; max-width: 100%; overflow: hidden;
  border: 1px dashed #9aa3ad; background: #f4f5f7; color: #59626d; font: 11px system-ui, sans-serif; text-align: center; text-indent: 0; }`;
