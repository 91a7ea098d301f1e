/** A situation with its loads factored and its passive pressure reduced, for any method to solve. */
import { groundEnvelope } from '../../methods/apparent/ground-envelope';
import type { Situation } from '../../methods/forces';
import type { LoadFactors } from '../../model/design-code';
import { traitsOf } from '../../model/methods';
import type { Load, Wall } from '../../model/wall';
import { LEAST_CLAY_KA } from '../../soil/active-pressure';
import { buildGround, type EmbeddedSlice } from '../../soil/ground';
import type { Slice } from '../../soil/strata';
import { COOPER_E80, MINIMUM_SURCHARGE } from '../../soil/surcharges';
import { clip, type Diagram, flatten, greaterOf, positivePart, scale } from '../../statics/diagram';
import { without } from '../absent-loads';

const BLANK_VALUES: Partial<Record<Load['type'], number>> = {
  Minimum: MINIMUM_SURCHARGE,
  Railroad: COOPER_E80,
};

function factorOn({ type, permanent }: Load, factors: LoadFactors): number {
  if (type === 'Seismic') return 1;
  if (type === 'Envelope') return factors.apparent;
  const isVehicle = type === 'Traffic' || type === 'Railroad';
  const live = isVehicle ? factors.vehicle : factors.live;
  if (permanent === 'No') return live;
  // A vehicle that is always there is a live load still, and is never taken below itself.
  return isVehicle ? Math.max(1, live) : factors.permanent;
}

function factoredLoads({ loads }: Wall, factors: LoadFactors): Load[] {
  const gone = loads.flatMap((load, row) => (factorOn(load, factors) === 0 ? row : []));
  return without(
    loads.map((load) => ({
      ...load,
      value: factorOn(load, factors) * (load.value || (BLANK_VALUES[load.type] ?? 0)),
    })),
    gone,
  );
}

/** What relieves the wall is not increased. */
const driving = (pressure: Diagram, factor: number): Diagram =>
  factor === 1
    ? pressure
    : flatten([...pressure, ...scale(pressure.flatMap(positivePart), factor - 1)]);

/** A clay's active pressure is at least 0.25·σv′, so its tension is never factored into resistance. */
function activeIn({ strength, top, bottom, behind }: Slice, pressure: Diagram): Diagram {
  if (!strength.isUndrained) return pressure;
  const floor = { top, bottom, start: behind.stress, slope: behind.weight };
  return flatten(greaterOf(clip(pressure, top, bottom), scale([floor], LEAST_CLAY_KA)));
}

export function factored(nominal: Situation, factors: LoadFactors): Situation {
  const excavation = nominal.ground.retained.height;
  const wall = {
    ...nominal.wall,
    loads: factoredLoads(nominal.wall, factors),
    kpFactor: nominal.wall.kpFactor / factors.passive,
  };
  const ground = buildGround(wall, excavation);
  const { retained, retainedSlices } = ground;
  let { soil } = retained;
  if (!traitsOf(wall).hasEnvelope || wall.supports.length === 0) {
    const floored = retainedSlices.flatMap(({ slice }) =>
      activeIn(slice, clip(soil, slice.top, slice.bottom)),
    );
    soil = driving(floored, factors.earth);
  } else if (factors.apparent !== 1) {
    // The method draws its envelope from the unfactored soil, and takes a given ordinate in place of its own.
    const depths = wall.supports.map(({ depth }) => depth);
    const { envelope } = groundEnvelope(nominal.wall, nominal.ground, depths);
    if (!envelope.drawn)
      wall.apparentPressure = (factors.apparent * envelope.pressure * wall.height) / excavation;
  }
  const embedded = ground.embedded.map((each): EmbeddedSlice => ({
    ...each,
    ka: factors.earth * each.ka,
    pressure: (q) => driving(activeIn(each.slice, each.pressure(q)), factors.earth),
  }));
  return {
    ...nominal,
    nominal,
    wall,
    ground: {
      ...ground,
      embedded,
      water: driving(ground.water, factors.water),
      retained: { ...retained, soil, water: driving(retained.water, factors.water) },
    },
  };
}
