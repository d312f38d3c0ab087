import { EMU_PER_POINT } from '../../docx/units.ts';
import {
  combined,
  moved,
  polygon,
  polyline,
  scaled,
  type Box,
  type Path,
  type Point,
} from '../geometry.ts';
import type { Gradient, Mark, PathMark, Stroke } from '../marks.ts';
import type { Drawing } from './pictures.ts';

type Shape = NonNullable<Drawing['vectorShape']>;
type Component = Shape['components'][number];

function strokeOf(component: Component): Stroke | undefined {
  const { strokeHex, strokeAlpha, strokeWidthEmu, strokeDash, strokeCap, strokeJoin } = component;
  if (!strokeHex) return undefined;
  const width = Math.max(strokeWidthEmu / EMU_PER_POINT, 0.25);
  const dashes = strokeDash?.map((length) => length * width);
  return {
    colour: strokeHex,
    opacity: strokeAlpha,
    width,
    dashes,
    cap: strokeCap,
    join: strokeJoin,
  };
}

/** The layout gives shapes as polygons in EMU. These are their marks in `box`. */
export function shapeMarks(
  { extentEmu, components }: Shape,
  box: Box,
  takes: (component: Component) => boolean = () => true,
): Mark[] {
  const unit = (points: number, emu: number): number =>
    emu > 0 && points > 0 ? points / emu : 1 / EMU_PER_POINT;
  const [across, down] = [unit(box.width, extentEmu.cx), unit(box.height, extentEmu.cy)];
  const placed = (points: readonly Point[]): Point[] =>
    points.map(({ x, y }) => ({ x: box.x + x * across, y: box.y + y * down }));
  const closed = (outlines: readonly (readonly Point[])[]): Path =>
    outlines.flatMap((points) => polygon(placed(points)));

  function gradientOf({ fillGradient }: Component): Gradient | undefined {
    if (!fillGradient) return undefined;
    const { coords, matrix, stops } = fillGradient;
    return {
      coordinates: coords,
      matrix: combined(moved(box.x, box.y), scaled(across, down), matrix),
      stops: stops.map(({ offset, hex }) => ({ offset, colour: hex })),
    };
  }

  return components.filter(takes).flatMap((component): Mark[] => {
    const { subpathsEmu, subpathsClosed, fillHex, fillAlpha, shadow, arrowheadsEmu, clipEmu } =
      component;
    const path = subpathsEmu.flatMap((points, index) =>
      (subpathsClosed?.[index] === false ? polyline : polygon)(placed(points)),
    );
    const stroke = strokeOf(component);
    const fill = fillHex
      ? { colour: fillHex, opacity: fillAlpha, gradient: gradientOf(component) }
      : undefined;
    const body: PathMark = { kind: 'path', path, fill, stroke, isEvenOdd: !component.fillRule };
    const marks: Mark[] = [];
    if (shadow && (fill ?? component.shadowOnly)) {
      const opacity = shadow.alpha * (shadow.blurEmu > 0 ? 0.5 : 1);
      const silhouette = { ...body, fill: { colour: shadow.hex, opacity }, stroke: undefined };
      marks.push({
        kind: 'group',
        matrix: moved(shadow.dxEmu * across, shadow.dyEmu * down),
        marks: [silhouette],
      });
    }
    if (!component.shadowOnly) marks.push(body);
    if (arrowheadsEmu && stroke)
      marks.push({ kind: 'path', path: closed(arrowheadsEmu), fill: stroke });
    return clipEmu ? [{ kind: 'group', clip: closed(clipEmu), marks }] : marks;
  });
}
