/** What a design by limit equilibrium reports of its pile's forces and deflection. */
import type { Forces } from '../../methods/forces';
import { traitsOf } from '../../model/methods';
import { PartReport } from '../../model/part-report';
import { Report, type Step } from '../../model/report';
import { formatQuantity, type UnitSystem } from '../../model/units';
import { movesOnSprings, pileCountOf, type Wall } from '../../model/wall';
import { BalancedPile } from '../../statics/balanced-pile';
import { clip, combine, momentAbout } from '../../statics/diagram';
import { governing } from '../envelope';
import type { Trial } from './choose-section';
import { describeGoverning } from './describe-stages';

export function deflectionBasisOf(
  { restraint, deflectionBasis }: Forces,
  units: UnitSystem,
): string {
  if (deflectionBasis) return deflectionBasis;
  const depth = (feet: number) => formatQuantity(feet, 'length', units);
  return 'fixedAt' in restraint
    ? `Elastic bending of the steel alone; free head, fixed at depth ${depth(restraint.fixedAt)}`
    : `Elastic bending of the steel alone; held at depths ${restraint.pinnedAt.map(depth).join(' and ')}`;
}

const source = 'Statics';

function balanceSteps(wall: Wall, pile: BalancedPile, isEnvelope: boolean): Step[] {
  const momentStep = (name: string, at: number): Step => ({
    name,
    symbol: 'M',
    equation: '|ΣM| of the forces above depth z',
    terms: { z: [at, 'length'] },
    value: Math.abs(pile.beam.momentAt(at)),
    dimension: 'moment',
    source,
  });
  return [
    ...pile.forces().map(({ name, force, depth: at }): Step => {
      const isSupport = /^Support \d+$/.test(name);
      return {
        name: isSupport ? `${name} ${isEnvelope ? 'reaction' : 'horizontal load'}` : name,
        symbol: 'F',
        equation: pile.reactions.some((reaction) => reaction.name === name)
          ? 'the reaction that equilibrium needs, at depth z'
          : '∫w dz, acting at depth z',
        terms: { z: [at, 'length'] },
        value: isSupport ? -force : force,
        dimension: 'force',
        source,
      };
    }),
    momentStep('Moment at excavation', wall.height),
    ...wall.supports.map((support, i) => momentStep(`Support ${i + 1} moment`, support.depth)),
  ];
}

function peakSteps(pile: BalancedPile): Step[] {
  const { depth, value } = pile.maxMoment;
  const pushing = pile.loads.filter((load) => load.name !== 'Passive');
  const driving = momentAbout(clip(combine(pushing), 0, depth), depth);
  return [
    {
      name: 'Max moment',
      symbol: 'Mmax',
      equation: '|MD − MR| of the forces above depth z, where the shear changes sign',
      terms: { MD: [driving, 'moment'], MR: [driving - value, 'moment'], z: [depth, 'length'] },
      value: Math.abs(value),
      dimension: 'moment',
      source,
    },
    {
      name: 'Max shear',
      symbol: 'Vmax',
      equation: '|ΣF| of the forces above depth z',
      terms: { z: [pile.maxShear.depth, 'length'] },
      value: Math.abs(pile.maxShear.value),
      dimension: 'force',
      source,
    },
  ];
}

function describeDeflection(
  wall: Wall,
  { envelope: { deflection }, flexibility, section }: Trial,
  deflected: Forces,
  report: Report,
): void {
  const basis = deflectionBasisOf(deflected, wall.units);
  new PartReport(report).value(
    'Max deflection',
    flexibility * Math.abs(deflection.value),
    'size',
    basis,
    () => ({
      symbol: 'δ',
      equation: '∬M dz dz / (E·Ix), at depth z',
      terms: {
        E: [wall.steelModulus, 'stress'],
        Ix: [section.Ix * pileCountOf(wall), 'inertia'],
        z: [deflection.depth, 'length'],
      },
    }),
  );
  report.result('Max deflection depth', deflection.depth, 'length');
  report.result('Deflection basis', basis);
}

/**
 * @param shown The situation that the diagrams and the table of forces are of.
 * @param deflected The one that the deflected shape is of.
 */
export function describeForces(
  wall: Wall,
  trial: Trial,
  shown: Forces,
  deflected: Forces,
  report: Report,
): void {
  const { envelope } = trial;
  const { counted, supportLoads } = envelope;
  const { pile } = shown;
  const { maxMoment } = governing(counted, ({ demand }) => demand.moment).forces;
  const { maxShear } = governing(counted, ({ demand }) => demand.shear).forces;
  const isEnvelope = traitsOf(wall).hasEnvelope === true || counted.length > 1;
  if (isEnvelope) describeGoverning(wall, envelope, report);
  report.result('Max moment', Math.abs(maxMoment.value), 'moment');
  report.result('Max moment depth', maxMoment.depth, 'length');
  report.result('Max shear', Math.abs(maxShear.value), 'force');
  report.result('Max shear depth', maxShear.depth, 'length');
  report.result('Moment at excavation', Math.abs(pile.beam.momentAt(wall.height)), 'moment');
  wall.supports.forEach(({ depth }, i) => {
    report.result(`Support ${i + 1} horizontal load`, supportLoads[i]!, 'force');
    report.result(`Support ${i + 1} moment`, Math.abs(pile.beam.momentAt(depth)), 'moment');
  });
  report.explain(() => [
    ...balanceSteps(wall, pile, isEnvelope),
    ...(isEnvelope ? [] : peakSteps(pile)),
  ]);
  if (!movesOnSprings(wall)) describeDeflection(wall, trial, deflected, report);
  report.result('Force residual', pile.beam.shearAt(pile.tip), 'force');
  report.result('Moment residual', pile.beam.momentAt(pile.tip), 'moment');
}
