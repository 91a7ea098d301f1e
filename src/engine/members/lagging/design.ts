import { PRESSURE_RULES } from '../../model/inputs/lagging';
import type { Report } from '../../model/report';
import { type Bay, bayOf, BOARD_BEARING, flangeForBearing, type LaggingLoad } from './bay';
import { boardKind, boardThickness, sizeBoards } from './boards';
import { FHWA_SOURCE } from './fhwa';
import { BEYOND_TABLE, isBeyondTable, ruleNotes, tableNotes } from './notes';
import { validateReportedPressure, warnOfReportedPressure } from './reported';
import { RULE_MODELS } from './rules';
import { sizeLagging } from './size';
import {
  checkStep,
  describeThickness,
  reportSized,
  reportStep,
  reportThickness,
  type Sized,
} from './strip';
import {
  NO_ENTRY,
  pressureStep,
  tableSpan,
  type Trial,
  tryDesign,
  tryRule,
  tryTable,
} from './trial';
import { chosenRule, hasLagging, isBesideRailroad, type LaggedWall } from './wall';
import { designZones, type LaggingZone } from './zones';

/** The lagging that is built. Inches. */
export interface LaggingResult {
  /** Such as "3 in rough timber". */
  description: string;
  thickness: number;
  /** psf, where a pressure sizes it. */
  pressure?: number;
  /** That it bears on, where the pile has one. */
  flangeWidth?: number;
  /** From the top down, where they are asked for. The last has `thickness`. */
  zones?: readonly LaggingZone[];
}

/** Flanges that touch leave nothing to lag. */
export function needsLagging(wall: LaggedWall, flangeWidth = 0): boolean {
  return hasLagging(wall) && flangeWidth < 12 * wall.spacing;
}

/** The narrowest flange, in inches, on which this wall's lagging has its bearing. */
export function leastFlangeWidth(wall: LaggedWall): number {
  return hasLagging(wall) ? flangeForBearing(wall) : 0;
}

type Thickness = Pick<Sized, 'thickness' | 'kind'> & Pick<LaggingResult, 'zones'>;

function reportSpan(span: number, equation: string, source: string, bay: Bay, report: Report) {
  const { spacing, laggingSpan } = bay.wall;
  reportStep(report, 'Lagging span', span, 'length', () => ({
    symbol: 'l',
    equation: laggingSpan === undefined ? equation : 'as given',
    terms: {
      S: [spacing, 'length'],
      bf: [12 * (spacing - bay.clearSpan), 'size'],
      ...(equation.includes('lb') && { lb: [bay.bearing, 'size'] }),
    },
    source: laggingSpan === undefined ? source : 'Input',
  }));
  // Without a section the clear span is not known.
  if (bay.seat < Infinity && span < 0.99 * bay.clearSpan) {
    report.warn(
      `The lagging span, ${report.show(span, 'length')}, is less than the ${report.show(bay.clearSpan, 'length')} between the flanges. Give the Lagging span that will be built.`,
    );
  }
}

/** @param least Inches: the thinnest board to choose. */
function designByPressure(trial: Trial, bay: Bay, report: Report, least = 0): Thickness {
  const { rule, strip, worst } = trial;
  const { wall } = bay;
  const { source, spanEquation } = RULE_MODELS[rule];
  report.result('Lagging rule', trial.isReported ? 'Soils report' : rule);
  reportStep(report, 'Lagging pressure', strip.pressure, 'pressure', () =>
    pressureStep(trial, bay),
  );
  reportStep(report, 'Lagging governing depth', worst.at.depth, 'length', () => ({
    symbol: 'z',
    equation: 'the depth of the greatest lagging pressure',
    source,
  }));
  reportSpan(strip.span, spanEquation, source, bay, report);
  const sized = least > 0 ? sizeBoards(strip, wall, least) : sizeLagging(strip, wall);
  reportSized(strip, sized, wall.laggingThickness !== undefined, report);
  if (!trial.isReported) for (const note of ruleNotes(rule, strip.span, bay)) report.warn(note);
  warnOfReportedPressure(trial, bay, report);
  const isSustained = isBesideRailroad(wall) || wall.service === 'Permanent';
  if (wall.lagging === 'Timber' && wall.laggingDuration > 1 && isSustained) {
    report.warn('Lagging CD is above 1, which is not for a permanent wall or one by a railroad.');
  }
  const isZoned =
    wall.laggingByDepth === 'Yes' && wall.laggingThickness === undefined && least === 0;
  return isZoned ? { ...sized, zones: designZones(rule, bay, report) } : sized;
}

