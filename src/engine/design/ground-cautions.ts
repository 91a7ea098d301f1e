/** Warns of what the ground can do that no pressure diagram shows. */
import { traitsOf } from '../model/methods';
import type { Report } from '../model/report';
import type { Wall } from '../model/wall';
import { outweighsAlternate } from '../soil/active-pressure';
import type { Ground } from '../soil/ground';
import { frontWaterLevel } from '../soil/strata';

function warnAboutClay(wall: Wall, ground: Ground, tip: number, report: Report): void {
  const typed = ground.below.find(
    (slice) =>
      slice.top < tip &&
      slice.strength.isUndrained &&
      !slice.strength.isClay &&
      slice.strength.passiveTheory === 'Typed',
  );
  if (typed && traitsOf(wall).sizing !== 'shaft') {
    report.warn(
      `Layer ${typed.strength.index + 1} is a φ = 0 clay, but its typed pressures are used below the excavation, in place of its undrained strength. Check the wall with them blank as well.`,
    );
  }
  if (wall.clayPressure !== 'Alternate') return;
  const retained = ground.retainedSlices.map(({ slice }) => slice);
  const lightened = retained.find((_, i) => outweighsAlternate(wall, retained, i));
  if (lightened) {
    report.warn(
      `Clay pressure Alternate gives the soft clay of layer ${lightened.strength.index + 1} less than its undrained pressure, γH − 2c. Compare Full triangle.`,
    );
  }
}

function warnAboutWater(wall: Wall, tip: number, report: Report): void {
  const inFront = frontWaterLevel(wall, wall.height);
  if (wall.waterBehind < Math.min(wall.height, inFront) * (1 - 1e-9)) {
    report.warn(
      'The water behind is above the excavation and is taken as still. ' +
        (wall.watertight === 'Yes'
          ? 'Seepage lowers the passive pressure; check that Kp allows for it.'
          : 'Seepage lowers the passive pressure and can pipe the base; check both.'),
    );
  }
  if (wall.kh > 0 && Math.min(wall.waterBehind, inFront) < tip) {
    report.warn(
      'Below the water table the earthquake shakes only the buoyant weight. Raise Seismic kh for the inertia of the water, and check for liquefaction.',
    );
  }
}

export function warnAboutGround(wall: Wall, ground: Ground, tip: number, report: Report): void {
  warnAboutClay(wall, ground, tip, report);
  warnAboutWater(wall, tip, report);
  if (wall.railroadReduction === 'No') return;
  const isTyped =
    ground.retainedSlices.some(({ slice }) => slice.strength.activeTheory === 'Typed') ||
    ground.below.some(({ top, strength }) => top < tip && strength.passiveTheory === 'Typed');
  if (isTyped) {
    report.warn(
      'Railroad reduction does not change a typed Ka, Kp or fluid pressure. Check that yours allow for it.',
    );
  }
}
