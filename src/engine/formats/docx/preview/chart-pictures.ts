import { chartDrawer, remembered } from '../../../content/charts/drawing.ts';
import type { Size } from '../../../content/pictures/picture.ts';
import { library } from '../../../content/assets/library.ts';
import type { TextEdit } from '../../../types.ts';
import { namespaceOf } from '../package/namespaces.ts';
import { Part, relationshipsPath, type Package, type Relationship } from '../package/package.ts';
import { escapeXmlAttribute, replacement, splice, type XmlElement } from '../package/xml.ts';
import { EMU_PER_POINT } from '../units.ts';
import { lookOf } from './drawings.ts';
import { readableRoot } from './fonts.ts';

/** Gives an SVG, or an empty text for a chart that it can't draw. */
type Draw = (chart: Part, themes: Part[], size: Size) => string;

/** Further ones get a box, so that a long loop doesn't hold up typing. */
const MOST_CHARTS = 100;

const chartReader = library(() => import('../charts/read/chart.ts'));

async function loadDraw(locale: string): Promise<Draw> {
  const [{ readChartPart }, { drawChart }] = await Promise.all([chartReader(), chartDrawer()]);
  return (part, themes, size) => {
    const key = [locale, size.width, size.height, part.text, ...themes.map(({ text }) => text)];
    return remembered(key.join('\0'), () => {
      const roots = themes.flatMap((theme) => readableRoot(theme) ?? []);
      const chart = readChartPart(part.root, roots, size);
      return chart ? drawChart(chart, locale) : '';
    });
  };
}

/** The least that docx-preview needs. It doesn't look at namespaces. */
function pictureXml(id: string, extent: string): string {
  const shape = `<spPr><xfrm><ext ${extent}/></xfrm></spPr>`;
  return `<pic><blipFill><blip embed="${escapeXmlAttribute(id)}"/></blipFill>${shape}</pic>`;
}

/** Turns the charts of a preview copy into pictures, which keep their place and wrapping. */
export class ChartPictures {
  private readonly container: Package;
  private readonly themes: Part[];
  private readonly draw: Draw | undefined;
  /** By the element of the relationship that led to the chart. */
  private readonly pictures = new Map<XmlElement, Part>();

  /** The code that draws is loaded only for a document with a chart. If that fails, charts get a box. */
  static async of(
    container: Package,
    mainPath: string,
    hosts: Part[],
    locale: string,
  ): Promise<ChartPictures> {
    const hasChart = hosts.some(({ path }) => container.related(path, 'chart').length > 0);
    const draw = hasChart ? await loadDraw(locale).catch(() => undefined) : undefined;
    return new ChartPictures(container, container.related(mainPath, 'theme'), draw);
  }

  private constructor(container: Package, themes: Part[], draw: Draw | undefined) {
    this.container = container;
    this.themes = themes;
    this.draw = draw;
  }

  /** Nothing if the drawing is no chart, or one that can't be drawn. */
  edits(drawing: XmlElement, relationships: Relationship[]): TextEdit[] | undefined {
    const frame = drawing.name === 'w:drawing' ? drawing.children[0] : undefined;
    const reference = frame?.child('a:graphic')?.child('a:graphicData')?.child('c:chart');
    if (!reference) return undefined;
    const relationship = relationships.find(({ id }) => id === reference.attribute('r:id'));
    const extent = frame?.child('wp:extent');
    const [cx = 0, cy = 0] = ['cx', 'cy'].map((name) => Number(extent?.attribute(name)));
    if (!relationship?.part || !(cx > 0 && cy > 0)) return undefined;
    const { id, element, part } = relationship;
    if (!this.pictures.has(element)) {
      const svg = this.svgOf(part, { width: cx / EMU_PER_POINT, height: cy / EMU_PER_POINT });
      if (!svg) return undefined;
      this.pictures.set(element, new Part(`galley/chart${this.pictures.size}.svg`, svg));
    }
    const picture = replacement(reference, pictureXml(id, `cx="${cx}" cy="${cy}"`));
    return [...lookOf(drawing, 'Chart'), picture];
  }

  /** Adds the pictures, and leads the charts' relationships to them. `hosts` are the parts that were edited. */
  addTo(copy: Package, hosts: Part[]): Package {
    const types = this.container.part('[Content_Types].xml');
    if (this.pictures.size === 0 || !types) return copy;
    const changed = hosts.flatMap(({ path }) => {
      const part = this.container.part(relationshipsPath(path));
      const edits = (part?.root.children ?? []).flatMap((element) => {
        const picture = this.pictures.get(element);
        const start = picture && element.startTagWith({ Target: `/${picture.path}` });
        return start ? replacement(element, start + element.endTag) : [];
      });
      return part && edits.length > 0 ? new Part(part.path, splice(part.text, edits)) : [];
    });
    const at = types.root.innerStart;
    const text = `<Default xmlns="${namespaceOf('ct', false)}" Extension="svg" ContentType="image/svg+xml"/>`;
    const newTypes = new Part(types.path, splice(types.text, [{ start: at, end: at, text }]));
    return copy.plus([newTypes, ...changed, ...this.pictures.values()]);
  }

  private svgOf(part: Part, size: Size): string | undefined {
    if (this.pictures.size >= MOST_CHARTS) return undefined;
    try {
      const own = this.container.related(part.path, 'themeOverride');
      return this.draw?.(part, [...own, ...this.themes], size);
    } catch {
      // Only the preview reads the part, so damage there is no reason to show nothing else.
      return undefined;
    }
  }
}