const tableBasis = (bay: Bay) =>
  ({
    equation: `the entry for ${bay.wall.laggingSoilClass?.toLowerCase()} soil`,
    terms: { H: [bay.retained.height, 'length'], l: [tableSpan(bay), 'length'] },
    source: FHWA_SOURCE,
  }) as const;

function checkTable(required: number, thickness: number, bay: Bay, report: Report): void {
  const check = {
    name: 'Lagging table thickness',
    demand: required,
    capacity: thickness,
    dimension: 'size',
    source: FHWA_SOURCE,
  } as const;
  report.check(check);
  report.explain(() => checkStep(check, 'treq', tableBasis(bay).equation, tableBasis(bay).terms));
  if (isBeyondTable(bay)) report.advise(BEYOND_TABLE);
  for (const note of tableNotes(bay)) report.warn(note);
}

function designByTable(required: number, bay: Bay, report: Report): Thickness {
  const { wall } = bay;
  const thickness = boardThickness(wall, required);
  report.result('Lagging rule', 'FHWA table');
  report.result('Lagging pressure', 'by table');
  reportSpan(tableSpan(bay), 'S − bf', FHWA_SOURCE, bay, report);
  const sized = { thickness, required, kind: boardKind(wall), basis: () => tableBasis(bay) };
  reportThickness(sized, wall.laggingThickness !== undefined, report);
  checkTable(required, thickness, bay, report);
  return sized;
}

function checkSeat({ wall, seat }: Bay, report: Report): void {
  const wanted = wall.laggingBearing;
  if (wanted !== undefined && wanted > seat) {
    report.fail(`the flange has room for only ${report.show(seat, 'size')} of Lagging bearing`);
  } else if (Math.min(seat, wanted ?? seat) < BOARD_BEARING - 1e-9) {
    report.warn(
      `The lagging bears on less than ${report.show(BOARD_BEARING, 'size')} of flange at each end. Use a wider flange or a longer bearing.`,
    );
  }
}

/** Sizes or checks the lagging by the wall's rule, and reports every rule's pressure beside it. */
export function designLagging(
  wall: LaggedWall,
  retained: LaggingLoad,
  flangeWidth: number | undefined,
  report: Report,
): LaggingResult | undefined {
  if (!needsLagging(wall, flangeWidth)) {
    report.result('Lagging', 'None');
    return undefined;
  }
  validateReportedPressure(wall);
  const bay = bayOf(wall, retained, flangeWidth);
  const trials = PRESSURE_RULES.map((rule) => tryRule(rule, bay));
  const table = tryTable(bay);
  const rule = chosenRule(wall);
  const chosen = rule === 'FHWA table' ? table : tryDesign(rule, bay);
  let sized: Thickness;
  if (typeof chosen === 'number' && isBeyondTable(bay)) {
    sized = designByPressure(tryDesign('Caltrans', bay) as Trial, bay, report, chosen);
    checkTable(chosen, sized.thickness, bay, report);
  } else if (typeof chosen === 'number') sized = designByTable(chosen, bay, report);
  else if (typeof chosen === 'object') sized = designByPressure(chosen, bay, report);
  else {
    if (chosen === NO_ENTRY) report.fail('the FHWA lagging table has no entry for this wall');
    report.advise(`Lagging rule ${rule} cannot be used (${chosen}), so Full pressure is used.`);
    sized = designByPressure(tryDesign('Full pressure', bay) as Trial, bay, report);
  }
  checkSeat(bay, report);

  trials.forEach((trial, i) => {
    const label = `Lagging pressure by ${PRESSURE_RULES[i]}`;
    if (typeof trial === 'string') report.result(label, trial);
    // The written calculation leaves out the rules that were not used.
    else
      reportStep(report, label, trial.strip.pressure, 'pressure', () => ({
        ...pressureStep(trial, bay),
        isRestatement: true,
      }));
  });
  const label = 'Lagging thickness by FHWA table';
  if (typeof table === 'string') report.result(label, table);
  else reportStep(report, label, table, 'size', () => ({ symbol: 't', ...tableBasis(bay) }));
  const pressure = typeof chosen === 'object' ? chosen.strip.pressure : undefined;
  return {
    description: describeThickness(sized, report),
    thickness: sized.thickness,
    pressure,
    flangeWidth,
    zones: sized.zones,
  };
}
