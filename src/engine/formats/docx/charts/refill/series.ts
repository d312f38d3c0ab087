import type { XmlElement } from '../../package/xml.ts';
import type { SeriesData } from '../sheet.ts';
import { setting } from '../write-look.ts';
import { edited, hasFormula, indexOf, settingOf, withChildren, type Replace } from './edit.ts';
import { NewColours } from './recolour.ts';

const DATA = /^c:(tx|cat|val|xVal|yVal|bubbleSize)$/;
const AFTER_DATA = ['c:smooth', 'c:shape', 'c:bubble3D', 'c:extLst'];

/** What a series that the template lacks has of its own. */
export interface NewSeries {
  index: number;
  recolour: (child: XmlElement) => string;
}

/** Each point has its own colour, as in a pie. */
function variesColours(series: XmlElement): boolean {
  const plot = series.parent;
  if (settingOf(plot, 'varyColors') === '0') return false;
  return /pie|doughnut/i.test(plot?.name ?? '') || plot?.all('c:ser').length === 1;
}

/** Word lists every slice with its look, so further slices need the like. */
function furtherPoints(series: XmlElement, count: number): string {
  const points = series.children.filter(({ name }) => name === 'c:dPt');
  const model = points.at(-1);
  const known = Number(series.child('c:val')?.all('c:ptCount')[0]?.attribute('val'));
  if (!model || !variesColours(series) || points.length < known) return '';
  const colours = new NewColours(points);
  const first = Math.max(...points.map(indexOf)) + 1;
  return Array.from({ length: count - first }, (_, offset) => {
    const recolour = colours.recolourer(model);
    return withChildren(model, (child) => {
      if (child.name === 'c:idx') return setting('idx', first + offset);
      return child.name === 'c:extLst' || child.name === 'c:explosion' ? '' : recolour(child);
    });
  }).join('');
}

function showsCells(label: XmlElement): boolean {
  const fields = label.all('a:fld');
  return hasFormula(label) || fields.some((field) => field.attribute('type') === 'CELLRANGE');
}

/** Removes what belongs to a point that is gone, or to the template's workbook. */
function outdated(count: number, isNew: boolean): Replace {
  return (element) => {
    switch (element.name) {
      case 'c:dLbl':
        return isNew || indexOf(element) >= count || showsCells(element) ? '' : undefined;
      case 'c:errBars':
      case 'c:trendlineLbl':
        return hasFormula(element) ? '' : undefined;
      case 'c:ext': {
        const hasId = element.children.some(({ name }) => name.endsWith(':uniqueId'));
        return hasFormula(element) || (isNew && hasId) ? '' : undefined;
      }
      default:
        return element.name.endsWith(':showDataLabelsRange') ? '' : undefined;
    }
  };
}

/** A series of the template with new data of `count` points; or with `added`, a new one in its likeness. */
export function refilledSeries(
  series: XmlElement,
  { 'c:tx': name = '', ...data }: SeriesData,
  count: number,
  added?: NewSeries,
): string {
  const varies = variesColours(series);
  const lastPoint = series.children.findLast((child) => child.name === 'c:dPt');
  const clean = outdated(count, added !== undefined);
  const replace: Replace = (child) => {
    if (DATA.test(child.name)) return '';
    switch (child.name) {
      case 'c:idx':
        return added && setting('idx', added.index);
      case 'c:order':
        return (added ? setting('order', added.index) : child.xml) + name;
      case 'c:spPr':
      case 'c:marker':
        return added?.recolour(child);
      case 'c:dPt': {
        const isKept = indexOf(child) < count && (!added || varies);
        const further = child === lastPoint ? furtherPoints(series, count) : '';
        return (isKept ? edited(child, clean) : '') + further;
      }
      case 'c:trendline':
        return added && !hasFormula(child) ? added.recolour(child) : edited(child, clean);
      default:
        return edited(child, clean);
    }
  };
  return withChildren(series, replace, Object.values(data).join(''), AFTER_DATA);
}
