/** Chouery, "Adjacent Pile Soldier Piles Derivation". His quartic is the toe reversal, expanded. */
import type { Report, Step } from '../../model/report';
import type { Wall } from '../../model/wall';
import { cohesiveWidthFactor, granularWidthFactor } from '../../soil/adjacent-piles';
import type { EmbeddedSlice, Ground } from '../../soil/ground';
import { stressAt } from '../../soil/strata';
import { indexAt } from '../../statics/diagram';
import { bracketedRoot, firstDescent, quadraticRoots } from '../../statics/roots';
import type { Solver } from '../forces';
import { type Condition, triangularReversal, withReversal } from './conditions';
import { noEmbedment } from './failures';
import { explainFailure, resultantsAt, solveEquilibrium } from './limit-equilibrium';
import { type Loading, type LoadingRules, pileLoading } from './loading';
import type { Equilibrium } from './procedure';

const source = 'Chouery, Adjacent Pile Soldier Piles Derivation';

/** The shear and moment left at a tip by the net pressure, and the condition that they must meet. */
interface Toe {
  tip: number;
  shear: number;
  moment: number;
  condition: Condition;
}

/**
 * How far the moment M, or the shear P, at cut B-B can grow before a pile reaching `lever` below
 * that cut just balances: (M + ΔM)/M and (P + ΔP)/P. The shear factor is 0 if none balances it.
 */
function safetyFactors(
  { tip, shear, moment, condition }: Toe,
  lever: number,
  P: number,
  M: number,
) {
  const withShear = (added: number) => condition(tip, shear + added, moment + added * lever);
  const most = Math.max(-shear, -moment / lever, 0) + P;
  return {
    overturning: 1 - condition(tip, shear, moment) / M,
    shear: withShear(-P) >= 0 ? 0 : 1 + bracketedRoot(withShear, -P, most) / P,
  };
}

/** The terms of the quartic, below cut B-B, in any consistent units. */
export interface QuarticTerms {
  P: number;
  M: number;
  Pf: number;
  Pb: number;
  wf: number;
  wb: number;
}

function quarticToe({ P, M, Pf, Pb, wf, wb }: QuarticTerms, D: number): Toe {
  return {
    tip: D,
    shear: P - wf * D - (Pf * D ** 2) / 2,
    moment: M + P * D - (wf * D ** 2) / 2 - (Pf * D ** 3) / 6,
    condition: withReversal(triangularReversal(() => wf + wb + (Pf + Pb) * D)),
  };
}

const unresisted = ({ tip, shear, moment, condition }: Toe) => condition(tip, shear, moment);

/** The physical root D of the quartic. */
export function quarticRoot(terms: QuarticTerms): number {
  const zeroShear = quadraticRoots(-terms.Pf / 2, -terms.wf, terms.P).find((depth) => depth > 0);
  const root =
    zeroShear && firstDescent((D) => unresisted(quarticToe(terms, D)), [zeroShear], zeroShear);
  if (!root) throw noEmbedment();
  return root;
}

export function quarticFactors(terms: QuarticTerms, chosenDepth: number) {
  return safetyFactors(quarticToe(terms, chosenDepth), chosenDepth, terms.P, terms.M);
}

function toeAt(loading: Loading, tip: number): Toe {
  const { driving, passive } = resultantsAt(loading, tip);
  return {
    tip,
    shear: driving.shear + passive.shear,
    moment: driving.moment + passive.moment,
    condition: withReversal(loading.reversal(1)),
  };
}

/** Chouery's p2·z, less by the soil's buoyancy as he says, and by an earthquake as Kp is. */
function ownPassiveBehind(wall: Wall, { embedded }: Ground): LoadingRules['passiveBehind'] {
  const { passiveGradientBehind: gradient } = wall;
  if (gradient === undefined) return undefined;
  const slices = embedded.map(({ slice }) => slice);
  return (tip, { slice: { strength } }) => {
    const effective = stressAt(slices[indexAt(slices, tip)]!, 'behind', tip);
    const water = wall.waterUnitWeight * Math.max(0, tip - wall.waterBehind);
    const shaken = strength.isClay ? 1 : strength.seismicPassiveRatio();
    return (shaken * gradient * tip * effective) / (effective + water);
  };
}

