import { JACK_LENGTH, TESTS } from '../../engine/members/supports/load-test';
import { steelColumn, SUPPORT_YIELD } from '../../engine/members/supports/steel';
import { chooseTendon, readTendon, strengthFor } from '../../engine/members/supports/tendon';
import { waleForces } from '../../engine/members/supports/wale';
import { NON_NEGATIVE, POSITIVE } from '../../engine/model/bounds';
import { InputError } from '../../engine/model/errors';
import { STEEL_MODULUS } from '../../engine/model/inputs/pile';
import { UNBONDED_RULES } from '../../engine/model/inputs/supports';
import type { Check } from '../../engine/model/report';
import { formatQuantity, fromEngine, type UnitSystem } from '../../engine/model/units';
import { TEST_FACTOR } from '../../engine/soil/test-resistance';
import { quote, type Spill } from '../../tables/cells';
import { FIELDS } from '../../tables/fields';
import { isUnset } from '../../tables/reading/value';
import { checksSpill } from '../../tables/spills/results';
import { testSpill } from '../../tables/spills/tieback-test';
import {
  angleArg,
  choiceArg,
  numberArg,
  optionalAngleArg,
  optionalNumberArg,
  quantityArgs,
  unitsArg,
} from '../arguments';
import { inOneSystem } from '../consistent-units';
import { sectionArg } from '../steel-arguments';
import * as tieback from '../../engine/members/supports/tieback';
import * as timber from '../../engine/members/supports/timber';

const ANGLE = FIELDS.supports.angle.bounds;
const LENGTH = FIELDS.supports.length.bounds;
const LOAD = { above: 0, max: 1e9 };

function timberArg(name: string, value: unknown): timber.Timber {
  const size = typeof value === 'string' ? timber.readTimber(value) : undefined;
  if (size) return size;
  throw new InputError(
    `${name} is ${quote(value)}; it must be a timber's actual size, such as "12x12" or "300x300 mm".`,
  );
}

function memberSpill(checks: readonly Check[], units: UnitSystem): Spill {
  const capitalized = checks.map((check) => ({
    ...check,
    name: check.name.replace(/^./, (letter) => letter.toUpperCase()),
  }));
  return checksSpill(capitalized, units);
}

/**
 * Load along a tieback or raker, T / cos(angle) (FHWA GEC 4, Eq. 20).
 * @customfunction
 * @param T Horizontal load on the support.
 * @param angle From the horizontal, in degrees.
 * @example =SHORING.SUPPORT_AXIAL(80888, 22.5) → 87553
 */
export function SUPPORT_AXIAL(T: number, angle: number): number {
  ({ T } = inOneSystem({ T }));
  return tieback.axialLoad(numberArg('T', T, NON_NEGATIVE), angleArg('angle', angle, ANGLE));
}

/**
 * Vertical load that a tieback or raker puts on the wall, T·tan(angle) (FHWA GEC 4, Eq. 21).
 * @customfunction
 * @param T Horizontal load on the support.
 * @param angle From the horizontal, in degrees.
 * @example =SHORING.SUPPORT_VERTICAL(80888, 22.5) → 33505
 */
export function SUPPORT_VERTICAL(T: number, angle: number): number {
  ({ T } = inOneSystem({ T }));
  return tieback.verticalLoad(numberArg('T', T, NON_NEGATIVE), angleArg('angle', angle, ANGLE));
}

/**
 * Unbonded length that takes a tieback past the active wedge (Caltrans Problem 10-3; FHWA GEC 4, 5.3.4).
 * @customfunction
 * @param H Height of the excavation, ft or m.
 * @param a Depth of the tieback, ft or m.
 * @param angle Of the tieback, in degrees below the horizontal.
 * @param phi Friction angle of the retained soil.
 * @param [rule] Strand (default) or Bar, with GEC 4's margin and least length; or Wedge only.
 * @param [units] US (default) or SI.
 * @example =SHORING.TIEBACK_UNBONDED(20, 6, 22.5, 34, "Wedge only") → 6.6
 */
export function TIEBACK_UNBONDED(
  H: number,
  a: number,
  angle: number,
  phi: number,
  rule?: string,
  units?: string,
): number {
  const system = unitsArg(units);
  const read = quantityArgs(system);
  const height = read.required('H', H, 'length', FIELDS.inputs.height.bounds);
  const face = tieback.wedgeAngle(angleArg('phi', phi, FIELDS.layers.phi.bounds));
  const inWedge = tieback.lengthInWedge(
    [{ top: 0, bottom: height, angle: face }],
    read.required('a', a, 'length', { min: 0, below: height }),
    angleArg('angle', angle, ANGLE),
  );
  const chosen = choiceArg('rule', rule, UNBONDED_RULES) ?? 'Strand';
  return fromEngine(tieback.unbondedLength(inWedge, chosen, height), 'length', system);
}

