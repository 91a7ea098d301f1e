import { shareLoad } from '../../engine/methods/apparent/support-loads';
import { toeForce, toeResistance } from '../../engine/methods/apparent/wang-reese';
import { NON_NEGATIVE, POSITIVE } from '../../engine/model/bounds';
import { InputError, NoSolutionError } from '../../engine/model/errors';
import { ENVELOPES, LOAD_METHODS } from '../../engine/model/inputs/apparent';
import { shaftInSand } from '../../engine/soil/axial';
import { HEAVE_REACH, heaveNc, heavePressures } from '../../engine/soil/heave';
import { testResistance } from '../../engine/soil/test-resistance';
import { trapezoid } from '../../engine/statics/diagram';
import { FIELDS } from '../../tables/fields';
import { LIMITS } from '../../tables/limits';
import { filledRows } from '../../tables/reading/range';
import { isUnset } from '../../tables/reading/value';
import { designRanges, stagesSpill } from '../../tables/spills/design';
import { resultRows } from '../../tables/spills/results';
import {
  angleArg,
  choiceArg,
  numberArg,
  optionalAngleArg,
  optionalNumberArg,
  quantityArgs,
  SOIL_WEIGHT,
  unitsArg,
} from '../arguments';
import { inOneSystem } from '../consistent-units';
import * as envelopes from '../../engine/methods/apparent/envelopes';

const spells = (cell: unknown, word: string) =>
  typeof cell === 'string' && cell.trim().toLowerCase() === word;

function cutArg(H: number, depths: unknown, envelope: unknown): envelopes.Cut {
  const height = numberArg('H', H, POSITIVE);
  const cells = filledRows(depths, 'depths').flatMap((row) => row.filter((cell) => !isUnset(cell)));
  const supports = cells
    .map((cell) =>
      spells(cell, 'top') ? 0 : numberArg('A depth', cell, { above: 0, below: height }),
    )
    .sort((a, b) => a - b);
  if (supports.length === 0 || supports.length > LIMITS.supports) {
    throw new InputError(`depths has ${supports.length} values; give 1 to ${LIMITS.supports}.`);
  }
  if (new Set(supports).size < supports.length) {
    throw new InputError('depths gives the same depth twice; keep one.');
  }
  return { height, supports, source: choiceArg('envelope', envelope, ENVELOPES) ?? 'GEC 4' };
}

/** Rows of label, value and unit, for a function that works in any consistent units. */
const rows = (values: Record<string, number | string>) =>
  Object.entries(values).map(([label, value]) => [label, value, '']);

const envelopeRows = (envelope: envelopes.Envelope) => ({
  'Apparent pressure': envelope.pressure,
  'Upper ramp': envelope.upperRamp,
  'Lower ramp': envelope.lowerRamp,
  'Total load': envelopes.totalLoad(envelope),
});

/**
 * Apparent pressure envelope for sand, whose total is 0.65·Ka·gamma·H²: its ordinate, ramps and total.
 * @customfunction
 * @param H Height of the excavation.
 * @param gamma Unit weight of the soil.
 * @param Ka Active earth pressure coefficient.
 * @param depths Depth of each support, or "top".
 * @param [envelope] GEC 4 (default), Caltrans or Peck.
 * @example =SHORING.APPARENT_SAND(10, 18, 0.2948, {2.5,6.25}) → 43.6 | Apparent pressure
 */
export function APPARENT_SAND(
  H: number,
  gamma: number,
  Ka: number,
  depths: unknown[][],
  envelope?: string,
): unknown[][] {
  ({ H, gamma, depths } = inOneSystem({ H, gamma, depths }));
  const cut = cutArg(H, depths, envelope);
  const [weight, ka] = [numberArg('gamma', gamma, POSITIVE), numberArg('Ka', Ka, POSITIVE)];
  return rows(envelopeRows(envelopes.uniformSandEnvelope(cut, weight, ka)));
}

