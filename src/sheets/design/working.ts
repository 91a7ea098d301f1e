/** The cells below the printed pages: the feed, every SHORING call, and what counts their rows. */
import type { Report } from '../../engine/model/report';
import { LIMITS } from '../../tables/limits';
import { SKETCH_PARTS } from '../../tables/spills/sketch';
import type { SheetBuilder } from '../parts/builder';
import { isSiFormula } from '../parts/formulas';
import { addSpill } from '../parts/listing';
import { STYLES } from '../parts/styles';
import { addDiagrams, type Frames } from './diagrams';
import type { TidyDesign } from './entries';
import { addGlossary } from './glossary';
import { addFeed, type InputPlan } from './inputs';
import { STAGE_COLUMNS } from './listings';
import { addFurtherSearch, resultOf } from './results';
import { addSectionChart } from './section-chart';
import { wallArguments } from './tables';
import { SLICE_COLUMNS, SLICE_ROWS } from './slices';

/** Rows kept for a spill beyond those it has now. Nothing stands below it, so it can take more. */
const SPILL_GROWTH = 60;
/** The warnings come last, so the results have more. */
const RESULTS_GROWTH = 300;
const PROFILE_POINTS = 81;
/** A header, then eight points for each of the most supports, or for the layers or loads and a few more. */
const sketchRows = ({ layers, loads, ground = [] }: TidyDesign) =>
  1 +
  Math.max(
    8 * LIMITS.supports,
    4 * (layers.length + 10),
    (9 + 2 * ground.length) * (loads.length + 10),
  );

export interface Workings {
  design: TidyDesign;
  plan: InputPlan;
  report: Report;
  frames: Frames;
  hasStages: boolean;
  hasSlices: boolean;
  /** Tests for a printed table that has outgrown its room. */
  outgrown: readonly string[];
}

function addCounters(
  sheet: SheetBuilder,
  { design, hasStages, hasSlices, outgrown }: Workings,
): void {
  const ranges = wallArguments(design);
  const rowsOf = (spill: string) => `=IF({failed}=1,0,MAX(0,COUNTA({${spill}.1})-1))`;
  const anchors = ['results', 'checks', 'steps', 'profile'].map((id) => `ISERROR({${id}.anchor})`);
  const tables = ['checks', 'steps', 'forces', ...(hasStages ? ['stages'] : [])];
  if (hasSlices) tables.push('slices');
  const counters = [
    ['si', 'In SI units', isSiFormula('{in.units}')],
    ['failed', 'No design', `=IF(OR(${anchors.join(',')},ISERROR({forces.anchor})),1,0)`],
    ['why', 'Solver says', `=SHORING.DESIGN_STATUS(${ranges})`],
    ...tables.map((id) => [`${id}.count`, `Rows of ${id}`, rowsOf(id)]),
    [
      'results.count',
      'Rows of results',
      '=IF({failed}=1,0,IFERROR(MATCH("Warnings",{results.1},0),ROWS({results.1}))-1-{checks.count})',
    ],
    ['warnings.count', 'Warnings', `=N(${resultOf('Warnings')})`],
    ['safety.count', 'Safety warnings', `=N(${resultOf('Safety warnings')})`],
    ['unchecked.count', 'Not checked', `=N(${resultOf('Not checked')})`],
    ['outgrown', 'Out of room', `=IF(OR(${outgrown.join(',')}),1,0)`],
  ];
  for (const [id, value, formula] of counters) {
    sheet.put(sheet.row, 0, { value, style: STYLES.working });
    sheet.put(sheet.row++, 2, { formula, style: STYLES.working }, id);
  }
}

export function addWorkingCells(sheet: SheetBuilder, workings: Workings): void {
  const { design, plan, report, frames, hasStages } = workings;
  const ranges = wallArguments(design);
  sheet.startWorkingCells();
  addCounters(sheet, workings);
  const top = ++sheet.row;
  addFeed(sheet, plan);
  sheet.row = top;

  let column = 3;
  const take = (columns: number) => (column += columns + 1) - columns - 1;
  const spill = (id: string, call: string, rows: number, columns: number) =>
    addSpill(sheet, id, `=${call}`, { column: take(columns), rows, columns });
  const { results, checks, warnings } = report;
  const reported = results.length + checks.length + warnings.length;
  spill('results', `SHORING.DESIGN(${ranges})`, reported + RESULTS_GROWTH, 3);
  spill('checks', `SHORING.DESIGN_CHECKS(${ranges})`, checks.length + SPILL_GROWTH, 7);
  spill('steps', `SHORING.DESIGN_STEPS(${ranges})`, report.workedSteps().length + SPILL_GROWTH, 7);
  spill(
    'profile',
    `SHORING.DESIGN_PROFILE(${wallArguments(design, `${PROFILE_POINTS}`)})`,
    2 * PROFILE_POINTS,
    5,
  );
  // Not every method has these two.
  spill('forces', `IFERROR(SHORING.DESIGN_FORCES(${ranges}),"None")`, SPILL_GROWTH, 3);
  spill('sketch', `SHORING.DESIGN_SKETCH(${ranges})`, sketchRows(design), 2 * SKETCH_PARTS.length);
  addFurtherSearch(sheet, report, take(4));
  addSectionChart(sheet, frames.section, take(2));
  addDiagrams(sheet, frames.diagrams, take(5));
  addGlossary(sheet, take(3));
  if (workings.hasSlices)
    spill('slices', `IFERROR(SHORING.DESIGN_SLICES(${ranges}),"None")`, SLICE_ROWS, SLICE_COLUMNS);
  if (hasStages) {
    const call = `IFERROR(SHORING.DESIGN_STAGES(${ranges}),"None")`;
    spill('stages', call, LIMITS.supports + 2, STAGE_COLUMNS + LIMITS.supports);
  }
}
