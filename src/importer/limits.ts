const MEGABYTE = 1_000_000;

/** Far beyond any of NACCS's files, and small enough for a heap of 512 MB. docs/import.md states them. */
export const LIMITS = {
  zipEntries: 10_000,
  zipDepth: 3,
  zipEntryBytes: 30 * MEGABYTE,
  /** With the zips that it holds. */
  zipBytes: 500 * MEGABYTE,
  workbookBytes: 20 * MEGABYTE,
  rows: 200_000,
  /** Counted to the last row and column in use, the empty ones too. */
  cells: 2_000_000,
  pdfBytes: 30 * MEGABYTE,
  pdfPages: 300,
  /** Characters and rules. */
  pdfMarksOnPage: 50_000,
  pdfSeconds: 60,
  pdfMemoryBytes: 300 * MEGABYTE,
} as const;

export const inMegabytes = (bytes: number): number => bytes / MEGABYTE;
