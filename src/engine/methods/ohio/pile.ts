/** One pile in one shaft, as the p-y analysis takes it. */
import { STEEL_MODULUS } from '../../model/inputs/pile';
import type { PyPile } from '../py/pile';
import { buildShaft, pMultiplier, type Shaft } from '../py/shaft';
import { momentEquilibriumEmbedment } from './moment-equilibrium';
import type { Site } from './site';

/** A shaft size, with what follows from it alone. */
export interface Hole {
  /** Inches. */
  diameter: number;
  multiplier: number;
  shaft: Shaft;
  /** The embedment that moment equilibrium asks for, if any is enough. */
  equilibrium?: number;
}

export function holeOf(site: Site, diameter: number): Hole {
  const b = diameter / 12;
  const multiplier = site.wall.pMultiplier ?? pMultiplier(site.wall.spacing, b);
  const shaft = buildShaft(site.pyGround, b, multiplier);
  return { diameter, multiplier, shaft, equilibrium: momentEquilibriumEmbedment(site, b) };
}

export function pileOf(
  { wall, serviceLoad, strengthLoad }: Site,
  { section, hole, embedment }: { section: { Ix: number }; hole: Hole; embedment: number },
  state: 'service' | 'strength',
): PyPile {
  return {
    height: wall.height,
    embedment,
    inertia: (section.Ix * wall.steelModulus) / STEEL_MODULUS,
    shaft: hole.shaft,
    load: state === 'service' ? serviceLoad : strengthLoad,
  };
}
