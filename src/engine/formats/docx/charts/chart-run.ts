import type { Chart } from '../../../content/charts/model.ts';
import { shrunkToFit } from '../../../content/charts/shrink.ts';
import { LONGEST_SIDE } from '../../../content/pictures/size.ts';
import type { PartOutput } from '../compile/part-output.ts';
import { RichStyles } from '../content/rich/rich-styles.ts';
import type { Room } from '../content/room.ts';
import { namespaceOf } from '../package/namespaces.ts';
import { escapeXmlAttribute } from '../package/xml.ts';
import { EMU_PER_POINT } from '../units.ts';
import { ChartParts } from './chart-parts.ts';
import { ChartSheet } from './sheet.ts';
import { chartXml } from './write-chart.ts';

function fitted(chart: Chart, room: Room): Chart {
  return shrunkToFit(chart, {
    width: Math.min(room.width, LONGEST_SIDE),
    height: Math.min(room.height, LONGEST_SIDE),
  });
}

/** A run that shows the chart, fitted to the room. Its part and workbook are added to the document. */
export function chartRun(out: PartOutput, wanted: Chart, room: Room, properties: string): string {
  const chart = fitted(wanted, room);
  const { additions } = out.document;
  const sheet = new ChartSheet(chart.categories);
  const textStyle = { font: out.document.feature(RichStyles).bodyFont, ...chart.textStyle };
  const xml = chartXml({ ...chart, textStyle }, sheet, additions.xmlns('c', 'a', 'r'));
  const relationship = out.document.feature(ChartParts).add(out, xml, sheet.toWorkbook());
  const { width, height } = chart;
  const emu = (points: number): number => Math.round(points * EMU_PER_POINT);
  const id = out.document.freshId();
  return [
    `<w:r>${properties}<w:drawing>`,
    `<wp:inline ${additions.xmlns('wp', 'a')} distT="0" distB="0" distL="0" distR="0">`,
    `<wp:extent cx="${emu(width)}" cy="${emu(height)}"/><wp:effectExtent l="0" t="0" r="0" b="0"/>`,
    `<wp:docPr id="${id}" name="Chart ${id}" descr="${escapeXmlAttribute(chart.description)}"/>`,
    `<wp:cNvGraphicFramePr/><a:graphic><a:graphicData uri="${namespaceOf('c', additions.isStrict)}">`,
    `<c:chart ${additions.xmlns('c', 'r')} r:id="${relationship}"/>`,
    '</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>',
  ].join('');
}
