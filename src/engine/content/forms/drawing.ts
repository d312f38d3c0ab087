import { escapeXml } from '../../formats/docx/package/xml.ts';
import { CHECK_MARK, FIELD_LOOK, MARK_SIZES, type FormField } from './model.ts';
import { layOutValue } from './text-lines.ts';
import { roughWidth } from './text-width.ts';

const { paper, line, ink, lineWidth, padding } = FIELD_LOOK;
const FRAME = `fill="#${paper}" stroke="#${line}" stroke-width="${lineWidth}"`;

function radioShapes({ width, isOn }: FormField): string {
  const circle = (radius: number, paint: string): string =>
    `<circle cx="${width / 2}" cy="${width / 2}" r="${radius}" ${paint}/>`;
  const dot = isOn ? circle(width * MARK_SIZES.dot, `fill="#${ink}"`) : '';
  return circle((width - lineWidth) / 2, FRAME) + dot;
}

function boxShapes(field: FormField): string {
  const { width, height } = field;
  const box = `<rect x="${lineWidth / 2}" y="${lineWidth / 2}" width="${width - lineWidth}" height="${height - lineWidth}" ${FRAME}/>`;
  if (field.isOn) {
    const points = CHECK_MARK.map(([x, y]) => `${x * width},${y * height}`).join(' ');
    return `${box}<polyline points="${points}" fill="none" stroke="#${ink}" stroke-width="${width * MARK_SIZES.stroke}"/>`;
  }
  const { size, lines } = layOutValue(field, roughWidth);
  const texts = lines.map(
    ({ text, baseline }) =>
      `<text x="${padding}" y="${baseline}" font-size="${size}" fill="#${ink}" xml:space="preserve">${escapeXml(text)}</text>`,
  );
  return box + texts.join('');
}

/** The field as it looks in a PDF, as an SVG. */
export function drawField(field: FormField): string {
  const { type, width, height } = field;
  const shapes = type === 'radio' ? radioShapes(field) : boxShapes(field);
  return `<svg width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}">${shapes}</svg>`;
}
