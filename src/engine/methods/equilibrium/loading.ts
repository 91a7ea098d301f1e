/** From pressures on the wall to loads on one pile, in lb/ft. */
import type { ForceRow } from '../../model/pile';
import type { Wall } from '../../model/wall';
import { archingCapabilityOf } from '../../soil/arching';
import { isGiven } from '../../soil/fluid-pressures';
import { type EmbeddedSlice, type Ground, MAX_EMBEDMENT } from '../../soil/ground';
import { type Slice, stressAt } from '../../soil/strata';
import type { NamedLoad } from '../../statics/balanced-pile';
import { Beam } from '../../statics/beam';
import {
  clip,
  combine,
  type Diagram,
  indexAt,
  intensityAt,
  positivePart,
  scale,
  type Segment,
  trapezoid,
} from '../../statics/diagram';
import { layeredReversal, type Reversal } from './conditions';

/** Where a method departs from the usual loading. The wall's own inputs override each. */
export interface LoadingRules {
  /** Passive width over pile width in a soil. Default: Caltrans Table 10-1. */
  capability?(soil: EmbeddedSlice): number;
  /** Default: none. */
  ignoredDepth?: number;
  /** The ignored soil does not weigh on the soil below it. */
  losesOverburden?: boolean;
  /** Replaces the active pressure below the excavation, in lb/ft. */
  activeBelow?: Diagram;
  /** psf, in front and behind. */
  uniformPassive?: readonly [number, number];
  /** psf at a tip, in place of Kp·σv′ behind the pile. */
  passiveBehind?(tip: number, soil: EmbeddedSlice): number;
  /** Where the toe kicks back, the surcharge gives way to passive pressure as the active does. */
  reversalReplacesSurcharge?: boolean;
  /** The method has its own ground for a passive width over two piles in clay. */
  widensInClay?: boolean;
}

export interface Widths {
  /** N, before the passive width is held to the spacing. */
  capability: number;
  passive: number;
  active: number;
  surcharge: number;
}

export interface Loading {
  excavation: number;
  /** The deepest tip that the ground is known for. */
  limit: number;
  pileWidth: number;
  rules: LoadingRules;
  ignoredDepth: number;
  /** psf of overburden in front that is lost with the ignored soil. */
  lostStress: number;
  /** For each of the ground's embedded slices. */
  widths: readonly Widths[];
  /** The driving loads above the excavation, and below it without end. */
  above: readonly NamedLoad[];
  below: readonly NamedLoad[];
  /** lb: the forces that are applied to the pile, at any depth. */
  forces: readonly ForceRow[];
  /** The surcharge at the excavation that falls to zero at the tip. */
  taper: number;
  /** Negative, and already divided by the Kp factor. */
  passive: Diagram;
  /** With the passive pressure divided by a further factor. */
  reversal(factor: number): Reversal;
}

function widthsIn(wall: Wall, soil: EmbeddedSlice, pileWidth: number, rules: LoadingRules): Widths {
  const { strength } = soil.slice;
  const capability =
    wall.layers[strength.index]!.archingCapability ??
    wall.archingCapability ??
    rules.capability?.(soil) ??
    // A report's fluid pressure may have the arching in it already, so a φ beside it widens nothing.
    (isGiven(strength.passiveFluid)
      ? 1
      : archingCapabilityOf(strength.phi, strength.nominalCohesion));
  const passive = wall.passiveWidth ?? Math.min(capability * pileWidth, wall.spacing);
  const active = wall.activeWidth ?? passive;
  return { capability, passive, active, surcharge: wall.surchargeWidth ?? active };
}

/** Bell's passive pressure, Kp·σv′ + 2c·√Kp. */
function passivePressure(kp: number, stress: number, cohesion: number): number {
  return kp * stress + 2 * cohesion * Math.sqrt(kp);
}

/** A pressure that grows with depth, held to a limit. */
export function cappedAt(pressure: Segment, limit: number): Segment[] {
  const { top, bottom, start, slope } = pressure;
  const reached = start >= limit ? top : top + (limit - start) / slope;
  if (!(reached < bottom)) return [pressure];
  return [...clip([pressure], top, reached), { top: reached, bottom, start: limit, slope: 0 }];
}