/**
 * Apparent pressure envelope for clay, stiff or soft by its stability number: its ordinate, ramps and total.
 * @customfunction
 * @param H Height of the excavation.
 * @param gamma Total unit weight of the clay.
 * @param Su Undrained strength of the retained clay.
 * @param depths Depth of each support, or "top".
 * @param [envelope] GEC 4 (default), Caltrans or Peck.
 * @param [k] Stiff clay ordinate over gamma·H, from 0.2 to 0.4. Default 0.4.
 * @param [Sub] Undrained strength below the excavation. Default Su.
 * @param [d] Depth of the failure surface below the excavation, or "none" over firm ground. Default H.
 * @example =SHORING.APPARENT_CLAY(30, 120, 2000, {6,15,24}, "Peck", 0.3) → 1080 | Apparent pressure
 */
export function APPARENT_CLAY(
  H: number,
  gamma: number,
  Su: number,
  depths: unknown[][],
  envelope?: string,
  k?: number,
  Sub?: number,
  d?: unknown,
): unknown[][] {
  ({ H, gamma, Su, depths, Sub, d } = inOneSystem({ H, gamma, Su, depths, Sub, d }));
  const cut = cutArg(H, depths, envelope);
  const strength = numberArg('Su', Su, POSITIVE);
  const isFirm = spells(d, 'none');
  const clay = {
    unitWeight: numberArg('gamma', gamma, POSITIVE),
    strength,
    strengthBelow: optionalNumberArg('Sub', Sub, POSITIVE) ?? strength,
    depthBelow: isFirm ? 0 : (optionalNumberArg('d', d, POSITIVE) ?? cut.height),
  };
  const factor = optionalNumberArg('k', k, FIELDS.inputs.stiffClayFactor.bounds);
  const found = envelopes.clayEnvelope(cut, clay, factor);
  const stability = envelopes.stabilityNumber(cut.height, clay);
  return rows({ ...envelopeRows(found), 'Stability number': stability, Soil: found.soil });
}

/**
 * Support loads and moment per unit length of wall under a trapezoid, by tributary area or hinges (FHWA GEC 4).
 * @customfunction
 * @param H Height of the excavation.
 * @param depths Depth of each support, or "top".
 * @param pe Greatest ordinate of the envelope.
 * @param upperRamp Depth over which it builds up.
 * @param lowerRamp Height over which it falls off.
 * @param [ps] Uniform lateral surcharge pressure. Default 0.
 * @param [method] Tributary area (default) or Hinge. The ground gives a reaction at the excavation.
 * @example =SHORING.SUPPORT_LOADS(10, {2.5,6.25}, 43.57, 5/3, 2.5, 3.24) → 168.5 | Support 1 horizontal load
 */
export function SUPPORT_LOADS(
  H: number,
  depths: unknown[][],
  pe: number,
  upperRamp: number,
  lowerRamp: number,
  ps?: number,
  method?: string,
): unknown[][] {
  ({ H, depths, pe, upperRamp, lowerRamp, ps } = inOneSystem({
    H,
    depths,
    pe,
    upperRamp,
    lowerRamp,
    ps,
  }));
  const { height, supports } = cutArg(H, depths, undefined);
  const upper = numberArg('upperRamp', upperRamp, { min: 0, max: height });
  const soil = envelopes.envelopeDiagram({
    height,
    pressure: numberArg('pe', pe, POSITIVE),
    upperRamp: upper,
    lowerRamp: numberArg('lowerRamp', lowerRamp, { min: 0, max: height - upper }),
  });
  const surcharge = optionalNumberArg('ps', ps, NON_NEGATIVE) ?? 0;
  const { loads, reaction, moment, shear } = shareLoad(
    [...soil, trapezoid(0, height, surcharge, surcharge)],
    supports,
    height,
    choiceArg('method', method, LOAD_METHODS) ?? 'Tributary area',
  );
  return rows({
    ...Object.fromEntries(loads.map((load, i) => [`Support ${i + 1} horizontal load`, load])),
    'Subgrade reaction': reaction,
    'Max moment': Math.abs(moment.value),
    'Max shear': Math.abs(shear.value),
  });
}