/**
 * Any consistent units will do, but no bond is over 500 psi, or MPa. One that is must be in psf or
 * kPa, and the hole and the load then in ft and lb, or in m and kN.
 */
function refuseMixedUnits(F: unknown, d: unknown, bond: unknown): void {
  if (typeof F !== 'number' || typeof d !== 'number' || typeof bond !== 'number') return;
  const fix = (load: string, hole: string) =>
    `Give all three their units, as in "${F} ${load}", "${d} ${hole}", "${bond} psf".`;
  if (d >= 50 && bond > 10) {
    throw new InputError(`d is ${d}, which looks like mm beside a bond in kPa. Give it in m.`);
  }
  if (d >= 3.5 && bond > 500) {
    throw new InputError(
      `d is ${d}, which looks like inches beside a bond in psf. ${fix('lb', 'in')}`,
    );
  }
  // A bond in kPa is at most about 3,000, but then the hole is under 0.3 m.
  if (d > 0.32 && bond > 500 && F > 0 && F < 1000) {
    throw new InputError(
      `F is ${F}, which looks like kips beside a bond in psf. ${fix('kip', 'ft')}`,
    );
  }
}

const transferArg = (d: number, bond: number) =>
  tieback.loadTransfer(numberArg('d', d, POSITIVE), numberArg('bond', bond, POSITIVE));

/**
 * Bond length of a tieback, FS·F / (π·d·bond) (Caltrans Problem 10-3).
 * @customfunction
 * @param F Load along the tieback.
 * @param d Diameter of the hole, in the unit of the result.
 * @param bond Bond stress between grout and ground.
 * @param [FS] Factor of safety on the bond. Default 2 (FHWA GEC 4, 5.3.6).
 * @example =SHORING.TIEBACK_BOND(87553, 16/12, 600, 1) → 34.8
 */
export function TIEBACK_BOND(F: number, d: number, bond: number, FS?: number): number {
  refuseMixedUnits(F, d, bond);
  ({ F, d, bond } = inOneSystem({ F, d, bond }));
  return tieback.bondLength(
    numberArg('F', F, NON_NEGATIVE),
    transferArg(d, bond),
    optionalNumberArg('FS', FS, FIELDS.inputs.bondFactor.bounds) ?? tieback.BOND_SAFETY,
  );
}

/**
 * Factor of safety of a tieback's bond, π·d·bond·L / F (Caltrans Problem 10-3).
 * @customfunction
 * @param F Load along the tieback.
 * @param d Diameter of the hole, in the unit of L.
 * @param bond Bond stress between grout and ground.
 * @param L Bond length provided.
 * @example =SHORING.TIEBACK_BOND_FS(87553, 16/12, 600, 42) → 1.21
 */
export function TIEBACK_BOND_FS(F: number, d: number, bond: number, L: number): number {
  refuseMixedUnits(F, d, bond);
  ({ F, d, bond, L } = inOneSystem({ F, d, bond, L }));
  const load = numberArg('F', F, POSITIVE);
  return tieback.bondSafety(load, transferArg(d, bond), numberArg('L', L, POSITIVE));
}

/**
 * Number of 0.6 in (15 mm) Grade 270 strands that carry a design load at 60% of their strength (FHWA GEC 4, 5.3.8).
 * @customfunction
 * @param F Load along the tieback, lb or kN.
 * @param [units] US (default) or SI.
 * @example =SHORING.TIEBACK_STRANDS(445, "SI") → 3
 */
export function TIEBACK_STRANDS(F: number, units?: string): number {
  return tieback.strandCount(quantityArgs(unitsArg(units)).required('F', F, 'force', LOAD));
}

/**
 * The steps of a tieback's load test, with the least and greatest elastic elongation that each may show (FHWA GEC 4, 7.4).
 * @customfunction
 * @param F Design load along the tieback, lb or kN.
 * @param unbonded Unbonded length, ft or m.
 * @param bond Bond length, ft or m.
 * @param [tendon] Strand (default) or Bar to have one chosen; or one such as "4 x 0.6 in strand" or "36 mm bar".
 * @param [test] Proof (default), Performance or Extended creep.
 * @param [factor] Test load over design load. Default 1.33.
 * @param [jack] Length of tendon in the jack, ft or m. Default 3 ft.
 * @param [units] US (default) or SI.
 * @example =SHORING.TIEBACK_TEST(100000, 20, 30) → 0.246 | 0.25 | Least elongation
 */
