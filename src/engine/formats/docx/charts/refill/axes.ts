import type { NewTitle } from '../../../../content/charts/chart-data.ts';
import { TIME_UNITS } from '../../../../content/charts/dates.ts';
import type { Axis, Categories } from '../../../../content/charts/model.ts';
import type { XmlElement } from '../../package/xml.ts';
import { CATEGORY_STEPS, timeSteps } from '../write-axes.ts';
import { numberFormatXml } from '../write-look.ts';
import { settingOf, withChildren } from './edit.ts';
import { refilledTitle } from './titles.ts';

const BEFORE_TITLE = /^c:(axId|scaling|delete|axPos|m(aj|in)orGridlines)$/;
/** What every kind of axis has after its title and number format. The rest depends on its kind. */
const AFTER_FORMAT = /^c:(m(aj|in)orTickMark|tickLblPos|spPr|txPr|crossAx|crosses(At)?)$/;

/** What an axis of categories has to show. */
export interface CategoryScale {
  categories: Categories;
  /** It is to be a scale of time. */
  isTime: boolean;
  /** What the data asks of one. */
  time: Axis | undefined;
}

export function isAxis({ name }: XmlElement): boolean {
  return /^c:(cat|date|val|ser)Ax$/.test(name);
}

/** The ids of a plot's x axis and y axis, and in 3D a third. */
export function axisIdsOf(plot: XmlElement | undefined): (string | undefined)[] {
  const ids = plot?.children.filter(({ name }) => name === 'c:axId') ?? [];
  return ids.map((id) => id.attribute('val'));
}

/** The data's steps go before the template's. */
function stepsOf(axis: XmlElement, time: Axis | undefined): Axis {
  if (time?.timeUnit) return time;
  const timeUnit = TIME_UNITS.find((unit) => unit === settingOf(axis, 'majorTimeUnit'));
  return { timeUnit, majorUnit: timeUnit && (Number(settingOf(axis, 'majorUnit')) || undefined) };
}

/** An axis with a new title. With `scale`, it becomes the kind of axis that the new categories need. */
export function refilledAxis(
  axis: XmlElement,
  title: NewTitle | undefined,
  isUpright: boolean,
  scale?: CategoryScale,
): string {
  const { children } = axis;
  const usualName = scale?.isTime ? 'c:dateAx' : 'c:catAx';
  const name = scale && axis.name !== 'c:valAx' ? usualName : axis.name;
  const changesKind = name !== axis.name;

  const head = children
    .filter((child) => BEFORE_TITLE.test(child.name))
    .map((child) =>
      changesKind && child.name === 'c:scaling'
        ? withChildren(child, (bound) => (/^c:m(in|ax)$/.test(bound.name) ? '' : undefined))
        : child.xml,
    );
  let format = axis.child('c:numFmt')?.xml ?? '';
  if (scale?.categories.kind === 'date') format = numberFormatXml(scale.categories.formatCode);
  else if (changesKind) format = numberFormatXml(undefined);

  const look = children.filter((child) => AFTER_FORMAT.test(child.name));
  const ofKind = children.slice(children.findLastIndex((child) => look.includes(child)) + 1);
  let steps = changesKind ? CATEGORY_STEPS : ofKind.map(({ xml }) => xml).join('');
  if (name === 'c:dateAx' && scale) steps = timeSteps(scale.categories, stepsOf(axis, scale.time));

  return [
    `<${name}>`,
    ...head,
    refilledTitle(axis, title, { size: 10 }, isUpright ? -90 : 0),
    format,
    ...look.map(({ xml }) => xml),
    steps,
    `</${name}>`,
  ].join('');
}
