import type { Run } from '../../../evaluate/program.ts';
import { LimitError, limits } from '../../../limits.ts';
import type { DocumentState } from '../compile/document-state.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { ImportedParts } from '../import/parts.ts';
import { RELATIONSHIPS_TYPE, XML_DECLARATION } from '../package/boilerplate.ts';
import { namespaceOf } from '../package/namespaces.ts';
import { relationshipsPath, type Part, type Relationship } from '../package/package.ts';
import { escapeXmlAttribute, type XmlElement } from '../package/xml.ts';
import { WORKBOOK_TYPE } from './workbook.ts';
import { WORKBOOK_ID } from './write-chart.ts';

const CHART_TYPE = 'application/vnd.openxmlformats-officedocument.drawingml.chart+xml';

/** What a chart counts for towards the length at which a preview stops its loops. */
const LENGTH_OF_CHART = 10_000;

/** A Strict file has percent signs where a Transitional one has bare numbers. */
function withPercentSigns(xml: string): string {
  return xml
    .replace(/(<c:(?:gapWidth|overlap|holeSize|bubbleScale|lblOffset) val="-?\d+)"/g, '$1%"')
    .replace(/(?<=<a:(?:alpha|lumMod|lumOff) val=")\d+(?=")/g, (n) => `${Number(n) / 1000}%`);
}

function relationshipXml(id: string, type: string, target: string, isExternal = false): string {
  const [safeId, safeType, safeTarget] = [id, type, target].map(escapeXmlAttribute);
  const mode = isExternal ? ' TargetMode="External"' : '';
  return `<Relationship Id="${safeId}" Type="${safeType}" Target="${safeTarget}"${mode}/>`;
}

/** A chart of the template, and those of its relationships that a chart made from it still uses. */
export interface ChartOrigin {
  part: Part;
  kept: readonly Relationship[];
}

/** The charts that a render adds, with all that they own. Word lets no two charts share a part, but for pictures. */
export class ChartParts {
  private readonly document: DocumentState;
  /** For a reference to a chart that is being refilled, the id of the relationship to the new one. */
  readonly refilled = new Map<XmlElement, string>();
  private count = 0;

  constructor(document: DocumentState) {
    this.document = document;
  }

  /** Gives the id by which `out`'s part refers to the new chart. */
  add(out: PartOutput, xml: string, workbook: Uint8Array, origin?: ChartOrigin): string {
    const { additions } = this.document;
    if (!this.admits(out)) throw LimitError.tooManyCharts();
    const text = additions.isStrict ? withPercentSigns(xml) : xml;
    const path = additions.addPart('charts/chart.xml', text, CHART_TYPE);
    const data = additions.addPart('embeddings/chart-data.xlsx', workbook, WORKBOOK_TYPE);
    const type = `${namespaceOf('r', additions.isStrict)}/package`;
    const items = [
      relationshipXml(WORKBOOK_ID, type, `../${this.nameOf(data)}`),
      ...(origin ? this.copyRelationships(origin) : []),
    ];
    additions.addPart(
      this.nameOf(relationshipsPath(path)),
      `${XML_DECLARATION}<Relationships xmlns="${namespaceOf('rel', false)}">${items.join('')}</Relationships>`,
      RELATIONSHIPS_TYPE,
    );
    return additions.relate(out.path, 'chart', path);
  }

  /** The `r:id` for one use of a template's chart. The first use has the chart itself, and others a copy. */
  idFor(out: PartOutput, reference: XmlElement, run: Run): string | undefined {
    const refilled = this.refilled.get(reference);
    if (refilled !== undefined) return refilled;
    const { container, view } = this.document.source;
    const host = container.part(out.path);
    if (this.document.countUse(reference) === 0 || !host) return reference.attribute('r:id');
    if (!this.admits(out)) {
      const [paragraph] = reference.ancestors().flatMap((each) => view.paragraphOf.get(each) ?? []);
      run.abort(LimitError.tooManyCharts(), paragraph ?? { start: 0, end: 0 });
    }
    return this.copier().change(reference, host, out.path)['r:id'];
  }

  /** Counts a new chart, and says whether the document can hold it. */
  private admits(out: PartOutput): boolean {
    out.length += LENGTH_OF_CHART;
    return ++this.count <= limits.charts;
  }

  private copier(): ImportedParts {
    const { source, additions } = this.document;
    return new ImportedParts({ ...source, key: '', isFromData: false }, additions);
  }

  /** From the main part's folder. */
  private nameOf(path: string): string {
    return path.slice(this.document.source.main.path.lastIndexOf('/') + 1);
  }

  /** They keep their ids, so what points at them needs no change. */
  private copyRelationships({ part, kept }: ChartOrigin): string[] {
    const copier = this.copier();
    return kept.flatMap(({ id, element, part: related }) => {
      const target = copier.targetOf(id, part);
      if (target === undefined) return [];
      const type = element.attribute('Type') ?? '';
      return relationshipXml(id, type, related ? `../${this.nameOf(target)}` : target, !related);
    });
  }
}
