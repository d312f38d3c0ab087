/** A finished RTF document as a Word file: for the preview, and for the Word and PDF downloads. */
import type { Run } from '../../../evaluate/program.ts';
import { emptyElement } from '../../docx/content/rich/properties.ts';
import { wrap } from '../../docx/markup.ts';
import { COMPATIBILITY } from '../../docx/package/boilerplate.ts';
import type { Package } from '../../docx/package/package.ts';
import { previewCopy } from '../../docx/preview/preview-copy.ts';
import { Styles } from '../../docx/styles.ts';
import { mark } from '../../docx/view/marks.ts';
import type { Preview } from '../../format.ts';
import { choiceOf, isOn, valueOf } from '../read/formatting.ts';
import { paragraphsOf, type PageSection, type RtfFile } from '../read/model.ts';
import { pageOf } from '../read/page.ts';
import { readRtf } from '../read/read-rtf.ts';
import { Labels } from '../read/labels.ts';
import { WordParts } from './parts.ts';
import { flag, runProperties, setting, within } from './properties.ts';
import { StoryWriter, type Conversion } from './story-writer.ts';

const MARGIN_TYPES: Record<string, string | undefined> = { f: 'first', l: 'even' };
const SECTION_TYPES = {
  sbknone: 'continuous',
  sbkcol: 'nextColumn',
  sbkeven: 'evenPage',
  sbkodd: 'oddPage',
};
const NO_SPACING =
  '<w:pPrDefault><w:pPr><w:spacing w:after="0" w:line="240" w:lineRule="auto"/></w:pPr></w:pPrDefault>';

/** Those of the last document, so that a keystroke or the next letter decodes none again. */
let earlierPictures: Conversion['pictures'] = new Map();

function marginReferences(conversion: Conversion, { margins }: PageSection): string {
  const { parts } = conversion;
  const used = [...margins].filter(([word]) => !margins.has(`${word}r`));
  const references = used.map(([word, story]) => {
    const name = `${story.kind}${parts.freshId()}`;
    const blocks = new StoryWriter(conversion, story, name).blocks();
    const id = parts.add(name, story.kind, story.kind === 'header' ? 'hdr' : 'ftr', blocks);
    return `<w:${story.kind}Reference w:type="${MARGIN_TYPES[word.slice(6)] ?? 'default'}" r:id="${id}"/>`;
  });
  return references.join('');
}

function sectionXml(conversion: Conversion, section: PageSection): string {
  const { properties } = section;
  const { width, height, top, right, bottom, left } = pageOf(conversion.file, section);
  const [header, footer, space] = ['headery', 'footery', 'colsx'].map((name) =>
    within(valueOf(properties, name) ?? 720, 0),
  );
  const margins = Object.entries({ top, right, bottom, left }).map(
    ([side, size]) => [side, within(size, 0)] as const,
  );
  const type = Object.entries(SECTION_TYPES).find(
    ([word]) => word === choiceOf(properties, /^sbk/),
  )?.[1];
  const start = isOn(properties, 'pgnrestart')
    ? within(valueOf(properties, 'pgnstarts') ?? 1, 0)
    : undefined;
  const xml = [
    marginReferences(conversion, section),
    setting('w:type', type),
    emptyElement('w:pgSz', {
      w: within(width, 144),
      h: within(height, 144),
      orient: width > height ? 'landscape' : undefined,
    }),
    emptyElement('w:pgMar', { ...Object.fromEntries(margins), header, footer, gutter: 0 }),
    start === undefined ? '' : emptyElement('w:pgNumType', { start }),
    emptyElement('w:cols', { num: within(valueOf(properties, 'cols') ?? 1, 1, 45), space }),
    flag('w:titlePg', isOn(properties, 'titlepg')),
  ];
  return wrap('w:sectPr', xml.join(''));
}

function addNotes({ parts, notes }: Conversion): string {
  let settings = '';
  for (const [kind, own] of Object.entries(notes).filter(([, list]) => list.length > 0)) {
    const separators = ['separator', 'continuationSeparator'].map(
      (type, index) =>
        `<w:${kind} w:type="${type}" w:id="${index - 1}"><w:p><w:r><w:${type}/></w:r></w:p></w:${kind}>`,
    );
    parts.add(`${kind}s`, `${kind}s`, `${kind}s`, separators.join('') + own.join(''));
    settings += wrap(`w:${kind}Pr`, `<w:${kind} w:id="-1"/><w:${kind} w:id="0"/>`);
  }
  return settings;
}

function convert(file: RtfFile, isPreview: boolean): { word: Package; leftOut: Set<string> } {
  const parts = new WordParts();
  const conversion: Conversion = {
    file,
    parts,
    isPreview,
    labels: new Labels(file),
    notes: { footnote: [], endnote: [] },
    leftOut: new Set(),
    pictures: new Map(),
    earlierPictures,
  };
  const { blocks } = file.body;
  const last = paragraphsOf(blocks.slice(-1)).at(-1);
  const body = new StoryWriter(conversion, file.body, 'document').blocks(blocks, (paragraph) =>
    paragraph === last ? '' : sectionXml(conversion, paragraph.section),
  );
  const section = last ? sectionXml(conversion, last.section) : '';
  parts.add('document', 'officeDocument', 'document', wrap('w:body', body + section));

  const defaults = wrap(
    'w:docDefaults',
    wrap('w:rPrDefault', runProperties([], file.header)) + NO_SPACING,
  );
  const normal =
    '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>';
  parts.add('styles', 'styles', 'styles', defaults + normal);
  const settings = [
    setting('w:defaultTabStop', within(valueOf(file.properties, 'deftab') || 720, 1)),
    flag('w:evenAndOddHeaders', isOn(file.properties, 'facingp')),
    addNotes(conversion),
    COMPATIBILITY,
  ];
  parts.add('settings', 'settings', 'settings', settings.join(''));
  earlierPictures = conversion.pictures;
  return { word: parts.toPackage(), leftOut: conversion.leftOut };
}

/** What it lacks goes among the run's findings, at the first such mark in `template`. */
export function downloadCopy(rtf: string, template: string, { interpreter }: Run): Package {
  const { word, leftOut } = convert(readRtf(rtf), false);
  for (const kind of leftOut) {
    const start = template.indexOf(mark(kind));
    const span = start < 0 ? { start: 0, end: 0 } : { start, end: start + mark(kind).length };
    const what = kind === 'picture' ? 'pictures in a format such as EMF' : `${kind}s`;
    const message = `The template has ${what}, which only the .rtf download keeps. Download that, and convert it in a word processor.`;
    interpreter.reportAt(span, 'not-drawn', () => message, { topic: kind });
  }
  return word;
}

export function preview(rtf: string, run: Run): Promise<Preview> {
  const { word } = convert(readRtf(rtf), true);
  return previewCopy(word, 'word/document.xml', run, new Styles(word.part('word/styles.xml')));
}
