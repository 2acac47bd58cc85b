export const MIB = 1024 * 1024

/** The largest file that is uploaded or imported. */
export const MOST_FILE_BYTES = 20 * MIB

/** What reading one file may cost. */
export const READING_LIMITS = {
  seconds: 90,
  pages: 200,
  /** OCR takes seconds a page, where a text layer takes milliseconds. */
  scannedPages: 12,
  /** This admits a 50-megapixel phone camera. */
  pixels: 52_000_000,
  /** This applies to the JavaScript heap, and again to each WebAssembly engine. */
  memoryMib: 1024,
  /** A workbook or a Word document is a ZIP, so a small file can hold a great deal. */
  unzippedBytes: 200 * MIB,
  rows: 200_000,
  /** Excel has the same limit. */
  columns: 16_384,
  /** Blank cells count, since one stray value far from the table makes a small workbook a vast one. */
  cells: 10_000_000,
  /** These three bound a ZIP or a message, with every other one that it holds. */
  containerFiles: 100,
  containerDepth: 3,
  containerBytes: 100 * MIB,
}

export type ReadingLimits = typeof READING_LIMITS