/**
 * Ultimate passive resistance of a soldier pile's toe in sand, by Wang and Reese (FHWA GEC 4, Figure A-4).
 * @customfunction
 * @param D Depth below the excavation.
 * @param gamma Effective unit weight of the sand.
 * @param phi Friction angle.
 * @param b Width of the pile.
 * @param S Pile spacing.
 * @param [alpha] Spread of the wedge in plan: phi in dense sand. Default phi/3, for loose sand.
 * @example =SHORING.WANG_REESE(2, 18, 39, 0.6, 2.5, 39) → 680 | Wedge
 */
export function WANG_REESE(
  D: number,
  gamma: number,
  phi: number,
  b: number,
  S: number,
  alpha?: number,
): unknown[][] {
  ({ D, gamma, b, S } = inOneSystem({ D, gamma, b, S }));
  const depth = numberArg('D', D, NON_NEGATIVE);
  const friction = angleArg('phi', phi, { above: 0, max: 60 });
  const spacing = numberArg('S', S, POSITIVE);
  const spread = optionalAngleArg('alpha', alpha, { above: 0, max: friction });
  const toe = {
    unitWeight: numberArg('gamma', gamma, POSITIVE),
    phi: friction,
    alpha: spread ?? friction * FIELDS.inputs.wedgeSpread.default!,
    width: numberArg('b', b, { above: 0, max: spacing }),
    spacing,
  };
  const resistance = toeResistance(toe)(depth);
  return rows({
    'Passive force': toeForce(toe)(depth),
    'Least resistance': resistance.least,
    Wedge: resistance.wedge,
    'Intersecting wedges': resistance.intersecting,
    Flow: resistance.flow,
    'Continuous wall': resistance.continuous,
  });
}

/**
 * Factor of safety against heave of the base of a cut in clay (Caltrans 2025, section 10-3). It should reach 1.5.
 * @customfunction
 * @param H Height of the excavation.
 * @param B Width of the excavation.
 * @param gamma Total unit weight of the clay.
 * @param c Undrained strength.
 * @param [q] Vertical surcharge. Default 0.
 * @param [L] Length of the excavation. Default: endless.
 * @param [Nc] Bearing factor from Bjerrum and Eide's chart. Default: Skempton's fit to it.
 * @param [d] Depth from the excavation to firm ground. Default: over 0.7·B.
 * @example =SHORING.HEAVE_FS(30, 15, 120, 500, 300, 45, 7.6) → 1.54
 */
export function HEAVE_FS(
  H: number,
  B: number,
  gamma: number,
  c: number,
  q?: number,
  L?: number,
  Nc?: number,
  d?: number,
): number {
  ({ H, B, gamma, c, q, L, d } = inOneSystem({ H, B, gamma, c, q, L, d }));
  const [height, width] = [numberArg('H', H, POSITIVE), numberArg('B', B, POSITIVE)];
  const strength = numberArg('c', c, POSITIVE);
  const length = optionalNumberArg('L', L, { min: width });
  const { driving, resisting } = heavePressures({
    stress:
      numberArg('gamma', gamma, POSITIVE) * height + (optionalNumberArg('q', q, NON_NEGATIVE) ?? 0),
    sideShear: strength * height,
    strength,
    nc: optionalNumberArg('Nc', Nc, FIELDS.inputs.heaveNc.bounds) ?? heaveNc(height, width, length),
    width: Math.min(HEAVE_REACH * width, optionalNumberArg('d', d, POSITIVE) ?? Infinity),
  });
  if (driving > 0) return resisting / driving;
  throw new NoSolutionError(
    'Nothing drives heave, so it has no factor of safety: the shear c·H carries the whole block.',
  );
}

