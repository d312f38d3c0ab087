/** Bounds that keep a mistake from freezing the tab. They are listed in docs/limits.md. */
export const limits = {
  fileBytes: 512 * 1024 * 1024,
  /** Of a text, a picture or another file that is held in a string: JavaScript's longest has 512 MB. */
  contentBytes: 256 * 1024 * 1024,
  tagLength: 2_000,
  expressionDepth: 100,
  sectionDepth: 100,
  xmlDepth: 400,
  /** Start and end tags in one part of a file that was read. Its tree takes about 300 bytes for each. */
  xmlTags: 5_000_000,
  dataDepth: 1_000,
  /** Of a sheet, with the empty ones before a row's last. */
  sheetCells: 50_000_000,
  schemaSeconds: { least: 5, perMegabyte: 2 },
  loopPasses: 5_000_000,
  textLength: 20_000_000,
  listLength: 5_000_000,
  outputLength: 400_000_000,
  /** For filling one document, without loading its pictures and writing its file. */
  fillSeconds: { preview: 2, check: 4, file: 60 },
  /** For the designer's worker to answer, unless it is opening, fetching or making a file. */
  answerSeconds: 20,
  /** Different pictures, codes and files in one document. */
  loads: 100_000,
  picturePixels: 64_000_000,
  remoteBytes: 25 * 1024 * 1024,
  remoteSeconds: 15,
  drawingSeconds: 5,
  drawingBytes: 256 * 1024 * 1024,
  drawingLength: 10_000_000,
  /** For all D3 drawings of a document. With one more drawing, the least is within the worker's 20 s. */
  allDrawingsSeconds: { least: 8, most: 1_800 },
  querySeconds: { designer: 5, command: 60 },
  /** Of a query's values, without the names of their columns. */
  queryLength: 50_000_000,
  includeDepth: 10,
  // Each takes several of an archive's entries.
  charts: 10_000,
  // Word's own limit.
  chartSeries: 255,
  /** Of a Word file's body, in characters of XML. A longer one leaves its contents' page numbers to Word. */
  numberedContentsLength: 10_000_000,
  /** Of a part's XML, in characters. The layout takes no more. */
  pdfLength: 64 * 1024 * 1024,
  /** Of an included PDF: the streams that hold its objects and their index, unpacked. */
  pdfStructureBytes: 128 * 1024 * 1024,
  pdfObjects: 5_000_000,
  /** Of a WOFF font, unpacked. */
  fontBytes: 128 * 1024 * 1024,
  unpackedBytes: 512 * 1024 * 1024,
  // Past these two, an archive would need ZIP64, which fflate doesn't write.
  archiveEntries: 0xfffe,
  archiveBytes: 4_000_000_000,
} as const;

/** Ends a render. The section or tag that was running reports it. */
export class LimitError extends Error {
  static tooManyPasses(): LimitError {
    const most = limits.loopPasses.toLocaleString('en-US');
    return new LimitError(
      `The loops of this template run more than ${most} times. Use a smaller count or fewer nested loops.`,
    );
  }

  static tooManyLoads(): LimitError {
    const most = limits.loads.toLocaleString('en-US');
    return new LimitError(
      `The document has more than ${most} different pictures, codes and files. Split the data over several documents.`,
    );
  }

  static tooManyCharts(): LimitError {
    const most = limits.charts.toLocaleString('en-US');
    return new LimitError(
      `The document has more than ${most} charts. Split the data over several documents.`,
    );
  }

  static tooMuchOutput(): LimitError {
    const most = limits.outputLength.toLocaleString('en-US');
    return new LimitError(
      `The document grows past ${most} characters. Split the data over several documents.`,
    );
  }
}
