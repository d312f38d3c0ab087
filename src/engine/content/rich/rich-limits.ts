/** Bounds that keep odd HTML from freezing the tab or breaking a file. */
export const richLimits = {
  /** Of elements within each other, as in a browser. */
  depth: 512,
  elements: 1_000_000,
  /** Lines and table cells of Markdown that is converted. Parsing takes about a kilobyte for each. */
  markdownPieces: 2_000_000,
  /** A table that lies deeper becomes paragraphs. */
  tableDepth: 16,
  /** The most that Word takes. */
  columns: 63,
  selectors: 2_000,
  /** Of one CSS value or selector. */
  cssLength: 500,
} as const;
