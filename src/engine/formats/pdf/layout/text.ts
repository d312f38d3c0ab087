import {
  automaticTextColor,
  baselineShiftPtOf,
  displayText,
  noteSeparatorRuleBox,
  runBorderStrokesForLine,
  styleForFontSlot,
  TAB_LEADER_GLYPH,
  tabLeaderPattern,
  type LineRecord,
  type ResolvedRunStyle,
  type StyleSpanRecord,
} from '@docx-editor.dev/core/layout';
import { HIGHLIGHT_COLOURS } from '../../../content/highlights.ts';
import { lookUp } from '../../../look-up.ts';
import type { Box } from '../geometry.ts';
import type { LinkMark, Mark, TextMark } from '../marks.ts';
import type { Context } from './context.ts';
import { equationMarks } from './equations.ts';
import { sizeOf } from './measurer.ts';
import { BLACK, borderMarks, filled, rule, underlineMarks } from './rules.ts';

/** In ems; offsets are down from the baseline. */
const LINES = { thickness: 0.055, underline: 0.1, strike: -0.29 };

function colourOf({ color, shading }: ResolvedRunStyle, { background }: Context): string {
  return color ?? automaticTextColor(shading ?? background) ?? BLACK;
}

/** `baseline` is the line's: super- and subscript move from there. */
export function textMark(
  text: string,
  style: ResolvedRunStyle,
  x: number,
  baseline: number,
  context: Context,
): TextMark {
  const { textOutline } = style;

  return {
    kind: 'text',
    text: context.measurer.shape(displayText(text, style), style),
    x,
    y: baseline - baselineShiftPtOf(style),
    size: sizeOf(style),
    fill: { colour: colourOf(style, context) },
    outline: textOutline && { colour: textOutline.color, width: textOutline.widthPt },
    stretch: style.horizontalScalePercent / 100,
    letterSpacing: style.characterSpacingPt,
    wordSpacing: style.shaping?.wordSpacingPt,
  };
}

function leaderMarks(span: StyleSpanRecord, baseline: number, context: Context): Mark[] {
  const { tabLeader, box, style } = span;
  if (!tabLeader) return [];
  if (tabLeader === 'underscore' || tabLeader === 'heavy')
    return lineMarks(box, baseline, style, 'underline', tabLeader, colourOf(style, context));
  const glyph = TAB_LEADER_GLYPH.get(tabLeader) ?? '.';
  const { offsetPt, count } = tabLeaderPattern(
    box.x,
    box.width,
    context.measurer.measure(glyph, style),
  );
  return [textMark(glyph.repeat(count), style, box.x + offsetPt, baseline, context)];
}

function lineMarks(
  box: Box,
  baseline: number,
  style: ResolvedRunStyle,
  place: 'underline' | 'strike',
  kind: string,
  colour: string,
): Mark[] {
  const size = sizeOf(style);
  const y = baseline - baselineShiftPtOf(style) + LINES[place] * size;
  return underlineMarks({ ...box, y, height: LINES.thickness * size }, colour, kind);
}

function decorationMarks(
  style: ResolvedRunStyle,
  box: Box,
  baseline: number,
  context: Context,
): Mark[] {
  const { underline, strike, doubleStrike } = style;
  const colour = colourOf(style, context);
  const under = underline
    ? lineMarks(box, baseline, style, 'underline', underline.variant, underline.color ?? colour)
    : [];
  if (!strike && !doubleStrike) return under;
  return [
    ...under,
    ...lineMarks(box, baseline, style, 'strike', doubleStrike ? 'double' : 'single', colour),
  ];
}

function spanMarks(span: StyleSpanRecord, line: LineRecord, context: Context): Mark[] {
  const { text, box, equation } = span;
  const style = styleForFontSlot(span.style, span.fontSlot);
  const baseline = line.box.y + line.baseline;
  if (span.noteSeparator) return [rule(noteSeparatorRuleBox(span, line), style.color)];
  if (equation) return equationMarks(equation, style, { x: box.x, y: baseline }, context);
  if (text === '\t') return leaderMarks(span, baseline, context);
  const x = box.x + (span.glyphOffsetPt ?? 0);
  return [
    textMark(
      span.optionalHyphenBreak ? text.replace(/\u00AD?$/, '-') : text,
      style,
      x,
      baseline,
      context,
    ),
  ];
}

export function linkMarks(href: string | null | undefined, box: Box): LinkMark[] {
  if (!href) return [];
  return [
    {
      kind: 'link',
      box,
      target: href.startsWith('#') ? { bookmark: href.slice(1) } : { address: href },
    },
  ];
}

interface Stretch {
  span: StyleSpanRecord;
  box: Box;
}

/** Spans are words. Those that are alike by `keyOf` are joined, across the gaps of a justified line. */
function stretches(
  line: LineRecord,
  keyOf: (span: StyleSpanRecord) => string | null | undefined,
  context: Context,
): Stretch[] {
  const found: Stretch[] = [];
  let open: { key: string; box: Box } | undefined;
  for (const span of line.spans) {
    const key = span.lineEndWhitespace ? undefined : keyOf(span);
    const isTrimmed = span.style.underline?.variant === 'words' || span === line.spans.at(-1);
    if (!key) {
      open = undefined;
      continue;
    }
    const box = isTrimmed ? withoutEndSpaces(span, context) : { ...span.box };
    if (open?.key === key && !span.wrapAdvanceBefore && span.style.underline?.variant !== 'words') {
      const right = Math.max(open.box.x + open.box.width, box.x + box.width);
      open.box.x = Math.min(open.box.x, box.x);
      open.box.width = right - open.box.x;
    } else {
      open = { key, box };
      found.push({ span, box });
    }
  }
  return found.filter(({ box }) => box.width > 0);
}

function withoutEndSpaces({ text, style, box }: StyleSpanRecord, { measurer }: Context): Box {
  const spaces = text.slice(text.replace(/(?<! ) +$/, '').length);
  const cut = Math.min(box.width, measurer.measure(spaces, style));
  return {
    ...box,
    x: style.shaping?.direction === 'rtl' ? box.x + cut : box.x,
    width: box.width - cut,
  };
}

function backgroundOf({ style }: StyleSpanRecord): string | null {
  return lookUp(HIGHLIGHT_COLOURS, style.highlight ?? '') ?? style.shading;
}

function decorationOf({ style }: StyleSpanRecord): string | undefined {
  const { underline, strike, doubleStrike, color, fontSizePt, verticalAlign } = style;
  if (!underline && !strike && !doubleStrike) return undefined;
  return JSON.stringify([underline, strike, doubleStrike, color, fontSizePt, verticalAlign]);
}

/** A line's text with its highlights, borders, underlines and links. */
export function lineTextMarks(line: LineRecord, context: Context): Mark[] {
  const baseline = line.box.y + line.baseline;
  const band = {
    y: line.box.y + line.leading,
    height: line.box.height - line.leading - (line.trailingSpacing ?? 0),
  };
  return [
    ...stretches(line, backgroundOf, context).map(({ span, box }) =>
      filled({ ...box, ...band }, backgroundOf(span) ?? BLACK),
    ),
    ...runBorderStrokesForLine(line).flatMap(borderMarks),
    ...line.spans.flatMap((span) => (span.style.hidden ? [] : spanMarks(span, line, context))),
    ...stretches(line, decorationOf, context).flatMap(({ span, box }) =>
      decorationMarks(span.style, box, baseline, context),
    ),
    ...stretches(line, ({ link }) => link?.href, context).flatMap(({ span, box }) =>
      linkMarks(span.link?.href, { ...box, ...band }),
    ),
  ];
}
