/** Reports a limit-equilibrium solution, and its safety at the length that the pile is built to. */
import type { Report, Step } from '../../model/report';
import type { Wall } from '../../model/wall';
import { isGiven } from '../../soil/fluid-pressures';
import type { Ground } from '../../soil/ground';
import { stressAt } from '../../soil/strata';
import { type Diagram, indexAt, intensityAt, resultant } from '../../statics/diagram';
import { FINAL_EMBEDMENT } from '../forces';
import { warnAboutSolution } from './cautions';
import { type Loading, netLoad } from './loading';
import type { Equilibrium } from './procedure';

const CALTRANS = 'Caltrans Trenching and Shoring Manual, chapter 10';

/** The widths just below the excavation, and in the steps those of each soil down to the tip. */
function describeWidths(
  wall: Wall,
  ground: Ground,
  { loading, procedure, pile: { tip } }: Equilibrium,
  report: Report,
): void {
  const widths = loading.widths[0]!;
  report.result('Passive width', widths.passive, 'length');
  report.result('Active width', widths.active, 'length');
  report.result('Arching factor', widths.passive / wall.spacing);
  report.result('Ignored depth', loading.ignoredDepth, 'length');
  const hasUniform = (loading.rules.uniformPassive?.[0] ?? 0) > 0;
  report.explain(() =>
    ground.embedded.flatMap(({ slice, kp }, i): Step[] => {
      if (slice.top >= tip) return [];
      const [top, bottom] = [
        Math.max(slice.top, loading.excavation + loading.ignoredDepth),
        Math.min(slice.bottom, tip),
      ];
      const layer = `Layer ${slice.strength.index + 1}`;
      const width = loading.widths[i]!.passive;
      const { isWeighed, passiveLimit } = slice.strength;
      const isLimited = passiveLimit < Infinity;
      const widthStep: Step = {
        name: i === 0 ? 'Passive width' : `Passive width, ${layer.toLowerCase()}`,
        symbol: 'd1',
        equation: wall.passiveWidth ? 'as typed' : 'min(N·b, S)',
        terms: wall.passiveWidth
          ? undefined
          : {
              N: [loading.widths[i]!.capability, 'none'],
              b: [loading.pileWidth, 'length'],
              S: [wall.spacing, 'length'],
            },
        value: width,
        dimension: 'length',
        source: loading.rules.capability
          ? procedure.source
          : isGiven(slice.strength.passiveFluid)
            ? 'Soils report'
            : `${CALTRANS}, Table 10-1`,
      };
      const isRepeat = i > 0 && loading.widths[i - 1]!.passive === width;
      const own = isWeighed ? `Kp·σv′ + 2c·√Kp${hasUniform ? ' + w1' : ''}` : 'ΣGp·Δz';
      const gradient = [kp * slice.inFront.weight, 'unitWeight'] as const;
      const loads = (top < bottom ? [top, bottom] : []).map((depth): Step => ({
        name: `${layer} passive load at ${report.show(depth, 'length')}`,
        symbol: 'wp',
        equation: `${isLimited ? `min(${own}, pmax)` : `(${own})`}·d1 / Fp`,
        terms: {
          ...(isWeighed
            ? {
                Kp: [kp, 'none'],
                'σv′': [stressAt(slice, 'inFront', depth) - loading.lostStress, 'pressure'],
                c: [slice.strength.passiveCohesion, 'pressure'],
              }
            : { Gp: gradient, z: [depth - loading.excavation, 'length'] }),
          ...(isLimited && { pmax: [passiveLimit, 'pressure'] }),
          ...(hasUniform && { w1: [wall.uniformPassive, 'pressure'] }),
          d1: [width, 'length'],
          Fp: [wall.kpFactor, 'none'],
        },
        value: Math.abs(intensityAt(loading.passive, depth, depth === top ? 'below' : 'above')),
        dimension: 'lineLoad',
        source: isWeighed ? 'Rankine and Bell' : 'Soils report',
      }));
      return isRepeat ? loads : [widthStep, ...loads];
    }),
  );
  report.explain(() => [
    {
      name: 'Active width',
      symbol: 'd2',
      equation: wall.activeWidth ? 'as typed' : 'the passive width',
      value: widths.active,
      dimension: 'length',
      source: wall.activeWidth ? 'Input' : CALTRANS,
    },
    {
      name: 'Arching factor',
      symbol: 'f',
      equation: 'd1 / S',
      terms: { d1: [widths.passive, 'length'], S: [wall.spacing, 'length'] },
      value: widths.passive / wall.spacing,
      dimension: 'none',
      source: CALTRANS,
    },
  ]);
}

/** The first layer below the theoretical tip that resists less than the soil at that tip does. */
function weakerLayerReached(
  ground: Ground,
  loading: Loading,
  from: number,
  to: number,
): number | undefined {
  const net = netLoad(loading);
  const slices = ground.embedded.map((soil) => soil.slice);
  const start = slices[indexAt(slices, from)]!;
  const atTip = net.loadAt(from, 'above');
  return slices.find(
    ({ top, strength }) =>
      top > start.top && top < to && strength !== start.strength && net.loadAt(top) > 0.99 * atTip,
  )?.strength.index;
}