export function TIEBACK_TEST(
  F: number,
  unbonded: number,
  bond: number,
  tendon?: string,
  test?: string,
  factor?: number,
  jack?: number,
  units?: string,
): unknown[][] {
  const system = unitsArg(units);
  const { required, optional } = quantityArgs(system);
  const design = required('F', F, 'force', { min: 2000, max: 2e6 });
  const testFactor =
    optionalNumberArg('factor', factor, FIELDS.inputs.testFactor.bounds) ?? TEST_FACTOR;
  const loads = { design, test: testFactor * design, lockOff: design };
  const needed = strengthFor(loads);
  const chosen = chooseTendon(
    readTendon(isUnset(tendon) ? 'Strand' : String(tendon), 'tendon'),
    needed,
    system,
  );
  if (chosen.strength < needed) {
    const show = (force: number) => formatQuantity(force, 'force', system);
    throw new InputError(
      `tendon, ${chosen.name}, has a strength of ${show(chosen.strength)}; these loads need ${show(needed)}. Name a stronger one, or Strand.`,
    );
  }
  const tested = {
    tendon: chosen,
    loads,
    unbondedLength: required('unbonded', unbonded, 'length', LENGTH),
    bondLength: required('bond', bond, 'length', LENGTH),
    jackLength: optional('jack', jack, 'length', FIELDS.inputs.jackLength.bounds) ?? JACK_LENGTH,
  };
  return testSpill(tested, choiceArg('test', test, TESTS) ?? 'Proof', system);
}

/**
 * Checks of a timber raker or strut as a pinned column (Caltrans Problem 10-4).
 * @customfunction
 * @param F Axial load, lb or kN.
 * @param L Length, ft or m.
 * @param size Actual size, such as "12x12" or "300x300 mm".
 * @param [Fc] Allowable compression, psi or MPa. Default 1,600 psi.
 * @param [E] Modulus of elasticity, psi or MPa. Default 1,600,000 psi.
 * @param [units] US (default) or SI.
 * @example =SHORING.TIMBER_COLUMN(47553, 17.14, "12x12") → 330 | Compression | Demand
 */
export function TIMBER_COLUMN(
  F: number,
  L: number,
  size: string,
  Fc?: number,
  E?: number,
  units?: string,
): unknown[][] {
  const system = unitsArg(units);
  const read = quantityArgs(system);
  const { postFc, postModulus } = FIELDS.inputs;
  const { checks } = timber.timberColumn(
    read.required('F', F, 'force', LOAD),
    read.required('L', L, 'length', LENGTH),
    timberArg('size', size),
    {
      postFc: read.optional('Fc', Fc, 'stress', postFc.bounds) ?? postFc.default!,
      postModulus: read.optional('E', E, 'stress', postModulus.bounds) ?? postModulus.default!,
    },
  );
  return memberSpill(checks, system);
}

/**
 * Checks of a steel strut or raker as a pinned column under its load and its own weight (AISC 360 ASD).
 * @customfunction
 * @param F Axial load, lb or kN.
 * @param L Length, ft or m, unbraced about both axes.
 * @param section A shape or pipe, such as "W14X90" or "Pipe16X0.5".
 * @param [Fy] Yield stress, psi or MPa. Default 35,000 psi.
 * @param [angle] From the horizontal, in degrees. Default 0.
 * @param [units] US (default) or SI.
 * @example =SHORING.STEEL_STRUT(300000, 30, "W14X90", 50000) → 0.755 | Compression | Ratio
 */
export function STEEL_STRUT(
  F: number,
  L: number,
  section: string,
  Fy?: number,
  angle?: number,
  units?: string,
): unknown[][] {
  const system = unitsArg(units);
  const read = quantityArgs(system);
  const yieldStress = read.optional('Fy', Fy, 'stress', FIELDS.inputs.supportYield.bounds);
  const { checks } = steelColumn(
    sectionArg('section', section, system),
    { Fy: yieldStress ?? SUPPORT_YIELD, E: STEEL_MODULUS },
    {
      load: read.required('F', F, 'force', LOAD),
      length: read.required('L', L, 'length', LENGTH),
      angle: optionalAngleArg('angle', angle, ANGLE) ?? 0,
    },
  );
  return memberSpill(checks, system);
}

