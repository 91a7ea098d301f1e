/** What a design reports of its springs and of how far they let it move, whatever sized the pile. */
import type { WallMovement } from '../../checks/settlement';
import type { Section } from '../../members/sections';
import { restCoefficient, type Estimate } from '../../methods/springs/soil';
import { PartReport } from '../../model/part-report';
import type { Report, Step } from '../../model/report';
import type { Dimension } from '../../model/units';
import {
  deflectionOf,
  greatestBy,
  isEstimate,
  type PlacedPile,
  type SolvedStep,
  type SpringModel,
} from './model';

export const SPRINGS = 'Staged beam on elasto-plastic springs';
export const DEFLECTION_BASIS =
  'Pile, soil and supports on elasto-plastic springs, through every stage';

/** A pile that is settled on, with its estimate again at half and at double the spring modulus. */
export interface MovedPile {
  model: SpringModel;
  section: Section;
  pile: PlacedPile;
  estimate: readonly SolvedStep[];
  varied: { half: readonly SolvedStep[]; double: readonly SolvedStep[] };
}

export function movedPile(
  model: SpringModel,
  section: Section,
  pile: PlacedPile,
  estimate: readonly SolvedStep[],
): MovedPile {
  const at = (factor: number) => model.solve(pile, section, isEstimate, factor);
  return { model, section, pile, estimate, varied: { half: at(0.5), double: at(2) } };
}

/** The greatest of something at each stage, as the terms of a step. */
export function termsByStage<Each extends Pick<SolvedStep, 'step'>>(
  steps: readonly Each[],
  dimension: Dimension,
  of: (step: Each) => number,
  pick = Math.max,
): Step['terms'] {
  const terms: Record<string, [number, Dimension]> = {};
  for (const each of steps) {
    const [name, value] = [`stage ${each.step.stage}`, of(each)];
    if (Number.isFinite(value)) terms[name] = [pick(value, terms[name]?.[0] ?? value), dimension];
  }
  return terms;
}

/** The values that the springs were given, each with its source, and the stages. */
export function describeSprings({ model, section, pile }: MovedPile, report: Report): void {
  const describe = (
    owner: string,
    label: string,
    symbol: string,
    dimension: Dimension,
    estimate: Estimate,
  ) => {
    const { value, source, equation, terms } = estimate;
    new PartReport(report, owner).value(label, value, dimension, source, () => ({
      symbol,
      equation,
      terms,
    }));
  };
  for (const strength of model.layersOf(pile)) {
    const layer = `Layer ${strength.index + 1}`;
    describe(layer, 'K0', 'K0', 'none', restCoefficient(model.wall, strength));
    describe(layer, 'spring modulus', 'ks', 'subgradeModulus', model.modulusOf(strength, section));
  }
  model.stressing.forEach(({ lockOff, stiffness }, i) => {
    describe(`Support ${i + 1}`, 'lock-off', 'P', 'force', lockOff);
    describe(`Support ${i + 1}`, 'stiffness', 'ka', 'stiffness', stiffness);
  });
}

/** @param label Of the greatest deflection. */
export function describeDeflection(
  { estimate, varied }: MovedPile,
  label: string,
  report: Report,
): void {
  const part = new PartReport(report);
  const inches = ({ deflection }: SolvedStep) => 12 * Math.abs(deflection.value);
  const most = greatestBy(estimate, inches);
  const working = (steps: readonly SolvedStep[], equation: string) => () => ({
    symbol: 'δ',
    equation,
    terms: termsByStage(steps, 'size', inches),
  });
  part.value(label, inches(most), 'size', SPRINGS, working(estimate, 'the greatest of the stages'));
  report.result(`${label} depth`, most.deflection.depth, 'length');
  report.result(`${label} stage`, `${most.step.stage}: ${most.step.action}`);
  for (const [name, steps] of Object.entries(varied)) {
    const equation = `the same, with every spring modulus at ${name} its value`;
    part.value(
      `${label} at ${name} modulus`,
      deflectionOf(steps),
      'size',
      SPRINGS,
      working(steps, equation),
    );
  }
}

/** in·ft: the area of the outward deflection. */
function sweptArea({ mesh }: PlacedPile, { state: { deflection } }: SolvedStep): number {
  return mesh.elements.reduce(
    (sum, { top, bottom, point }) =>
      sum + 6 * (bottom - top) * Math.max(0, deflection[point]! + deflection[point + 1]!),
    0,
  );
}

export function movementOf({ pile, estimate, varied }: MovedPile): WallMovement {
  const head = pile.mesh.marks.get(0)!;
  const outwardOf = ({ state }: SolvedStep) =>
    12 * state.deflection.subarray(head).reduce((a, b) => Math.max(a, b), 0);
  const most = greatestBy(estimate, outwardOf);
  const leaning = ({ state }: SolvedStep) =>
    (12 * Math.max(0, state.deflection[head]!) * pile.mesh.tip) / 2;
  const [first] = estimate;
  const isFirstFree = !first!.step.inPlace.includes(true);
  return {
    outward: outwardOf(most),
    softer: deflectionOf(varied.half),
    cantileverArea: Math.max(leaning(most), isFirstFree ? sweptArea(pile, first!) : 0),
    bulgeArea: Math.max(0, sweptArea(pile, most) - leaning(most)),
  };
}
