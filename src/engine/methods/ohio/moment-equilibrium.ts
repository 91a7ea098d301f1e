/** Overturning by factored moments about the toe (Ohio DOT B.9.b; AASHTO LRFD C11.8.4.1). */
import { tanDeg } from '../../model/angles';
import { MAX_EMBEDMENT } from '../../soil/ground';
import { Beam } from '../../statics/beam';
import { clip, type Diagram, scale } from '../../statics/diagram';
import { firstDescent } from '../../statics/roots';
import { PSF_PER_PSI } from '../py/curves/curve';
import { isRock } from '../py/layers';
import { EARTH_FACTOR } from './rules';
import { factoredWater, type Site } from './site';

export const PASSIVE_FACTOR = 0.75;
/** The length below the pivot. It is not a factor of safety. */
export const TOE_ALLOWANCE = 1.2;
/** In shaft diameters: the width that resists, and the depth over which cohesion is not counted. */
const [PASSIVE_WIDTH, IGNORED_COHESION] = [3, 1.5];
/** Sm/qu where no rock mass strength is given. */
const ROCK_SHEAR_SHARE = 0.1;

/** Factored lb/ft on the shaft in one slice of the ground below the design grade. */
function embeddedLoad({ wall, ground, slices, pyGround }: Site, index: number, b: number): Diagram {
  const { top, bottom, strength, inFront } = slices[index]!;
  const layer = pyGround.layers[index]!;
  if (isRock(layer.model)) {
    // Figure 3.11.5.6-2 gives Sm·D·(D + √2·b) at a height that is not confirmed. Only Sm·D² is
    // counted, as a triangle, which puts it as low as a pressure that grows linearly can act.
    const Sm =
      wall.layers[layer.row]!.rockShearStrength ?? ROCK_SHEAR_SHARE * layer.qu * PSF_PER_PSI;
    const slope = (-PASSIVE_FACTOR * 2 * Sm) / (1 + tanDeg(wall.frontSlope));
    return [{ top, bottom, start: slope * (layer.top - layer.rockSurface), slope }];
  }
  // Ground with no coefficients, and any soil under it, is given no pressure on either side.
  const soil = ground.embedded[index];
  if (!soil) return [];
  const friction = {
    top,
    bottom,
    start: soil.kp * inFront.stress,
    slope: soil.kp * inFront.weight,
  };
  const cohesion = {
    top,
    bottom,
    start: 2 * strength.passiveCohesion * Math.sqrt(soil.kp),
    slope: 0,
  };
  const passive = [friction, ...clip([cohesion], wall.height + IGNORED_COHESION * b, Infinity)];
  const water = factoredWater(clip(ground.water, top, Math.min(bottom, top + MAX_EMBEDMENT)));
  return [
    ...scale(soil.pressure(0), EARTH_FACTOR * b),
    ...scale(water, b),
    ...scale(passive, -PASSIVE_FACTOR * Math.min(PASSIVE_WIDTH * b, wall.spacing)),
  ];
}

/** 1.2 times the embedment at which the moments balance, for a shaft `b` ft wide; none if none does. */
export function momentEquilibriumEmbedment(site: Site, b: number): number | undefined {
  const { height } = site.wall;
  const below = site.slices.flatMap((_, index) => embeddedLoad(site, index, b));
  const beam = new Beam([...site.strengthLoad, ...below]);
  if (beam.momentAt(height) <= 0) return 0;
  const limit = height + MAX_EMBEDMENT;
  const toe = firstDescent((z) => beam.momentAt(z), beam.stations(height, limit), height, limit);
  return toe && TOE_ALLOWANCE * (toe - height);
}
