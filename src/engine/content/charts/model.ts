/**
 * A chart, whatever the format. Lengths are in points, and colours are six hexadecimal digits. What is absent is
 * automatic: see `defaults.ts`.
 */
export interface Chart {
  kind: 'chart';
  width: number;
  height: number;
  /** What it shows, for those who can't see it. */
  description: string;
  title?: ChartTitle;
  /** Shared by all series, but for those of scatter and bubble plots. */
  categories: Categories;
  /** More than one in a combined chart. Later ones lie on top. A chart with no data may have none. */
  plots: Plot[];
  /** Pies and doughnuts ignore them. */
  axes: Axes;
  /** Absent: none is shown. */
  legend?: Legend;
  /** What its texts have, unless they say otherwise. */
  textStyle?: ChartTextStyle;
  /** The colours of series and slices that have none, in order. */
  palette?: string[];
  background?: Fill;
  plotBackground?: Fill;
  /** Where the plot was put by hand. With `holdsLabels`, the labels of its axes lie inside it too. */
  plotFrame?: Frame & { holdsLabels?: boolean };
  border?: Stroke;
  hasRoundedCorners?: boolean;
  /** What a line makes of a null. Default: a gap. */
  blanks?: 'gap' | 'zero' | 'span';
}

/** In shares of the chart's width and height, from its top left corner. */
export interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Categories =
  | { kind: 'text'; values: string[] }
  /** Evenly spaced labels, printed with the format code: years, say, or dates on a text axis. */
  | { kind: 'number'; values: number[]; formatCode?: string }
  /** A spreadsheet's day numbers (1 is 1 January 1900), placed on a scale of time. */
  | { kind: 'date'; values: number[]; formatCode: string };

export type PlotType =
  | 'column'
  /** Horizontal: the x axis runs up the left side, with the first category at the bottom unless it is reversed. */
  | 'bar'
  | 'line'
  | 'area'
  | 'pie'
  | 'doughnut'
  | 'radar'
  | 'scatter'
  | 'bubble'
  /** Its series are high, low and close, or open, high, low and close. Volume is a column plot beside it. */
  | 'stock';

/** Series that are drawn in one way, against one y axis. */
export interface Plot {
  type: PlotType;
  series: Series[];
  /** Of columns, bars, lines and areas. Default: side by side. */
  stacking?: 'stacked' | 'percent';
  /** It is measured on `y2`. */
  isSecondary?: boolean;
  is3d?: boolean;
  /** Each point has its own colour of the palette. Pies and doughnuts do unless this is false. */
  variesColours?: boolean;
  /** Between categories, in percent of a bar's width. */
  gapWidth?: number;
  /** Of the bars of one category, from -100 to 100 percent. */
  overlap?: number;
  /** In percent of a doughnut's width. */
  holeSize?: number;
  /** In degrees, clockwise from the top. */
  firstSliceAngle?: number;
  /** In percent of the size that Word gives bubbles. */
  bubbleScale?: number;
  /** Of a radar. */
  isFilled?: boolean;
  /** Of a stock plot's boxes from open to close. */
  rising?: Fill;
  falling?: Fill;
}

export interface Series {
  name: string;
  /** One for each category, or for each of `xValues`. Null is a gap. */
  values: (number | null)[];
  /** Of scatter and bubble plots. */
  xValues?: (number | null)[];
  /** Of bubbles, as areas. */
  sizes?: (number | null)[];
  /** Its place in the palette. Default: its place among all the chart's series. */
  paletteIndex?: number;
  /** Of bars, areas and bubbles; also the colour of a line and markers that name none. */
  fill?: Fill;
  /** The line through its points, or the outline of its shapes. Default: lines and radars have one, others don't. */
  line?: Stroke;
  isSmooth?: boolean;
  /** Default: a scatter plot has circles, and others have none. */
  marker?: Marker;
  /** By the point's index. */
  pointFills?: Record<number, Fill>;
  /** Absent: none are shown. */
  labels?: DataLabels;
  /** That of its values, which labels and the axis take unless they have their own. */
  formatCode?: string;
}

