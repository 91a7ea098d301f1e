/** What a p-y analysis reports about its ground, alone or inside a design. */
import { NoSolutionError } from '../../model/errors';
import type { Report } from '../../model/report';
import type { Dimension } from '../../model/units';
import { isClay, isRock, type PyGround, type PyLayer, usesK } from './layers';
import {
  LONGEST_EMBEDMENT,
  type PyPile,
  type PySolution,
  shortestStableEmbedment,
  solvePile,
} from './pile';

const CURVE_SOURCE = 'FHWA GEC 9 (2018), Appendix A';

function warnOfRange({ row, model, qu, rqd }: PyLayer, slope: number, report: Report): void {
  const name = `layer ${row + 1}`;
  const stress = (psi: number) => report.show(psi, 'stress');
  if (model === 'Weak rock' && (qu < 72.5 || qu > 1000)) {
    report.warn(
      `qu of ${name} is ${stress(qu)}; Weak rock is meant for ${stress(72.5)} to ${stress(1000)}.`,
    );
  }
  if (model === 'Strong rock' && qu < 1000) {
    report.warn(`qu of ${name} is ${stress(qu)}; Strong rock is meant for over ${stress(1000)}.`);
  }
  if (model === 'Weak rock' && rqd === 0) {
    report.warn(`RQD of ${name} is taken as 0, which gives Weak rock its greatest resistance.`);
  }
  if (slope > 0 && (isRock(model) || model === 'User')) {
    report.warn(`The front slope does not reduce the ${model} curve of ${name}; allow for it.`);
  }
}

/** The model and parameters of each layer that the pile reaches, whether given or taken by default. */
export function reportLayers(ground: PyGround, pile: PyPile, report: Report): void {
  const rows = new Set<number>();
  for (const { layer, equivalentTop } of pile.shaft.layers) {
    if (layer.top >= pile.embedment) break;
    // The water table can split a row in two, which then differ only in k.
    const isRepeat = rows.has(layer.row);
    rows.add(layer.row);
    const add = (name: string, value: number | string, dimension: Dimension, equation: string) => {
      const label = `Layer ${layer.row + 1} ${name}${isRepeat ? ' below water' : ''}`;
      report.result(label, value, dimension);
      report.explain(() => ({
        name: label,
        symbol: name,
        equation,
        value,
        dimension,
        source: CURVE_SOURCE,
      }));
    };
    if (!isRepeat) add('model', layer.model, 'none', 'as given, or from qu, φ and c');
    if (usesK(layer.model)) add('k', layer.k, 'subgradeModulus', 'as given, or from φ or c');
    if (isRepeat) continue;
    if (isClay(layer.model)) add('e50', layer.e50, 'none', 'as given, or from c');
    if (layer.model === 'Weak rock') add('krm', layer.krm, 'none', 'as given, or 0.0005');
    if (equivalentTop !== layer.top) {
      add('equivalent depth', equivalentTop, 'length', '∫pu of its own soil = ∫pu of those above');
    }
    warnOfRange(layer, ground.slope, report);
  }
}

export function warnOfSoftening(solution: PySolution, report: Report): void {
  if (!solution.isPastPeak()) return;
  report.warn(
    'Some of the soil is past the peak of its p-y curve. The pile can fail suddenly, at less load than its peak strength suggests.',
  );
}

/** Says how long a pile that cannot stand would have to be. */
export function instabilityOf(pile: PyPile, report: Report): string {
  const shortest = shortestStableEmbedment(pile);
  const remedy =
    shortest === undefined
      ? `No embedment up to ${report.show(LONGEST_EMBEDMENT, 'length')} holds this load`
      : `It needs more than ${report.show(shortest, 'length')}`;
  return `The pile is unstable: at an embedment of ${report.show(pile.embedment, 'length')} the ground cannot hold it. ${remedy}.`;
}

export function solveStablePile(pile: PyPile, report: Report): PySolution {
  const solution = solvePile(pile);
  if (!solution) throw new NoSolutionError(instabilityOf(pile, report));
  return solution;
}

/** One pile under one load. Depths run from the head. */
export function reportPile(ground: PyGround, pile: PyPile, report: Report): PySolution {
  const solution = solveStablePile(pile, report);
  const [moment, shear] = [solution.peakMoment(), solution.peakShear()];
  report.result('Head deflection', solution.headDeflection, 'size');
  report.result('Max moment', Math.abs(moment.value), 'moment');
  report.result('Max shear', Math.abs(shear.value), 'force');
  report.result('Max moment depth', moment.depth, 'length');
  report.result('Max shear depth', shear.depth, 'length');
  report.result('Grade deflection', solution.deflectionAt(pile.height), 'size');
  report.result('Tip deflection', solution.deflectionAt(solution.length), 'size');
  report.result('Moment at grade', solution.beam.momentAt(pile.height), 'moment');
  report.result('Shear at grade', solution.beam.shearAt(pile.height), 'force');
  const factor = solution.collapseFactor();
  report.result('Collapse load factor', Number.isFinite(factor) ? factor : 'no load');
  report.result('Force residual', solution.beam.shearAt(solution.length), 'force');
  report.result('Moment residual', solution.beam.momentAt(solution.length), 'moment');
  reportLayers(ground, pile, report);
  warnOfSoftening(solution, report);
  const rock = solution.strongRockDeflection();
  if (rock && rock.demand > rock.capacity) {
    report.fail('Strong rock fractures, so the result is outside the model');
    report.warn(
      `Strong rock deflects ${report.show(rock.demand, 'size')} and fractures at ${report.show(rock.capacity, 'size')}. These results keep its full resistance; do not design with them.`,
    );
  }
  if (Math.abs(solution.headDeflection) > 1.2 * solution.length) {
    report.fail('The head moves more than a tenth of the pile length');
  }
  return solution;
}
