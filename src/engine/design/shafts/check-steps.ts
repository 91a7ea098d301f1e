/** The working of each check. */
import { lateralBuckling, localBuckling, shearResistance } from '../../members/aashto';
import { steelOf } from '../../members/steel/pile';
import { COMPRESSION_PHI, coverFor, DEAD_FACTOR } from '../../methods/ohio/rules';
import type { Site } from '../../methods/ohio/site';
import type { Step } from '../../model/report';
import { CHECKS, type Trial } from './trial';
import { deadLoadOf } from '../../model/inputs/permanent';

type Working = [symbol: string, equation: string, terms: Step['terms']];

export function checkSteps({ wall }: Site, { section, hole, checks }: Trial): Step[] {
  const steel = steelOf(wall);
  const Fy = [steel.Fy, 'stress'] as const;
  const Sx = [section.Sx, 'sectionModulus'] as const;
  const local = localBuckling(section, steel);
  const lateral = lateralBuckling(section, steel, 12 * wall.height);
  const { C, D } = shearResistance(section, steel);
  const size = (inches: number) => [inches, 'size'] as const;
  const localStress =
    local.slenderness <= local.compact
      ? 'Fy'
      : local.slenderness <= local.noncompact
        ? 'Fy·(1 − 0.3·(λ − λp)/(λr − λp))'
        : '0.315·E/λ²';
  const lateralStress =
    12 * wall.height <= lateral.Lp
      ? 'Fy'
      : 12 * wall.height <= lateral.Lr
        ? 'Fy·(1 − 0.3·(Lb − Lp)/(Lr − Lp))'
        : 'π²·E/(Lb/rt)²';
  const workings: Record<string, Working> = {
    [CHECKS.deflection]: ['δ/δa', 'Service I head deflection over its limit', {}],
    [CHECKS.bending]: ['Mu/Mr', 'Mu/(Fy·Sx), braced by the concrete', { Fy, Sx }],
    [CHECKS.localBuckling]: [
      'Mu/Mr',
      `Mu/(Fnc·Sx) at grade; Fnc = ${localStress}`,
      {
        Fy,
        λ: [local.slenderness, 'none'],
        λp: [local.compact, 'none'],
        λr: [local.noncompact, 'none'],
        Fnc: [local.stress, 'stress'],
        Sx,
      },
    ],
    [CHECKS.lateralBuckling]: [
      'Mu/Mr',
      `Mu/(Fnc·Sx) at grade; Fnc = ${lateralStress}`,
      {
        Fy,
        rt: size(lateral.rt),
        Lb: size(12 * wall.height),
        Lp: size(lateral.Lp),
        Lr: size(lateral.Lr),
        Fnc: [lateral.stress, 'stress'],
        Sx,
      },
    ],
    [CHECKS.shear]: [
      'Vu/Vr',
      'Vu/(C·0.58·Fy·D·tw)',
      { C: [C, 'none'], Fy, D: size(D), tw: size(section.tw) },
    ],
    [CHECKS.interaction]: [
      'R/1',
      `Pu/Pr with the bending ratio, as in AISC 360 H1; Pu = ${DEAD_FACTOR}·W, Pr = ${COMPRESSION_PHI}·Pn`,
      { W: [deadLoadOf(wall), 'force'] },
    ],
    [CHECKS.cover]: [
      'bmin/b',
      '(√(d² + bf²) + 2·cover)/b',
      { d: size(section.d), bf: size(section.bf), cover: size(coverFor(hole.diameter)) },
    ],
    [CHECKS.leastEmbedment]: ['Dmin/D', 'the least embedment over that provided', {}],
    [CHECKS.overturningDeflection]: ['δu/δmax', 'Strength I head deflection over its limit', {}],
    [CHECKS.overturningMoment]: ['Dm/D', 'the embedment for equilibrium over that provided', {}],
    [CHECKS.rock]: ['y/yf', 'Strength I deflection in strong rock over yf = 0.0024·b', {}],
  };
  return checks.map(({ name, demand, capacity, dimension, source }) => {
    const [symbol, equation, terms] = workings[name]!;
    const [over, under] = symbol.split('/') as [string, string];
    return {
      name,
      symbol,
      equation,
      terms: { ...terms, [over]: [demand, dimension], [under]: [capacity, dimension] },
      value: demand / capacity,
      dimension: 'none',
      source,
    };
  });
}
