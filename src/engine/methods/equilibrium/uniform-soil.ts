/** The textbook walls in one soil, in any consistent units. Depths are theoretical. */
import { show } from '../../model/bounds';
import { InputError } from '../../model/errors';
import { Beam } from '../../statics/beam';
import { type Diagram, ramp, trapezoid } from '../../statics/diagram';
import { rankineActive } from '../../soil/coefficients';
import {
  aboutSupport,
  aboutToe,
  type Condition,
  findTip,
  triangularReversal,
  withReversal,
} from './conditions';
import { noEmbedment, supportTooLow } from './failures';

/** A wall in granular soil, per unit length of wall. */
export interface GranularWall {
  height: number;
  unitWeight: number;
  unitWeightBelow: number;
  ka: number;
  kp: number;
  /** Arching factor f, applied to every pressure below the excavation. */
  arching: number;
  /** Uniform lateral surcharge pressure, continued to the tip. */
  surcharge: number;
}

function embedmentOf(load: Diagram, condition: Condition, height: number): number {
  const tip = findTip(new Beam(load), condition, { excavation: height });
  if (tip === undefined) throw noEmbedment();
  return tip - height;
}

/** Embedment of a cantilever whose toe reversal has the base Δ(D). */
export function reversalEmbedment(
  load: Diagram,
  height: number,
  baseAt: (embedment: number) => number,
): number {
  return embedmentOf(load, withReversal(triangularReversal((tip) => baseAt(tip - height))), height);
}

function granularLoad(wall: GranularWall): Diagram {
  const { height, unitWeight, unitWeightBelow, ka, kp, arching, surcharge } = wall;
  if (kp <= ka) {
    throw new InputError(
      `Kp is ${show(kp)}; it must be above Ka (${show(ka)}), or no embedment holds the wall.`,
    );
  }
  const atExcavation = surcharge + ka * unitWeight * height;
  return [
    trapezoid(0, height, surcharge, atExcavation),
    ramp(height, arching * atExcavation, -arching * unitWeightBelow * (kp - ka)),
  ];
}

/**
 * A cantilever in granular soil. The reversal's base is PE + PJ, with
 * PE = f·γ'·D·(Kp − Ka) − f·γ·H·Ka and PJ = f·γ'·D·(Kp − Ka) + f·γ·H·Kp. Caltrans Figure 10-1.
 */
export function granularCantilever(wall: GranularWall): number {
  const { height, unitWeight, unitWeightBelow, ka, kp, arching } = wall;
  const baseAt = (embedment: number) =>
    arching * (kp - ka) * (unitWeight * height + 2 * unitWeightBelow * embedment);
  return reversalEmbedment(granularLoad(wall), height, baseAt);
}

/** One support at depth a < H, by free earth support. Caltrans Figure 10-7. */
export function granularTieback(
  wall: GranularWall,
  supportDepth: number,
): { embedment: number; load: number } {
  const { height } = wall;
  const net = new Beam(granularLoad(wall));
  const tip = findTip(net, aboutSupport(supportDepth), { excavation: height });
  if (tip === undefined) {
    const loadDepth = height - net.momentAt(height) / net.shearAt(height);
    throw loadDepth <= supportDepth
      ? supportTooLow(`a = ${show(supportDepth)}`, show(loadDepth))
      : noEmbedment();
  }
  return { embedment: tip - height, load: net.shearAt(tip) };
}

export interface ClayWall {
  height: number;
  unitWeight: number;
  cohesion: number;
  arching: number;
  surcharge: number;
  /** Degrees. When given, the retained pressure is Ka·γ·H: the alternate method of Figure 10-19. */
  phi?: number;
}

/**
 * A cantilever in clay: a triangle of base γH − 2c over the full height, f·(4c − γH) below, and a
 * reversal of base 8·f·c. For γH + ps < 4c. Caltrans Figure 10-18.
 */
export function clayCantilever({
  height,
  unitWeight,
  cohesion,
  arching,
  surcharge,
  phi,
}: ClayWall): number {
  const overburden = unitWeight * height;
  const resistance = 4 * cohesion - overburden - surcharge;
  if (resistance <= 1e-12 * cohesion) {
    throw noEmbedment(
      `gamma·H + ps (${show(overburden + surcharge)}) is not below 4c (${show(4 * cohesion)})`,
    );
  }
  const base = phi === undefined ? overburden - 2 * cohesion : rankineActive(phi, 0) * overburden;
  if (base <= 0) {
    throw new InputError(
      `phi is blank, but gamma·H (${show(overburden)}) is not above 2c (${show(2 * cohesion)}), so the clay ` +
        'would put no load on the wall. Give phi, 20 to 30, for the alternate method.',
    );
  }
  const load = [
    trapezoid(0, height, surcharge, surcharge + base),
    ramp(height, -arching * resistance, 0),
  ];
  return reversalEmbedment(load, height, () => 8 * arching * cohesion);
}

/** No passive resistance is counted within this many pile widths of the excavation. */
export const AASHTO_IGNORED_WIDTHS = 1.5;

export interface AashtoWall {
  height: number;
  unitWeight: number;
  ka: number;
  kp: number;
  pileWidth: number;
  capability: number;
  spacing: number;
  surcharge: number;
}

/** A temporary cantilever by moments about the toe, with N·b at most the spacing. Caltrans Problem 10-7. */
export function aashtoCantilever(wall: AashtoWall): number {
  const { height, unitWeight, ka, kp, pileWidth, capability, spacing, surcharge } = wall;
  const passive = kp * unitWeight * Math.min(capability * pileWidth, spacing);
  const ignored = AASHTO_IGNORED_WIDTHS * pileWidth;
  const load = [
    trapezoid(0, height, surcharge * spacing, (surcharge + ka * unitWeight * height) * spacing),
    ramp(height + ignored, -passive * ignored, -passive),
  ];
  return embedmentOf(load, aboutToe, height);
}
