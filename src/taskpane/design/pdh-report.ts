/** The results of the original PDH G112 sheet, under the labels that a full design uses. */
import { calculatePdh, type PdhInputs } from '../../engine/design/pdh-calculation';
import type { Solution } from '../../engine/design/result';
import type { ProfilePoint } from '../../engine/model/pile';
import { Report, type Step } from '../../engine/model/report';
import type { Dimension } from '../../engine/model/units';
import { Beam } from '../../engine/statics/beam';

const source = 'PDH Course G112, Example 3';

export function reportPdh(inputs: PdhInputs, section: string): Solution {
  const { H, B, Ge, Fd, Fy, Sf, Es, Ix, Zx, Dmax, Fw, FyPlate } = inputs;
  const found = calculatePdh(inputs);
  const { Ga, Gp, Dp, Y, X, Mmax, Zxmin, fixedAt, deflection, laggingMoment } = found;
  const beam = new Beam(found.load);
  const report = new Report('US');

  const given: Record<string, readonly [number, Dimension]> = {
    H: [H, 'length'],
    B: [B, 'length'],
    Ge: [Ge, 'pressure'],
    Gs: [inputs.Gs, 'unitWeight'],
    Ca: [Ga / inputs.Gs, 'none'],
    Gsp: [inputs.GsPassive, 'unitWeight'],
    Afp: [inputs.AfPassive, 'angle'],
    Bf: [inputs.Bf, 'size'],
    Fd: [Fd, 'none'],
    Fy: [Fy, 'stress'],
    Sf: [Sf, 'none'],
    Es: [Es, 'stress'],
    Ix: [Ix, 'inertia'],
    Fw: [Fw, 'stress'],
    Fyp: [FyPlate, 'stress'],
  };
  /** Each result is a term of those after it. */
  function result(
    name: string,
    symbol: string,
    value: number,
    dimension: Dimension,
    equation: string,
  ) {
    const symbols = (equation.match(/[A-Za-z]+/g) ?? []).filter((term) => term in given);
    const terms = Object.fromEntries(symbols.map((term) => [term, given[term]!]));
    const step: Step = { name, symbol, equation, terms, value, dimension, source };
    given[symbol] = [value, dimension];
    report.result(name, value, dimension);
    report.explain(() => step);
    return step;
  }

  report.result('Method', 'PDH G112 sheet');
  report.result('Section', section);
  result('Active fluid pressure', 'Ga', Ga, 'unitWeight', 'Ca·Gs');
  result('Passive fluid pressure', 'Gp', Gp, 'unitWeight', 'Gsp·(1 + sin Afp)/(1 − sin Afp)');
  result('Passive width', 'Dp', Dp, 'length', '2·Bf');
  result('Surcharge force', 'N', Ge * H * B, 'force', 'Ge·H·B');
  result('Active force', 'P', (Ga * B * H * H) / 2, 'force', 'Ga·B·H²/2');
  result(
    'Theoretical embedment',
    'Y',
    Y,
    'length',
    'root of N·(H/2 + Y) + P·(H/3 + Y) − R·Y/3 + Q·Z/3, where R = Dp·Gp·Y²/2, Q = R − N − P and Z = 2·Q/(Gp·Dp·(H + 2·Y))',
  );
  result('Design embedment', 'Yd', Fd * Y, 'length', 'Fd·Y');
  result('Pile length', 'Lpd', found.designLength, 'length', 'H + Yd');
  result('Depth to zero shear', 'X', X, 'length', '√(2·(N + P)/(Gp·Dp))');
  result('Max moment', 'Mmax', Mmax, 'moment', 'N·(H/2 + X) + P·(H/3 + X) − (N + P)·X/3');
  const modulus = result('Required modulus', 'Zxmin', Zxmin, 'sectionModulus', 'Mmax·Sf/Fy');
  const sway = result(
    'Max deflection',
    'Di',
    deflection,
    'size',
    '∫ moment·z dz/(Es·Ix), from the head to H + 0.7·X',
  );
  result('Lagging moment', 'M', laggingMoment, 'momentPerLength', '(0.75·Ga·H + Ge)·(B − 1 ft)²/8');
  result('Required plate thickness', 'ts', found.plateThickness, 'size', '√(6·M/(0.75·Fyp))');
  result('Required wood thickness', 'tw', found.woodThickness, 'size', '√(6·M/Fw)');
  report.check(
    { name: 'Pile bending', demand: Zxmin, capacity: Zx, dimension: 'sectionModulus', source },
    { name: 'Deflection', demand: deflection, capacity: Dmax, dimension: 'size', source },
  );
  report.explain(() => [
    { ...modulus, name: 'Pile bending' },
    { ...sway, name: 'Deflection' },
  ]);

  const curve = beam.elasticCurve({ fixedAt });
  const point = (depth: number, side: 'above' | 'below'): ProfilePoint => ({
    depth,
    load: beam.loadAt(depth, side),
    shear: beam.shearAt(depth, side),
    moment: beam.momentAt(depth),
    deflection: depth < fixedAt ? (1728 * curve(depth)) / (Es * Ix) : 0,
  });
  function profile(count: number): ProfilePoint[] {
    const even = Array.from({ length: count }, (_, i) => ((H + Y) * i) / count);
    const depths = [...new Set([...even, ...beam.stations(0, H + Y)])].sort((a, b) => a - b);
    return depths.flatMap((depth) => [point(depth, 'above'), point(depth, 'below')]).slice(1, -1);
  }
  const pile = {
    sectionName: section,
    theoreticalEmbedment: Y,
    embedment: Fd * Y,
    maxMoment: Mmax,
    maxShear: Math.abs(beam.peakShear(0, H + Y).value),
    maxDeflection: deflection,
  };
  return { report, pile, supports: [], profile, forces: () => [] };
}