export interface Fill {
  colour?: string;
  /** From 0, which is no fill, to 1, the default. */
  opacity?: number;
}

/** DrawingML's names. */
export const DASHES = [
  'solid',
  'dot',
  'dash',
  'lgDash',
  'dashDot',
  'lgDashDot',
  'lgDashDotDot',
  'sysDot',
  'sysDash',
  'sysDashDot',
  'sysDashDotDot',
] as const;

export interface Stroke {
  colour?: string;
  /** 0 is no line. */
  width?: number;
  dash?: (typeof DASHES)[number];
}

export const SYMBOLS = [
  'circle',
  'square',
  'diamond',
  'triangle',
  'x',
  'plus',
  'star',
  'dash',
  'dot',
  'none',
] as const;

export interface Marker {
  symbol: (typeof SYMBOLS)[number];
  size?: number;
  colour?: string;
}

export interface ChartTextStyle {
  font?: string;
  size?: number;
  colour?: string;
  bold?: boolean;
  italic?: boolean;
}

export interface ChartTitle {
  /** It may have several lines. */
  text: string;
  style?: ChartTextStyle;
  /** In degrees, clockwise. Default: along its axis. */
  rotation?: number;
  /** Where it was put by hand. */
  corner?: Pick<Frame, 'x' | 'y'>;
  /** It lies over the plot, and takes no room from it. */
  overlays?: boolean;
}

export interface Legend {
  position: 'left' | 'right' | 'top' | 'bottom';
  style?: ChartTextStyle;
  /** The places of entries that it leaves out. */
  omitted?: number[];
  /** Where it was put by hand. */
  frame?: Frame;
  /** It lies over the plot, and takes no room from it. */
  overlays?: boolean;
}

export const LABEL_POSITIONS = [
  'center',
  'left',
  'right',
  'above',
  'below',
  'insideBase',
  'insideEnd',
  'outsideEnd',
  'bestFit',
] as const;

export interface DataLabels {
  showsValue?: boolean;
  showsPercentage?: boolean;
  showsCategory?: boolean;
  showsSeriesName?: boolean;
  showsLegendKey?: boolean;
  /** Default: a comma and a space. */
  separator?: string;
  position?: (typeof LABEL_POSITIONS)[number];
  background?: Fill;
  formatCode?: string;
  style?: ChartTextStyle;
}

/** `x` has the categories and `y` the values, also where bars make them change places. */
export interface Axes {
  x: Axis;
  y: Axis;
  /** Opposite `y`, for secondary plots. */
  y2?: Axis;
}

export type TimeUnit = 'days' | 'months' | 'years';

export interface Axis {
  /** It has no line, labels or title, but keeps its scale and gridlines. */
  isHidden?: boolean;
  hidesLabels?: boolean;
  hasTicks?: boolean;
  /** The first and last category lie at its ends, and not half a step inside. Default: for areas. */
  reachesEdges?: boolean;
  isReversed?: boolean;
  title?: ChartTitle;
  /** On a scale of time, day numbers. For percent stacking, 1 is 100%. */
  min?: number;
  max?: number;
  logBase?: number;
  /** Between labels: a value, a count of `timeUnit`, or a count of categories. */
  majorUnit?: number;
  minorUnit?: number;
  timeUnit?: TimeUnit;
  /** On a scale of time, the stretch that one bar stands for. */
  baseTimeUnit?: TimeUnit;
  /** Absent: none are shown. */
  majorGridlines?: Stroke;
  minorGridlines?: Stroke;
  line?: Stroke;
  /** A spreadsheet's number format, such as `#,##0.00` or `mmm yy`. */
  formatCode?: string;
  labelStyle?: ChartTextStyle;
  /** In degrees, clockwise. */
  labelRotation?: number;
}
