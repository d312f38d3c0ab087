import type { Additions } from '../finish/additions.ts';
import { namespaceOf } from '../package/namespaces.ts';
import { contentTypeOf } from '../package/output-type.ts';
import { relationshipsPath, type Part, type Relationship } from '../package/package.ts';
import { escapeXmlAttribute } from '../package/xml.ts';
import { DECLARATION, WORKBOOK_TYPE } from './workbook.ts';
import { WORKBOOK_ID } from './write-chart.ts';

const CHART_TYPE = 'application/vnd.openxmlformats-officedocument.drawingml.chart+xml';
const RELATIONSHIPS_TYPE = 'application/vnd.openxmlformats-package.relationships+xml';

/** A Strict file has percent signs where a Transitional one has bare numbers. */
function withPercentSigns(xml: string): string {
  return xml
    .replace(/(<c:(?:gapWidth|overlap|holeSize|bubbleScale|lblOffset) val="-?\d+)"/g, '$1%"')
    .replace(/(?<=<a:alpha val=")\d+(?=")/g, (share) => `${Number(share) / 1000}%`);
}

function relationshipXml(id: string, type: string, target: string): string {
  const [safeId, safeType, safeTarget] = [id, type, target].map(escapeXmlAttribute);
  return `<Relationship Id="${safeId}" Type="${safeType}" Target="${safeTarget}"/>`;
}

/** Adds charts with all that they own. Word lets no two charts share a part, but for pictures. */
export class ChartParts {
  private readonly additions: Additions;
  private readonly copies = new Map<Part, string>();

  /** One instance serves one chart. */
  constructor(additions: Additions) {
    this.additions = additions;
  }

  /** Gives the new chart's path. `kept` are relationships of a template's chart that it still uses. */
  add(xml: string, workbook: Uint8Array, kept: readonly Relationship[] = []): string {
    const { additions } = this;
    const text = additions.isStrict ? withPercentSigns(xml) : xml;
    const path = additions.addPart('charts/chart.xml', text, CHART_TYPE);
    const data = additions.addPart('embeddings/chart-data.xlsx', workbook, WORKBOOK_TYPE);
    const type = `${namespaceOf('r', additions.isStrict)}/package`;
    const toData = relationshipXml(WORKBOOK_ID, type, this.targetOf(data));
    this.addRelationships(path, [toData, ...kept.map((each) => this.copyRelationship(each))]);
    return path;
  }

  /** Copies a part of the template, and gives the copy's path. */
  copy(part: Part): string {
    const { additions } = this;
    const known = this.copies.get(part);
    if (known !== undefined) return known;
    const type = contentTypeOf(additions.container, part) ?? 'application/octet-stream';
    const [folder = '', file = ''] = `parts/${part.path}`.split('/').slice(-2);
    const name = `${folder}/${file}`.replace(/[^\w./-]/g, '_');
    if (type.startsWith('image/')) return additions.addMedia(name, part.bytes, type);
    const path = additions.addPart(name, part.bytes, type);
    this.copies.set(part, path);
    const relationships = additions.container.relationships(part.path);
    this.addRelationships(
      path,
      relationships.map((each) => this.copyRelationship(each)),
    );
    return path;
  }

  private get mainFolder(): string {
    return this.additions.main.path.replace(/[^/]*$/, '');
  }

  /** Every part that is added here lies one folder below the main part. */
  private targetOf(path: string): string {
    return `../${path.slice(this.mainFolder.length)}`;
  }

  /** It keeps its id, so the part that uses it needs no change. */
  private copyRelationship({ id, element, part }: Relationship): string {
    const target = part ? this.targetOf(this.copy(part)) : (element.attribute('Target') ?? '');
    const xml = relationshipXml(id, element.attribute('Type') ?? '', target);
    const isExternal = element.attribute('TargetMode') === 'External';
    return isExternal ? xml.replace(/\/>$/, ' TargetMode="External"/>') : xml;
  }

  private addRelationships(path: string, items: readonly string[]): void {
    if (items.length === 0) return;
    const xml = `${DECLARATION}<Relationships xmlns="${namespaceOf('rel', false)}">${items.join('')}</Relationships>`;
    const name = relationshipsPath(path).slice(this.mainFolder.length);
    this.additions.addPart(name, xml, RELATIONSHIPS_TYPE);
  }
}
