/** Holds what a soils report says of the lagging against the wall that it is typed for. */
import { InputError } from '../../model/errors';
import { Report } from '../../model/report';
import type { Bay } from './bay';
import { type Trial, tryRule } from './trial';
import { type LaggedWall, shareOf } from './wall';

/** Less than this share is a slip. */
const LEAST_SHARE = 0.1;

export function validateReportedPressure(wall: LaggedWall): void {
  const { laggingPressure, laggingShare, laggingLimit } = wall;
  if ((shareOf(wall) ?? 1) < LEAST_SHARE) {
    throw new InputError(
      `Lagging share is ${laggingShare}; it must be from 10% to 100%, or from 0.1 to 1.`,
      { table: 'inputs', label: 'Lagging share' },
    );
  }
  if (laggingPressure === undefined) return;
  const other = laggingShare
    ? 'a Lagging share'
    : laggingPressure > (laggingLimit ?? Infinity) && 'a lower Lagging pressure limit';
  if (other) {
    throw new InputError(`Lagging pressure is given beside ${other}; keep one.`, {
      table: 'inputs',
      label: 'Lagging pressure',
    });
  }
}

/** A report's figure is obeyed, even where this wall has loads that it is unlikely to allow for. */
export function warnOfReportedPressure(trial: Trial, bay: Bay, report: Report): void {
  const { wall, greatest } = bay;
  const show = (pressure: number) => report.show(pressure, 'pressure');
  if (greatest.surcharge > (wall.laggingPressure ?? wall.laggingLimit ?? Infinity) / 2) {
    const label = wall.laggingPressure ? 'Lagging pressure' : 'Lagging pressure limit';
    report.warn(
      `The surcharge alone puts ${show(greatest.surcharge)} on the wall. Check that the report's ${label} allows for it.`,
    );
  }
  if (!trial.isReported || wall.laggingRule === undefined) return;
  const byRule = (tryRule(trial.rule, bay) as Trial).strip.pressure;
  if (byRule > trial.strip.pressure) {
    report.warn(
      `The Lagging ${wall.laggingShare ? 'share' : 'pressure'} replaces the ${show(byRule)} of Lagging rule ${trial.rule}, which gives only the span.`,
    );
  }
}
