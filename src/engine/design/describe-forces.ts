/** What a design reports about its pile's length, forces and deflection, whatever the method. */
import type { Report, Step } from '../model/report';
import type { Restraint } from '../statics/beam';
import { clip, momentAbout } from '../statics/diagram';
import type { Wall } from '../model/wall';
import { pileCountOf, type Trial } from './choose-section';

function deflectionBasis(restraint: Restraint, report: Report): string {
  const depth = (feet: number) => report.show(feet, 'length');
  return 'fixedAt' in restraint
    ? `Elastic bending of the steel alone; free head, fixed at depth ${depth(restraint.fixedAt)}`
    : `Elastic bending of the steel alone; held at depths ${restraint.pinnedAt.map(depth).join(' and ')}`;
}

export function describeLength(
  wall: Wall,
  { analysis, section, pileWidth }: Trial,
  report: Report,
): void {
  const embedment = wall.embedment ?? analysis.requiredEmbedment;
  const length = wall.height + embedment;
  const piles = pileCountOf(wall);
  report.result('Theoretical embedment', analysis.theoreticalEmbedment, 'length');
  report.result('Design embedment', embedment, 'length');
  report.result('Required embedment', analysis.requiredEmbedment, 'length');
  report.result('Pile length', length, 'length');
  report.result('Pile weight', piles * section.weight * length, 'mass');
  report.result('Pile width', pileWidth, 'length');
  if (piles === 2) {
    report.result(
      'Adjacent pair',
      `Two ${section.name}, ${report.show(wall.pileGap!, 'size')} apart. Forces and weight are for the pair; each pile is checked for half`,
    );
  }
  if (wall.embedment !== undefined) {
    report.check({
      name: 'Embedment',
      demand: analysis.requiredEmbedment,
      capacity: wall.embedment,
      dimension: 'length',
      source: `Method ${wall.method}, with its safety`,
    });
  }
}

function forceSteps(
  wall: Wall,
  { analysis, section, flexibility, pileWidth }: Trial,
  basis: string,
): Step[] {
  const { pile, restraint } = analysis;
  const forces = pile.forces();
  const curve = pile.elasticCurve(restraint);
  const statics = { source: 'Statics' };
  const { depth, value } = pile.maxMoment;
  const embedment = wall.embedment ?? analysis.requiredEmbedment;
  const momentStep = (name: string, at: number): Step => ({
    ...statics,
    name,
    symbol: 'M',
    equation: '|ΣM| of the forces above depth z',
    terms: { z: [at, 'length'] },
    value: Math.abs(pile.beam.momentAt(at)),
    dimension: 'moment',
  });
  // A method that designs on an envelope explains its own largest forces.
  const isEnvelope = analysis.maxMoment !== pile.maxMoment;
  const steps: Step[] = [
    {
      ...statics,
      name: 'Pile length',
      symbol: 'L',
      equation: 'H + Dd',
      terms: { H: [wall.height, 'length'], Dd: [embedment, 'length'] },
      value: wall.height + embedment,
      dimension: 'length',
    },
    {
      ...statics,
      name: 'Pile weight',
      symbol: 'W',
      equation: 'n·w·L',
      terms: {
        n: [pileCountOf(wall), 'none'],
        w: [section.weight, 'massPerLength'],
        L: [wall.height + embedment, 'length'],
      },
      value: pileCountOf(wall) * section.weight * (wall.height + embedment),
      dimension: 'mass',
    },
    {
      name: 'Pile width',
      symbol: 'b',
      equation: wall.pileWidth
        ? 'as typed'
        : `the hole where concrete fills it, else the flange${pileCountOf(wall) === 2 ? '; twice that, plus the gap' : ''}`,
      value: pileWidth,
      dimension: 'length',
      source: wall.pileWidth ? 'Input' : 'Caltrans Trenching and Shoring Manual, chapter 10',
    },
    ...forces.map(({ name, force, depth: at }): Step => ({
      ...statics,
      name: /^Support \d+$/.test(name)
        ? `${name} ${isEnvelope ? 'reaction' : 'horizontal load'}`
        : name,
      symbol: 'F',
      equation: pile.reactions.some((reaction) => reaction.name === name)
        ? 'the reaction that equilibrium needs, at depth z'
        : '∫w dz, acting at depth z',
      terms: { z: [at, 'length'] },
      value: /^Support \d+$/.test(name) ? -force : force,
      dimension: 'force',
    })),
    momentStep('Moment at excavation', wall.height),
    ...wall.supports.map((support, i) => momentStep(`Support ${i + 1} moment`, support.depth)),
    {
      ...statics,
      name: 'Max deflection',
      symbol: 'δ',
      equation: '∬M dz dz / (E·Ix), at depth z',
      terms: {
        E: [wall.steelModulus, 'stress'],
        Ix: [section.Ix * pileCountOf(wall), 'inertia'],
        z: [curve.peak.depth, 'length'],
      },
      value: flexibility * Math.abs(curve.peak.value),
      dimension: 'size',
      source: basis,
    },
  ];
  if (isEnvelope) return steps;
  const turning = (loads: typeof pile.loads) =>
    momentAbout(
      loads.flatMap((load) => clip(load.diagram, 0, depth)),
      depth,
    );
  const driving = turning(pile.loads.filter((load) => load.name !== 'Passive'));
  steps.splice(
    -1,
    0,
    {
      ...statics,
      name: 'Max moment',
      symbol: 'Mmax',
      equation: '|MD − MR| of the forces above depth z, where the shear changes sign',
      terms: { MD: [driving, 'moment'], MR: [driving - value, 'moment'], z: [depth, 'length'] },
      value: Math.abs(value),
      dimension: 'moment',
    },
    {
      ...statics,
      name: 'Max shear',
      symbol: 'Vmax',
      equation: '|ΣF| of the forces above depth z',
      terms: { z: [pile.maxShear.depth, 'length'] },
      value: Math.abs(pile.maxShear.value),
      dimension: 'force',
    },
  );
  return steps;
}

export function describeForces(wall: Wall, trial: Trial, report: Report): void {
  const { maxMoment, maxShear, pile, restraint, supportLoads } = trial.analysis;
  report.result('Max moment', Math.abs(maxMoment.value), 'moment');
  report.result('Max moment depth', maxMoment.depth, 'length');
  report.result('Max shear', Math.abs(maxShear.value), 'force');
  report.result('Max shear depth', maxShear.depth, 'length');
  report.result('Moment at excavation', Math.abs(pile.beam.momentAt(wall.height)), 'moment');
  wall.supports.forEach(({ depth }, i) => {
    report.result(`Support ${i + 1} horizontal load`, supportLoads[i]!, 'force');
    report.result(`Support ${i + 1} moment`, Math.abs(pile.beam.momentAt(depth)), 'moment');
  });
  const { peak } = pile.elasticCurve(restraint);
  const basis = trial.analysis.deflectionBasis ?? deflectionBasis(restraint, report);
  report.result('Max deflection', trial.flexibility * Math.abs(peak.value), 'size');
  report.result('Max deflection depth', peak.depth, 'length');
  report.result('Deflection basis', basis);
  report.result('Force residual', pile.beam.shearAt(pile.tip), 'force');
  report.result('Moment residual', pile.beam.momentAt(pile.tip), 'moment');
  report.explain(() => forceSteps(wall, trial, basis));
}
