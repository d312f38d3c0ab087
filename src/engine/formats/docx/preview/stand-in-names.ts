/** Lengths are in points. */
export interface TabStop {
  position: number;
  align: string;
  leader: string;
}

/** What the page that shows the preview draws itself. It travels in the name of a bookmark. */
export type StandIn =
  /** `alignment` is set for a tab that aligns to the margins and not to a stop. */
  | { kind: 'tab'; stops: TabStop[]; alignment?: string }
  | { kind: 'box'; label: string; width: number; height: number }
  /** It stands just before a picture that is faded, lies behind the text, has a description or a place on the page. */
  | {
      kind: 'picture';
      opacity: number;
      isBehindText: boolean;
      description?: string;
      place?: PagePlace;
    }
  /** It fills a paragraph of its own at the top of a text box that is as high as its text. */
  | { kind: 'text-box'; width: number }
  /** `rotation` is clockwise, in degrees. */
  | {
      kind: 'watermark';
      text: string;
      font: string;
      colour: string;
      opacity: number;
      width: number;
      height: number;
      rotation: number;
    };

/** In points from the paper's edges. Without `left`, the paragraph decides that. */
export interface PagePlace {
  top: number;
  left?: number;
}

export const STAND_IN_PREFIX = 'galley-stand-in:';

export function encodeStandIn(standIn: StandIn): string {
  return STAND_IN_PREFIX + encodeURIComponent(JSON.stringify(standIn));
}

export function decodeStandIn(name: string): StandIn | undefined {
  try {
    return JSON.parse(decodeURIComponent(name.slice(STAND_IN_PREFIX.length))) as StandIn;
  } catch {
    return undefined;
  }
}
