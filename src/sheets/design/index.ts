/** The live calc sheet of any wall. */
import type { WallDesign } from '../../engine/design/result';
import { ShoringError } from '../../engine/model/errors';
import { traitsOf } from '../../engine/model/methods';
import {
  type Design,
  type FirmStandard,
  formatOf,
  rangesOf,
  type WallTables,
} from '../../tables/design';
import { WALL_TYPES } from '../../tables/examples';
import { readWall } from '../../tables/reading/wall';
import { designRanges } from '../../tables/spills/design';
import type { SheetLayout } from '../model/layout';
import { SheetBuilder } from '../parts/builder';
import { DEPARTURES_NOTE } from '../parts/standard-table';
import { addStatus, DOUBTFUL } from '../parts/status';
import { addTitleBlock } from '../parts/title-block';
import { addDiagramFrames, diagramsFit } from './diagrams';
import { tidyDesign } from './entries';
import { addInputBands, addOtherInputs, asSolved, planInputs } from './inputs';
import { addChecks, addForces, addStages, addSteps, addUnchecked, addWarnings } from './listings';
import { addFurtherResults, addResults, addSummary, resultOf } from './results';
import { addStandard } from './standard';
import { addTables, pageColumnsFor } from './tables';
import { addWorkingCells } from './working';
import { addSlices } from './slices';

const SOLVED =
  `IF(${resultOf('Status')}<>"OK",${resultOf('Status')},` +
  'IF({outgrown}=1,"INCOMPLETE: every check passes, but a table below has more rows than fit. Insert a new sheet from the pane to print them all.",' +
  'IF(LEFT({equilibrium},2)="NG","NG: the table of forces does not balance.",' +
  `IF({safety.count}=0,"OK: every check passes.","${DOUBTFUL}: every check passes, and "&IF({safety.count}=1,"the first warning","the first "&{safety.count}&" warnings")&" could make the wall unsafe.")` +
  '&IF({checks.count}>0," "&INDEX({checks},2,1)&" governs, at "&FIXED(INDEX({checks},2,5),2)&".",""))))';

const FAILED =
  'IF(ISERROR({unreadOthers}),"NG: Other inputs holds something that is not read. Put each value in the fourth column, and delete any empty rows that you added.",' +
  'IF(LEFT(IFERROR({why},""),9)="No design","NG: "&{why},' +
  '"NG: not calculated. If this lasts, check that SHORING is loaded, that no input is an error, and that nothing blocks the working cells below."))';

const WARNINGS_NOTE =
  'IF({failed}=1,"",IF({warnings.count}=0,"No warnings.","READ the "&IF({warnings.count}=1,"warning",{warnings.count}&" warnings")&" below.")' +
  '&IF({unchecked.count}=0,""," Not checked: "&{unchecked.count}&", listed below."))';

/** The solution that the sheet is laid out for. A wall that has none gets the room of a like wall. */
function solutionOf(design: WallTables, method: string): WallDesign {
  try {
    return designRanges(rangesOf(design));
  } catch (error) {
    if (!(error instanceof ShoringError)) throw error;
    const alike = WALL_TYPES.find((type) => type.design.inputs.Method === method);
    return designRanges(rangesOf((alike ?? WALL_TYPES[1]!).design));
  }
}

/** `standard` is printed and compared against. It does not change the design. */
export function designSheet(given: Design, standard?: FirmStandard): SheetLayout {
  const design = tidyDesign(given);
  const { wall } = readWall(rangesOf(design), () => {});
  const solution = solutionOf(design, wall.method);
  const { report } = solution;
  const plan = planInputs(design.inputs, wall);
  const hasStages = traitsOf(wall).hasEnvelope === true || traitsOf(wall).takesStages === true;
  const sheet = new SheetBuilder(pageColumnsFor(design));

  const title = 'Soldier pile and lagging wall';
  addTitleBlock(sheet, {
    title,
    kind: 'design',
    block: design.title,
    standard,
    format: formatOf(design),
  });
  const notes = standard ? `TRIM(${WARNINGS_NOTE}&${DEPARTURES_NOTE})` : WARNINGS_NOTE;
  addStatus(sheet, `IF({failed}=1,${FAILED},${SOLVED})`, notes);
  addSummary(sheet, report);

  addInputBands(sheet, plan, design.inputs, asSolved);
  addTables(sheet, design, wall);
  addOtherInputs(sheet, plan);
  if (standard) addStandard(sheet, standard, design, wall.method);

  const outgrown = [
    addChecks(sheet, report),
    addWarnings(sheet, report),
    addUnchecked(sheet, report),
  ];
  // Where the diagrams need a new page, the forces fill what is left of this one.
  const early = diagramsFit(sheet) ? addDiagramFrames(sheet) : undefined;
  outgrown.push(addForces(sheet, solution.forces().length));
  const frames = early ?? addDiagramFrames(sheet);
  if (hasStages) outgrown.push(addStages(sheet, solution.stages.length));
  const hasSlices = wall.overallStability !== 'No';
  if (hasSlices) outgrown.push(addSlices(sheet, solution.stability?.critical));
  addResults(sheet, report);
  outgrown.push(addFurtherResults(sheet), addSteps(sheet, report));

  addWorkingCells(sheet, { design, plan, report, frames, hasStages, hasSlices, outgrown });
  return sheet.finish(design.title.location || 'Wall', 'SHORING: soldier pile and lagging wall');
}
