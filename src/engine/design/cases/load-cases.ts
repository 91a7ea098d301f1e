/** The load cases of a wall: each term of its soil, at rest and shaken, under its code's factors. */
import {
  factorOf,
  hasEarthquake,
  isAashtoLrfd,
  type LoadCase,
  type LoadFactors,
} from '../../model/design-code';
import type { WithMultiples } from '../../model/multiples';
import type { Layer, Wall } from '../../model/wall';
import { archingCapabilityOf } from '../../soil/arching';
import { isGiven, passiveFluidOf } from '../../soil/fluid-pressures';
import { fade } from '../../statics/curve';
import { without } from '../absent-loads';

const drained = (layer: Layer): Layer =>
  layer.drainedPhi
    ? {
        ...layer,
        phi: layer.drainedPhi,
        cohesion: layer.drainedCohesion ?? 0,
        wallFriction: Math.min(layer.wallFriction, layer.drainedPhi),
      }
    : layer;

function withoutEarthquake(wall: Wall): Wall {
  const rows = wall.loads.flatMap(({ type }, row) => (type === 'Seismic' ? row : []));
  return { ...wall, kh: 0, kv: 0, loads: without(wall.loads, rows) };
}

/** AASHTO LRFD 3.11.5.6: granular soil resists on three pile widths. Below φ = 30° that fades to Caltrans' figure at 20°. */
function lrfdCapability(wall: Wall, layer: Layer): number | undefined {
  const typed = layer.archingCapability ?? wall.archingCapability;
  if (typed || layer.phi <= 20 || isGiven(passiveFluidOf(layer))) return layer.archingCapability;
  const usual = archingCapabilityOf(layer.phi, layer.cohesion);
  return usual + (3 - usual) * fade(layer.phi, 20, 30);
}

/** Below the excavation, what drives the pile acts on its own width. */
function withLrfdWidths(wall: Wall): Wall {
  const layers = wall.layers.map((layer) => ({
    ...layer,
    archingCapability: lrfdCapability(wall, layer),
  }));
  if (wall.activeWidth !== undefined) return { ...wall, layers };
  const value = wall.spacing;
  const multiples: WithMultiples['multiples'] = {
    ...(wall as WithMultiples).multiples,
    activeWidth: {
      name: 'Active width',
      text: '1D',
      basis: 'D',
      factor: 1,
      dimension: 'length',
      value,
    },
  };
  return { ...wall, layers, activeWidth: value, ...{ multiples } };
}

function lrfdStates(typed: Wall): LoadCase[] {
  const shaken = withLrfdWidths(typed);
  const wall = withoutEarthquake(shaken);
  const live = factorOf(wall, 'liveLoadFactor');
  const factors: LoadFactors = {
    earth: factorOf(wall, 'earthLoadFactor'),
    apparent: factorOf(wall, 'apparentLoadFactor'),
    water: factorOf(wall, 'waterLoadFactor'),
    permanent: factorOf(wall, 'surchargeLoadFactor'),
    vehicle: live,
    live,
    passive: factorOf(wall, 'passiveResistance'),
  };
  const strength = { wall, isStaged: true, isService: false };
  const states: LoadCase[] = [
    { name: 'Service I', wall, isStaged: true, isService: true },
    { ...strength, name: 'Strength I', factors },
  ];
  if (hasRelievingSurcharge(wall)) {
    const permanent = factorOf(wall, 'leastSurchargeFactor');
    states.push({
      ...strength,
      name: 'Strength I with least surcharge',
      factors: { ...factors, permanent },
    });
  }
  if (hasEarthquake(shaken)) {
    const vehicle = factorOf(wall, 'seismicLiveFactor');
    states.push({
      name: 'Extreme Event I',
      wall: shaken,
      isStaged: false,
      isService: false,
      factors: { earth: 1, apparent: 1, water: 1, permanent: 1, vehicle, live: 1, passive: 1 },
      steel: { flexureResistance: 1, shearResistance: 1, axialResistance: 1 },
    });
  }
  return states;
}

/** A load that is never absent can still lighten the span below a support. */
export const hasRelievingSurcharge = (wall: Wall): boolean =>
  wall.supports.length > 0 && wall.loads.some(({ permanent }) => permanent === 'Yes');

function statesOf(wall: Wall): LoadCase[] {
  if (isAashtoLrfd(wall)) return lrfdStates(wall);
  const whole = { name: '', wall, isStaged: true, isService: true };
  if (wall.seismicSafety === undefined || !hasEarthquake(wall)) return [whole];
  const safety = {
    momentFactor: wall.seismicSafety,
    embedmentFactor: 1,
    kpFactor: 1,
    cohesionFactor: 1,
  };
  return [
    { ...whole, name: 'Static', wall: withoutEarthquake(wall) },
    {
      name: 'Earthquake',
      wall: { ...wall, ...safety },
      isStaged: false,
      isService: false,
      steel: { overstress: wall.seismicOverstress ?? wall.overstress },
    },
  ];
}

/** The first has no factors and no earthquake. A wall with one case gives it no name. */
export function loadCasesOf(wall: Wall): LoadCase[] {
  const terms: [string, Wall][] = wall.layers.some(({ drainedPhi }) => drainedPhi)
    ? [
        ['short term', wall],
        ['long term', { ...wall, layers: wall.layers.map(drained) }],
      ]
    : [['', wall]];
  return terms.flatMap(([term, soil], i) => {
    const nameOf = ({ name }: LoadCase) =>
      [name, term]
        .filter(Boolean)
        .join(', ')
        .replace(/^./, (first) => first.toUpperCase());
    return statesOf(soil).map((state) => ({
      ...state,
      name: nameOf(state),

      // The wall is dug before its clay drains.
      isStaged: state.isStaged && i === 0,
    }));
  });
}
