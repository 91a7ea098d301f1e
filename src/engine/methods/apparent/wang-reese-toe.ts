/** A toe in sand that carries the subgrade reaction by force alone. FHWA GEC 4 (1999), §5.5.3. */
import { hasGroundLine } from '../../soil/ground-line';
import { degrees } from '../../model/angles';
import { InputError, NoSolutionError } from '../../model/errors';
import { PartReport } from '../../model/part-report';
import { gec4 } from '../../model/sources';
import type { Wall } from '../../model/wall';
import type { EmbeddedSlice } from '../../soil/ground';
import { clip, combine, resultant } from '../../statics/diagram';
import { firstDescent } from '../../statics/roots';
import { noEmbedment } from '../equilibrium/failures';
import { drivingLoads, pileLoading } from '../equilibrium/loading';
import { FINAL_EMBEDMENT } from '../forces';
import { CONTINUITY_CREDIT } from './shares';
import { type Dig, hingedAtSubgrade, type Toe } from './toe';
import { type SandToe, TOE_SAFETY, toeForce } from './wang-reese';

const source = gec4('§5.5.3 and Figure A-4');

const refuse = (reason: string) =>
  new InputError(`Toe method is Wang-Reese, which ${reason}. Use Moment balance.`, {
    table: 'inputs',
    label: 'Toe method',
  });

/** The layer's φ, or the φ whose Rankine Kp is the one typed, if that is less. */
function frictionOf({ slice: { strength }, kp }: EmbeddedSlice): number {
  if (strength.passiveTheory !== 'Typed') return strength.phi;
  if (kp <= 1)
    throw refuse(`needs friction, but the Kp typed for layer ${strength.index + 1} is not above 1`);
  return Math.min(strength.phi, degrees(Math.asin((kp - 1) / (kp + 1))));
}

/** The lowest φ, weight and typed passive width in front of the toe, or the first layer there that has no φ. */
function sandTo({ wall, ground }: Dig, width: number, tip: number): SandToe | number {
  let [phi, unitWeight, widest] = [Infinity, Infinity, wall.spacing];
  for (const [i, soil] of ground.embedded.entries()) {
    const { top, strength, inFront } = soil.slice;
    if (i > 0 && top >= tip) break;
    if (strength.phi === 0) return strength.index;
    phi = Math.min(phi, frictionOf(soil));
    unitWeight = Math.min(unitWeight, inFront.weight);
    const capability = wall.layers[strength.index]!.archingCapability ?? wall.archingCapability;
    widest = Math.min(widest, wall.passiveWidth ?? (capability ?? Infinity) * width);
  }
  return { phi, unitWeight, alpha: wall.wedgeSpread * phi, width, spacing: wall.spacing, widest };
}

const safetyOf = (wall: Wall) => Math.max(TOE_SAFETY, wall.momentFactor * wall.kpFactor);

/** @param tributaryReaction R by tributary area, where that method shares the load. */
export function wangReeseToe(dig: Dig, pileWidth: number, tributaryReaction?: number): Toe {
  const { wall, ground } = dig;
  const { height } = wall;
  if (wall.frontSlope > 0 || hasGroundLine(wall, 'Front'))
    throw refuse('needs level ground in front');
  if (wall.kh > 0) throw refuse('has no earthquake in it');
  if (wall.maxPassive !== undefined) throw refuse('has no Maximum passive pressure in it');
  if (ground.embedded.some(({ slice }) => slice.strength.isAllowable))
    throw refuse('works from ultimate strength, not from an allowable passive pressure');
  const hinged = hingedAtSubgrade(dig);
  const reaction =
    tributaryReaction === undefined
      ? hinged.reaction
      : Math.max(tributaryReaction, hinged.reaction / CONTINUITY_CREDIT);
  if (reaction <= 0) {
    throw new NoSolutionError(
      'The support is too low: the wall would turn the other way and push its toe into the retained soil. Raise the support.',
    );
  }
  const loading = pileLoading(
    { ...wall, activeWidth: wall.activeWidth ?? pileWidth },
    ground,
    pileWidth,
  );

  function forcesAt(embedment: number) {
    // A trial at the top of a layer must not round into it.
    const tip = height + embedment * (1 - 1e-12);
    const sand = sandTo(dig, pileWidth, tip);
    if (typeof sand === 'number') throw refuse(`is for sand, but layer ${sand + 1} has no Phi`);
    if (ground.fault && tip > ground.fault.depth) throw ground.fault.error;
    const active = Math.max(0, resultant(clip(combine(drivingLoads(loading, tip)), height, tip)));
    return { sand, active, passive: toeForce(sand, loading.ignoredDepth)(embedment) };
  }

  function embedmentAt(safety: number): number {
    const shortfall = (embedment: number) => {
      const { active, passive } = forcesAt(embedment);
      return safety * (reaction + active) - passive;
    };
    const limit = loading.limit - height;
    const stations = ground.embedded.map(({ slice }) => slice.top - height);
    const found = firstDescent(shortfall, stations, height / 8, limit);
    if (found === undefined) throw ground.fault?.error ?? noEmbedment();
    return found;
  }

  const safety = safetyOf(wall);
  const [theoreticalEmbedment, safe] = [embedmentAt(1), embedmentAt(safety)];
  const factor = wall.embedmentFactor ?? 1;
  return {
    ...hinged,
    theoreticalEmbedment,
    requiredEmbedment: factor * safe,
    toeAt(embedment) {
      const { active, passive } = forcesAt(embedment);
      const forces = { driving: reaction + active, resisting: passive, source };
      return { factor: passive / forces.driving, required: safety, forces };
    },
    describeToe(report, embedment) {
      const part = new PartReport(report);

      const { sand, active, passive } = forcesAt(embedment);
      const R = [reaction, 'force'] as const;
      const D = [embedment, 'length'] as const;
      report.explain(() => ({
        name: 'Theoretical embedment',
        symbol: 'D',
        equation: 'the least depth at which Fp = R + Fa',
        terms: { R },
        value: theoreticalEmbedment,
        dimension: 'length',
        source,
      }));
      part.value(FINAL_EMBEDMENT, factor * safe, 'length', source, () => ({
        symbol: 'Df',
        equation: 'Fd times the least depth at which Fp = FS·(R + Fa)',
        terms: { Fd: [factor, 'none'], FS: [safety, 'none'], R },
      }));
      part.value('Toe passive force', passive, 'force', source, () => ({
        symbol: 'Fp',
        equation: '∫ min(wedges, flow, Kp·γ·z·S) dz over D',
        terms: {
          D,
          φ: [sand.phi, 'angle'],
          α: [sand.alpha, 'angle'],
          γ: [sand.unitWeight, 'unitWeight'],
          b: [pileWidth, 'length'],
        },
      }));
      part.value('Toe active force', active, 'force', source, () => ({
        symbol: 'Fa',
        equation: '∫ (active + surcharge + water)·b dz over D',
        terms: { D, b: [loading.widths[0]!.active, 'length'] },
      }));
      const terms = { Fp: [passive, 'force'], R, Fa: [active, 'force'] } as const;
      part.value('Toe safety factor', passive / (reaction + active), 'none', source, () => ({
        symbol: 'FS',
        equation: 'Fp / (R + Fa)',
        terms,
      }));
    },
  };
}