export function pileLoading(
  wall: Wall,
  ground: Ground,
  pileWidth: number,
  rules: LoadingRules = {},
): Loading {
  const { retained, embedded } = ground;
  const excavation = retained.height;
  if (embedded.length === 0) throw ground.fault!.error;
  const slices = embedded.map((soil) => soil.slice);
  const widths = embedded.map((soil) => widthsIn(wall, soil, pileWidth, rules));
  function onWidth(pressure: Diagram, kind: 'active' | 'surcharge'): Segment[] {
    const load: Segment[] = [];
    for (const segment of pressure) {
      for (
        let i = indexAt(slices, segment.top);
        (slices[i]?.top ?? Infinity) < segment.bottom;
        i++
      ) {
        load.push(...scale(clip([segment], slices[i]!.top, slices[i]!.bottom), widths[i]![kind]));
      }
    }
    return load;
  }

  const ignoredDepth = wall.ignoredDepth ?? rules.ignoredDepth ?? 0;
  const passiveTop = excavation + ignoredDepth;
  const losesOverburden = wall.ignoredOverburden
    ? wall.ignoredOverburden === 'Lost'
    : rules.losesOverburden;
  const stressIn = (each: readonly Slice[]) =>
    stressAt(each[indexAt(each, passiveTop)]!, 'inFront', passiveTop);
  // What a berm adds to the stress is not lost with the ignored soil.
  const lostStress = losesOverburden
    ? Math.max(0, Math.min(stressIn(slices), stressIn(ground.below)))
    : 0;
  const [uniformInFront, uniformBehind] = rules.uniformPassive ?? [0, 0];
  const passive = embedded.flatMap(({ slice, kp }, i) => {
    const factor = -widths[i]!.passive / wall.kpFactor;
    const atTop = passivePressure(
      kp,
      slice.inFront.stress - lostStress,
      slice.strength.passiveCohesion,
    );
    const { top, bottom, inFront, strength } = slice;
    const pressure = { top, bottom, start: atTop + uniformInFront, slope: kp * inFront.weight };
    return scale(cappedAt(pressure, strength.passiveLimit), factor);
  });
  const ownActive = embedded.flatMap((soil, i) => scale(soil.pressure(0), widths[i]!.active));
  // A stiff clay's negative active pressure is resistance, so the ignored depth gives none of it, and
  // none is added to a passive pressure that has a limit.
  const hasLimit = wall.maxPassive !== undefined;
  const tensionTop = hasLimit ? Infinity : passiveTop;
  const active = rules.activeBelow ?? [
    ...clip(ownActive, excavation, tensionTop).flatMap(positivePart),
    ...clip(ownActive, tensionTop, Infinity),
  ];
  const surcharge = onWidth(ground.surcharge.diagram, 'surcharge');

  /** Δ: the net pressure pushing the toe back, plus the net pressure in front that it replaces. */
  function reversalBase(index: number, tip: number, factor: number): number {
    const { slice, ka, seismicKa, kp, kpBehind, kaInFront } = embedded[index]!;
    const { passiveCohesion, activeCohesion, isClay, passiveLimit } = slice.strength;
    const atTip = slices[indexAt(slices, tip)]!;
    const [behind, inFront] = [stressAt(atTip, 'behind', tip), stressAt(atTip, 'inFront', tip)];
    // Ground that falls away in front lowers the passive pressure there, and not the active.
    const underLevel = stressAt(ground.below[indexAt(ground.below, tip)]!, 'inFront', tip);
    const activeOf = (k: number, stress: number) =>
      Math.max(isClay && !hasLimit ? -Infinity : 0, k * stress - 2 * activeCohesion * Math.sqrt(k));
    const passiveOf = (k: number, stress: number, uniform: number) =>
      Math.min(passiveLimit, passivePressure(k, stress, passiveCohesion) + uniform);
    const pushedBack = rules.passiveBehind
      ? rules.passiveBehind(tip, embedded[index]!) / kpBehind
      : stressAt(atTip, 'pushedBack', tip);
    const passives =
      passiveOf(kpBehind, pushedBack, uniformBehind) +
      passiveOf(kp, inFront - lostStress, uniformInFront);
    const actives = rules.activeBelow
      ? 0
      : activeOf(ka + seismicKa, behind) + activeOf(kaInFront, Math.max(inFront, underLevel));
    const replaced = rules.reversalReplacesSurcharge ? intensityAt(surcharge, tip, 'above') : 0;
    const resistance = (passives * widths[index]!.passive) / wall.kpFactor / factor;
    // Soil too weak to push back leaves the reversal to the soil above it.
    return Math.max(
      1e-6 * Math.abs(resistance),
      resistance - actives * widths[index]!.active - replaced,
    );
  }

  return {
    excavation,
    limit: Math.min(ground.fault?.depth ?? Infinity, excavation + MAX_EMBEDMENT),
    pileWidth,
    rules,
    ignoredDepth,
    lostStress,
    widths,
    above: [
      { name: 'Soil above the excavation', diagram: scale(retained.soil, wall.spacing) },
      { name: 'Surcharge above the excavation', diagram: scale(retained.surcharge, wall.spacing) },
      { name: 'Water above the excavation', diagram: scale(retained.water, wall.spacing) },
      { name: 'Earthquake', diagram: scale(retained.seismic, wall.spacing) },
    ],
    below: [
      { name: 'Active below the excavation', diagram: active },
      { name: 'Surcharge below the excavation', diagram: surcharge },
      { name: 'Water below the excavation', diagram: onWidth(ground.water, 'active') },
    ],
    forces: ground.surcharge.forces.map(({ depth, force }) => ({
      name: depth < 0 ? 'Load above the top' : 'Applied force',
      force: force * wall.spacing,
      depth,
    })),
    taper: ground.surcharge.taper * widths[0]!.surcharge,
    passive: clip(passive, passiveTop, Infinity),
    reversal: (factor) => layeredReversal(slices, (index, tip) => reversalBase(index, tip, factor)),
  };
}

/** Every load but the taper, with the passive pressure divided by a factor. */
export function netLoad(loading: Loading, factor = 1): Beam {
  const driving = combine([...loading.above, ...loading.below]);
  return new Beam([...driving, ...scale(loading.passive, 1 / factor)], loading.forces);
}

/** The loads that drive a pile that ends at `tip`. */
export function drivingLoads(loading: Loading, tip: number): NamedLoad[] {
  const { above, below, taper, excavation } = loading;
  return [
    ...above,
    ...below.map(({ name, diagram }) => ({ name, diagram: clip(diagram, excavation, tip) })),
    {
      name: 'Tapered surcharge',
      diagram: taper === 0 ? [] : [trapezoid(excavation, tip, taper, 0)],
    },
  ];
}

/** The applied forces on a pile that ends at `tip`. */
export const forcesTo = ({ forces }: Loading, tip: number): ForceRow[] =>
  forces.filter(({ depth }) => depth <= tip);