/**
 * Allowable axial load of a soldier pile concreted into dry sand (FHWA GEC 4, section 5.6.4.2).
 * @customfunction
 * @param H Height of the excavation, ft or m.
 * @param D Embedment, ft or m.
 * @param b Diameter of the hole, ft or m.
 * @param gamma Unit weight of the sand, pcf or kN/m³.
 * @param N Uncorrected SPT blow count. Up to 50 counts.
 * @param [units] US (default) or SI.
 * @example =SHORING.PILE_BEARING(10, 2.5, 0.6, 18, 45, "SI") → 483 | Allowable load
 */
export function PILE_BEARING(
  H: number,
  D: number,
  b: number,
  gamma: number,
  N: number,
  units?: string,
): unknown[][] {
  const system = unitsArg(units);
  const read = quantityArgs(system);
  const { height, embedment, sptN } = FIELDS.inputs;
  const { total, skin, tip, beta } = shaftInSand(
    read.required('H', H, 'length', height.bounds),
    read.required('D', D, 'length', embedment.bounds),
    read.required('b', b, 'length', { above: 0, max: 12 }),
    read.required('gamma', gamma, 'unitWeight', SOIL_WEIGHT),
    numberArg('N', N, sptN.bounds),
  );
  return resultRows(
    [
      { label: 'Allowable load', value: total, dimension: 'force' },
      { label: 'Allowable skin friction', value: skin, dimension: 'force' },
      { label: 'Allowable end bearing', value: tip, dimension: 'force' },
      { label: 'Beta', value: beta, dimension: 'none' },
    ],
    system,
  );
}

/**
 * Passive force that resists the test of the top tieback, 1.125·Kp·gamma·H1²·S (FHWA GEC 4, section 5.11.4).
 * @customfunction
 * @param H1 Depth of the top tieback.
 * @param gamma Unit weight of the soil.
 * @param Kp Passive earth pressure coefficient.
 * @param S Spacing of the tiebacks.
 * @example =SHORING.TIEBACK_TEST_PASSIVE(2.5, 18, 6, 2.5) → 1898
 */
export function TIEBACK_TEST_PASSIVE(H1: number, gamma: number, Kp: number, S: number): number {
  ({ H1, gamma, S } = inOneSystem({ H1, gamma, S }));
  const effectiveWeight = numberArg('gamma', gamma, POSITIVE);
  const sand = {
    top: 0,
    stress: 0,
    cohesion: 0,
    effectiveWeight,
    kp: numberArg('Kp', Kp, POSITIVE),
  };
  return testResistance([sand], numberArg('H1', H1, POSITIVE), numberArg('S', S, POSITIVE));
}

/**
 * Each stage of digging a wall: depth, moment, shear, tip and support loads, per pile.
 * @customfunction
 * @param inputs Rows of label and value, such as Height and Spacing.
 * @param layers Table of soil layers from the top of the wall, under a header row.
 * @param loads Table of surcharges, under a header row; or blank.
 * @param supports Table of tiebacks, struts or rakers, under a header row.
 * @param [ground] Table of points of the ground's surface, under a header row.
 * @param [stages] Table of stages of construction, under a header row.
 * @example =SHORING.DESIGN_STAGES({"Units","SI";"Height",10;"Spacing",2.5}, {"Unit weight","Phi";18,33}, {"Type","Value";"Uniform",11}, {"Depth";2.5;6.25}) → 421.2 | 3 | Support 1
 */
export function DESIGN_STAGES(
  inputs: unknown[][],
  layers: unknown[][],
  loads: unknown[][],
  supports: unknown[][],
  ground?: unknown[][],
  stages?: unknown[][],
): unknown[][] {
  return stagesSpill(designRanges({ inputs, layers, loads, supports, ground, stages }));
}
