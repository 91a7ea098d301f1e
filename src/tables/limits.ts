/** Sizes past which input is refused at once. All are far above real use. */
export const LIMITS = {
  /** Cells in one range, blank ones included: a few whole columns would be too many. */
  rangeCells: 200_000,
  /** Characters of text in one cell, as in Excel. */
  textLength: 32_767,
  /** The size of a number given to a function in the caller's own units. */
  magnitude: 1e18,
  layers: 200,
  loads: 200,
  /** Different values of Depth among the loads. Each is traced as a curve of its own. */
  loadLevels: 12,
  supports: 20,
  /** Of one design, by `workOf`. Twelve rows of tiebacks in 15 layers under five loads are within it. */
  designWork: 25_000,
  ground: 40,
  stages: 60,
  /** Rows of a table of stock sections, and of a pressure profile. */
  stockSections: 500,
  profilePoints: 10_000,
  /** Rows of a wall line's stations, and the piles along it. */
  stations: 20_000,
  piles: 20_000,
  /** Values of one input in a sweep or a search. */
  listValues: 2000,
  /** Results shown by one sweep. */
  sweepResults: 20,
  /** Work for one search, sweep or wall line, in designs of a plain cantilever. */
  cellEffort: 10_000,
  paneEffort: 500_000,
  /** A design, standards or schedule file, and a firm's logo. */
  fileBytes: 1_000_000,
  logoBytes: 200_000,
} as const;