/**
 * Ultimate bearing pressure of an inclined raker pad, c·Ncq + gamma·B·Ngq/2, with NAVFAC's chart factors.
 * @customfunction
 * @param gamma Effective unit weight of the soil.
 * @param B Width of the pad.
 * @param Ngq Bearing factor Nγq, read from the chart.
 * @param [c] Cohesion. Default 0.
 * @param [Ncq] Bearing factor Ncq, read from the chart. Default 0.
 * @example =SHORING.PAD_BEARING(115, 5, 20) → 5750
 */
export function PAD_BEARING(
  gamma: number,
  B: number,
  Ngq: number,
  c?: number,
  Ncq?: number,
): number {
  ({ gamma, B, c } = inOneSystem({ gamma, B, c }));
  return timber.padUltimateBearing(
    numberArg('gamma', gamma, POSITIVE),
    numberArg('B', B, POSITIVE),
    numberArg('Ngq', Ngq, NON_NEGATIVE),
    optionalNumberArg('c', c, NON_NEGATIVE),
    optionalNumberArg('Ncq', Ncq, NON_NEGATIVE),
  );
}

/**
 * Checks of the plank pad and corbel under a raker, at the allowable stresses of Caltrans Problem 10-4.
 * @customfunction
 * @param F Load along the raker, lb or kN.
 * @param qa Allowable soil pressure, psf or kPa.
 * @param B Width of the pad along the corbel, ft or m.
 * @param raker Size of the raker's end, such as "12x12" or "300x300 mm".
 * @param thickness Of the planks, in or mm.
 * @param corbel Side of the square corbel, in or mm.
 * @param [length] Of the planks, ft or m. Default: as required, which is the first row's demand.
 * @param [units] US (default) or SI.
 * @example =SHORING.RAKER_PAD(47553, 2000, 5, "12x12", 6, 12) → 4.76 | Pad length | Demand
 */
export function RAKER_PAD(
  F: number,
  qa: number,
  B: number,
  raker: string,
  thickness: number,
  corbel: number,
  length?: number,
  units?: string,
): unknown[][] {
  const system = unitsArg(units);
  const read = quantityArgs(system);
  const { padBearing, padThickness, corbelSize } = FIELDS.inputs;
  const { checks, lengthCheck } = timber.rakerFooting(
    {
      load: read.required('F', F, 'force', LOAD),
      bearing: read.required('qa', qa, 'pressure', padBearing.bounds),
      width: read.required('B', B, 'length', LENGTH),
      post: timberArg('raker', raker),
      padThickness: read.required('thickness', thickness, 'size', padThickness.bounds),
      corbelSize: read.required('corbel', corbel, 'size', corbelSize.bounds),
      length: read.optional('length', length, 'length', LENGTH),
    },
    timber.TIMBER_STRESSES,
  );
  return memberSpill([lengthCheck, ...checks], system);
}

/**
 * Moment and shear in a wale between supports, or between piles under a tieback that is off centre.
 * @customfunction
 * @param w Support load per unit length of wall.
 * @param Sh Spacing of the supports.
 * @param [S] Spacing of the piles. Default: a continuous wall.
 * @param [e] From a support to the nearest pile. Default 0.
 * @param [spans] Simple (default), w·L²/8; or Continuous, w·L²/10.
 * @example =SHORING.WALE(112.29, 4) → 224.58 | Moment
 */
export function WALE(w: number, Sh: number, S?: number, e?: number, spans?: string): unknown[][] {
  ({ w, Sh, S, e } = inOneSystem({ w, Sh, S, e }, { w: 'lineLoad' }));
  const supportSpacing = numberArg('Sh', Sh, POSITIVE);
  const pileSpacing = optionalNumberArg('S', S, POSITIVE) ?? 0;
  const closer = Math.min(supportSpacing, pileSpacing || Infinity);
  const { span, moment, shear } = waleForces({
    lineLoad: numberArg('w', w, NON_NEGATIVE),
    supportSpacing,
    pileSpacing,
    offset: optionalNumberArg('e', e, { min: 0, below: closer }) ?? 0,
    continuous: choiceArg('spans', spans, FIELDS.inputs.waleSpans.choices) === 'Continuous',
  });
  return [
    ['Moment', moment, ''],
    ['Shear', shear, ''],
    ['Span', span, ''],
  ];
}