function describeBuiltLength(
  ground: Ground,
  solved: Equilibrium,
  embedment: number,
  report: Report,
): void {
  const { loading, procedure, pile } = solved;
  const builtTip = loading.excavation + embedment;
  const factor = solved.toeAt(embedment)?.factor;
  report.result('Moment factor at tip', factor ?? 'over 1000');
  report.explain(() => ({
    name: 'Moment factor at tip',
    symbol: 'F',
    equation:
      'the divisor of all passive pressure at which a pile of the design embedment just balances',
    terms: { D: [embedment, 'length'] },
    value: factor ?? 'over 1000',
    dimension: 'none',
    source: procedure.source,
  }));
  const weaker = weakerLayerReached(ground, loading, pile.tip, builtTip);
  if (factor !== undefined && weaker !== undefined) {
    report.warn(
      `The design embedment reaches layer ${weaker + 1}, which is weaker than the soil at the theoretical tip, ` +
        `so the added length gives less safety than it seems to. The moment factor there is ${factor.toFixed(2)}.`,
    );
  }
}

function embedmentSteps(wall: Wall, solved: Equilibrium): Step[] {
  const { pile, procedure, loading } = solved;
  const { source, extension = 1 } = procedure;
  const balanced = pile.tip - loading.excavation;
  const pivot = wall.supports[0]?.depth ?? pile.tip;
  const forces = pile.forces();
  const moments = forces.map(
    ({ force, depth }) =>
      force * Math.abs(depth - pivot) * (wall.supports[0] && depth < pivot ? -1 : 1),
  );
  const sum = (sign: number) =>
    moments.reduce((total, moment) => total + Math.max(0, sign * moment), 0);
  const about = procedure.pivotName ?? (wall.supports[0] ? 'the support' : 'the toe');
  const length = { dimension: 'length', source } as const;
  const steps: Step[] = [
    {
      ...length,
      name: extension === 1 ? 'Theoretical embedment' : 'Pivot depth',
      symbol: extension === 1 ? 'D' : 'D0',
      equation: `the least depth at which MD = MR about ${about}${procedure.toe === 'reversal' && !wall.supports[0] ? ', with ΣF = 0' : ''}`,
      terms: { MD: [sum(1), 'moment'], MR: [sum(-1), 'moment'] },
      value: balanced,
    },
  ];
  if (extension !== 1) {
    steps.push({
      ...length,
      name: 'Theoretical embedment',
      symbol: 'D',
      equation: `${extension}·D0`,
      terms: { D0: [balanced, 'length'] },
      value: solved.theoreticalEmbedment,
    });
  }
  const [factored, meaning] =
    wall.momentFactor > 1
      ? ['Dm', ', where Dm balances with the passive pressure over Fm']
      : ['D', ''];

  steps.push({
    ...length,
    name: FINAL_EMBEDMENT,
    symbol: 'Df',
    equation: `Fd·${factored}${meaning}`,
    terms: {
      Fd: [solved.embedmentFactor, 'none'],
      [factored]: [solved.factoredEmbedment, 'length'],
      ...(wall.momentFactor > 1 && { Fm: [wall.momentFactor, 'none'] }),
    },
    value: solved.requiredEmbedment,
  });
  return steps;
}

function describeReversal(reversal: Diagram, tip: number, source: string, report: Report): void {
  const value = tip - reversal[0]!.top;
  report.result('Reversal height', value, 'length');
  report.explain(() => ({
    name: 'Reversal height',
    symbol: 'Z',
    equation:
      reversal.length === 1
        ? '2·Q / Δ'
        : 'the height of the triangle of area Q, each soil with its own Δ',
    terms: {
      Q: [resultant(reversal), 'force'],
      Δ: [intensityAt(reversal, tip, 'above'), 'lineLoad'],
    },
    value,
    dimension: 'length',
    source,
  }));
}

export function describeEquilibrium(
  wall: Wall,
  ground: Ground,
  solved: Equilibrium,
  embedment: number,
  report: Report,
): void {
  const { pile, loading, procedure } = solved;
  report.result('Embedment factor', solved.embedmentFactor);
  report.result('Moment factor', wall.momentFactor);
  report.result('Kp factor', wall.kpFactor);
  report.result('Cohesion factor', wall.cohesionFactor);
  if (procedure.extension) report.result('Pivot depth', pile.tip - loading.excavation, 'length');
  const reversal = pile.loads.find((load) => load.name === 'Toe reversal')?.diagram;
  if (reversal) describeReversal(reversal, pile.tip, procedure.source, report);
  describeWidths(wall, ground, solved, report);
  report.explain(() => embedmentSteps(wall, solved));
  describeBuiltLength(ground, solved, embedment, report);
  warnAboutSolution(wall, ground, solved, report);
}
