/** A tieback's test schedule as a range, in the user's units. */
import {
  type TestedTieback,
  type TestKind,
  testSchedule,
} from '../../engine/members/supports/load-test';
import type { UnitSystem } from '../../engine/model/units';
import type { Spill } from '../cells';
import { tableSpill } from './results';

export function testSpill(tieback: TestedTieback, kind: TestKind, units: UnitSystem): Spill {
  return tableSpill(
    testSchedule(tieback, kind),
    [
      ['Share of design load', 'none', (step) => step.share],
      ['Load', 'force', (step) => step.load],
      ['Hold (min)', 'none', (step) => step.hold],
      ['Least elongation', 'size', (step) => step.least],
      ['Greatest elongation', 'size', (step) => step.greatest ?? ''],
      ['Tendon', 'none', () => tieback.tendon.name],
    ],
    units,
  );
}
