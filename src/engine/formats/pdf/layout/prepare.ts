import { library } from '../../../content/assets/library.ts';
import type { TextEdit } from '../../../types.ts';
import {
  canonicalPrefixes,
  isStrictNamespace,
  namespaceOf,
} from '../../docx/package/namespaces.ts';
import { findMainPart } from '../../docx/package/open.ts';
import type { Package, Part } from '../../docx/package/package.ts';
import { replacement, splice } from '../../docx/package/xml.ts';
import { pictureGraphic, StandIns } from '../stand-ins/stand-in.ts';
import { vmlAsDrawing } from '../stand-ins/vml.ts';
import { withoutPatterns } from './patterns.ts';

const chartCode = library(() => import('../stand-ins/charts.ts'));

/** The main part, and those with its headers, footers and notes. */
export function storyParts(container: Package): Part[] {
  const main = findMainPart(container);
  if (!main) return [];
  return [
    main,
    ...['header', 'footer', 'footnotes', 'endnotes'].flatMap((type) =>
      container.related(main.path, type),
    ),
  ];
}

function asTransitional(container: Package): Package {
  const strict = [...canonicalPrefixes].filter(([namespace]) => isStrictNamespace(namespace));
  const isStrict = strict.some(([namespace]) => container.part('_rels/.rels')?.includes(namespace));
  if (!isStrict) return container;
  const rewritten = (xml: string): string =>
    strict.reduce(
      (text, [namespace, prefix]) =>
        text.replaceAll(`="${namespace}`, `="${namespaceOf(prefix, false)}`),
      xml,
    );
  const parts = container.parts.filter(({ path }) => /\.(xml|rels)$/i.test(path));
  return container.with(new Map(parts.map((part) => [part, rewritten(part.text)])));
}

/** The layout refuses the `mv:*` that Word for Mac 2008 writes there. */
function withoutPreserveLists(container: Package): Package {
  const parts = container.parts.filter(
    (part) => /\.xml$/i.test(part.path) && part.includes(':Preserve'),
  );
  const cleaned = ({ text }: Part): string =>
    text.replace(/<\w[^>]*>/, (root) =>
      root.replace(/\s\w+:Preserve(Attributes|Elements)="[^"]*"/g, ''),
    );
  return container.with(new Map(parts.map((part) => [part, cleaned(part)])));
}

async function chartEdits(
  container: Package,
  part: Part,
  standIns: StandIns,
  locale: string,
): Promise<TextEdit[]> {
  const charts = container.relationships(part.path).filter(({ type }) => type === 'chart');
  if (charts.length === 0) return [];
  const { chartStandIn } = await chartCode();
  const parts = new Map(charts.map((chart) => [chart.id, chart.part]));
  const themes = container.related(findMainPart(container)?.path ?? '', 'theme');
  return part.root.all('a:graphic').flatMap((graphic) => {
    const chart = parts.get(
      graphic.child('a:graphicData')?.child('c:chart')?.attribute('r:id') ?? '',
    );
    if (!chart) return [];
    const own = container.related(chart.path, 'themeOverride');
    const id = standIns.add(chartStandIn(chart, [...own, ...themes], locale));
    const extent = ['cx', 'cy'].map(
      (name) => `${name}="${Number(graphic.parent?.child('wp:extent')?.attribute(name) ?? 0)}"`,
    );
    return replacement(graphic, pictureGraphic(id, extent.join(' ')));
  });
}

function vmlEdits(part: Part, standIns: StandIns): TextEdit[] {
  if (!part.includes(':textpath') && !part.includes(':imagedata')) return [];
  return part.root
    .find(({ name }) => name === 'w:pict' || name === 'w:object')
    .flatMap((holder) => {
      const drawing = vmlAsDrawing(holder, standIns);
      return drawing ? replacement(holder, drawing) : [];
    });
}

/** A copy of the document in a form that the layout takes. The locale is that of charts' numbers and dates. */
export async function prepare(
  original: Package,
  locale: string,
): Promise<{ container: Package; standIns: StandIns }> {
  const readable = withoutPreserveLists(asTransitional(original));
  const styles = readable.related(findMainPart(readable)?.path ?? '', 'styles');
  const container = withoutPatterns(readable, [...storyParts(readable), ...styles]);
  const standIns = new StandIns();
  const changes = new Map<Part, string | undefined>();
  const stories = storyParts(container);
  for (const part of stories) {
    const edits = [
      ...(await chartEdits(container, part, standIns, locale)),
      ...vmlEdits(part, standIns),
    ];
    if (edits.length > 0) changes.set(part, splice(part.text, edits));
  }
  // The layout would parse the charts' own parts, and refuse the document if one is damaged.
  for (const { path } of stories)
    for (const chart of container.related(path, 'chart')) changes.set(chart, undefined);
  return { container: container.with(changes), standIns };
}