/** The loading with N taken for a passive wedge that reaches `tip`. */
function loadingTo(wall: Wall, ground: Ground, pileWidth: number, tip: number): Loading {
  const wedge = Math.max(1e-9, tip - ground.retained.height - (wall.ignoredDepth ?? 0));
  const capability = ({ slice: { strength, inFront } }: EmbeddedSlice) =>
    strength.isClay
      ? cohesiveWidthFactor(strength.cohesion, inFront.weight, wedge, pileWidth)
      : granularWidthFactor(
          strength.phi,
          wedge,
          pileWidth,
          wall.widthRule === 'Chouery old' ? 'old' : 'new',
        );
  return pileLoading(wall, ground, pileWidth, {
    capability: wall.widthRule === 'Arching' ? undefined : capability,
    losesOverburden: true,
    uniformPassive: [wall.uniformPassive, wall.uniformPassiveBehind],
    passiveBehind: ownPassiveBehind(wall, ground),
    reversalReplacesSurcharge: true,
    widensInClay: true,
  });
}

/** N grows with the depth and the depth shrinks with N, so the two are found together. */
function consistentLoading(wall: Wall, ground: Ground, pileWidth: number): Loading {
  const { height } = ground.retained;
  const first = loadingTo(wall, ground, pileWidth, height);
  if (wall.passiveWidth || wall.archingCapability || wall.widthRule === 'Arching') return first;
  const boundaries = ground.embedded.map((soil) => soil.slice.top);
  const residual = (tip: number) => unresisted(toeAt(loadingTo(wall, ground, pileWidth, tip), tip));
  const tip = firstDescent(residual, boundaries, height / 2, first.limit);
  if (tip === undefined) throw explainFailure(wall, ground, first, 1);
  return loadingTo(wall, ground, pileWidth, tip);
}

function describeCut(solved: Equilibrium, embedment: number, report: Report): void {
  const { pile, loading } = solved;
  const { pileWidth } = loading;
  const passiveTop = loading.excavation + loading.ignoredDepth;
  const cut = pile.zeroLoadDepth(passiveTop);
  const [P, M] = [pile.beam.shearAt(cut), pile.beam.momentAt(cut)];
  const add = (step: Omit<Step, 'source'>) => {
    report.result(step.name, step.value, step.dimension);
    report.explain(() => ({ ...step, source }));
  };
  const { passive } = loading.widths[0]!;
  const zB = [cut, 'length'] as const;
  add({
    name: 'Width factor N',
    symbol: 'N′',
    equation: 'd1 / b, which is less than N where the spacing limits d1',
    terms: { d1: [passive, 'length'], b: [pileWidth, 'length'] },
    value: passive / pileWidth,
    dimension: 'none',
  });
  report.result('Chouery case', cut > passiveTop ? 1 : 2);
  add({
    name: 'Chouery y',
    symbol: 'y',
    equation: 'zB − H − v, where cut B-B, at depth zB, is the first point with no net driving load',
    terms: { zB, H: [loading.excavation, 'length'], v: [loading.ignoredDepth, 'length'] },
    value: cut - passiveTop,
    dimension: 'length',
  });
  add({
    name: 'Chouery Vmax',
    symbol: 'P',
    equation: 'ΣF of the forces above cut B-B',
    terms: { zB },
    value: P,
    dimension: 'force',
  });
  add({
    name: 'Chouery M',
    symbol: 'M',
    equation: 'ΣM of the forces above cut B-B, about that cut',
    terms: { zB },
    value: M,
    dimension: 'moment',
  });
  add({
    name: 'Chouery D',
    symbol: 'D',
    equation: 'zt − zB, where the theoretical tip, at depth zt, gives ΣF = 0 and ΣM = 0',
    terms: { zt: [pile.tip, 'length'], zB },
    value: pile.tip - cut,
    dimension: 'length',
  });
  const tip = loading.excavation + embedment;
  if (tip <= cut || P <= 0 || M <= 0) return;
  const factors = safetyFactors(toeAt(loading, tip), tip - cut, P, M);
  report.result('Overturning factor', factors.overturning);
  report.result('Shear factor', factors.shear);
  const terms = { P: [P, 'force'], M: [M, 'moment'], D0: [tip - cut, 'length'] } as const;
  const factor = { terms, dimension: 'none', source } as const;
  report.explain(() => [
    {
      ...factor,
      name: 'Overturning factor',
      symbol: 'SFot',
      equation: '(M + ΔM) / M, where ΔM at B-B balances at D0',
      value: factors.overturning,
    },
    {
      ...factor,
      name: 'Shear factor',
      symbol: 'SFv',
      equation: '(P + ΔP) / P, where ΔP at B-B balances at D0',
      value: factors.shear,
    },
  ]);
}

export const chouery: Solver = ({ wall, ground }, pileWidth) => {
  const loading = consistentLoading(wall, ground, pileWidth);
  const solved = solveEquilibrium(wall, ground, loading, { toe: 'reversal', source });
  return {
    ...solved,
    describeToe(report, embedment) {
      solved.describeToe(report, embedment);
      describeCut(solved, embedment, report);
    },
  };
};
