/** The code of a design with its factors, its load cases, and the limits that an agency sets. */
import { hasRelievingSurcharge } from '../../engine/design/cases/load-cases';
import { isLrfd } from '../../engine/members/steel/pile-inputs';
import { barsOverstress, hasEarthquake, isAashtoLrfd } from '../../engine/model/design-code';
import {
  type AgencyInputs,
  type CaseInputs,
  type CodeInputs,
  DESIGN_CODES,
  type DrainedLayer,
  LRFD_FACTORS,
  type LrfdFactors,
} from '../../engine/model/inputs/load-cases';
import { traitsOf } from '../../engine/model/methods';
import type { Layer, Wall, WallInputs } from '../../engine/model/wall';
import { type Field, type Fields, notForPy, type NumberField } from './field';
import { SOIL_FIELDS } from './layers';

type Test = (wall: Wall) => boolean;

const isAnchored: Test = (wall) => wall.supports.length > 0;
const takesCases: Test = (wall) => traitsOf(wall).sizing === 'width';
const hasLoad = (permanent: string) => (wall: Wall) =>
  wall.loads.some((load) => load.permanent === permanent);

/** A row of the table of factors, which is on the form of the walls that `bears` is true of. */
function factor(
  key: keyof LrfdFactors,
  [label, symbol, help]: readonly [string, string, string],
  bounds: NumberField['bounds'],
  bears: Test = () => true,
): NumberField {
  return {
    label,
    symbol,
    help,
    bounds,
    group: 'Design code',
    kind: 'number',
    dimension: 'none',
    default: LRFD_FACTORS[key],
    applies: (wall) => isAashtoLrfd(wall) && bears(wall),
    remedy: (wall) => (isAashtoLrfd(wall) ? undefined : 'set Design code to AASHTO LRFD'),
  };
}

const [LOAD, SHARE] = [
  { min: 1, max: 3 },
  { min: 0.1, max: 1 },
];

export const CODE_FIELDS: Fields<CodeInputs> = {
  designCode: {
    label: 'Design code',
    group: 'Design code',
    kind: 'choice',
    choices: DESIGN_CODES,
    spellings: { 'Allowable stress': ['ASD'], 'AASHTO LRFD': ['LRFD'] },
    default: 'Allowable stress',
    applies: (wall) => isAashtoLrfd(wall) || takesCases(wall),
    help: 'AASHTO LRFD checks Strength I, Service I and Extreme Event I, for a cantilever or tiebacks. Method AASHTO is allowable stress.',
  },
  earthLoadFactor: factor(
    'earthLoadFactor',
    [
      'Earth load factor',
      'γEH',
      'On active pressure in Strength I. AASHTO has 1.35 for soil at rest.',
    ],
    LOAD,
  ),
  apparentLoadFactor: factor(
    'apparentLoadFactor',
    ['Apparent load factor', 'γAEP', 'On the apparent pressure envelope in Strength I.'],
    LOAD,
    isAnchored,
  ),
  liveLoadFactor: factor(
    'liveLoadFactor',
    [
      'Live load factor',
      'γLS',
      'On traffic, trains and every load not marked Permanent, in Strength I.',
    ],
    LOAD,
  ),
  surchargeLoadFactor: factor(
    'surchargeLoadFactor',
    ['Surcharge load factor', 'γES', 'On a load marked Permanent, in Strength I.'],
    LOAD,
    hasLoad('Yes'),
  ),
  leastSurchargeFactor: factor(
    'leastSurchargeFactor',
    [
      'Least surcharge factor',
      'γES,min',
      'On a load marked Permanent, in a second Strength I case where it could relieve the wall.',
    ],
    SHARE,
    hasRelievingSurcharge,
  ),
  waterLoadFactor: factor(
    'waterLoadFactor',
    ['Water load factor', 'γWA', 'On the net water pressure in Strength I.'],
    LOAD,
    (wall) => wall.waterBehind < Infinity,
  ),
  deadLoadFactor: factor(
    'deadLoadFactor',
    ['Dead load factor', 'γDC', 'On the Dead load, for the steel of the pile.'],
    LOAD,
    (wall) => wall.deadLoad > 0,
  ),
  seismicLiveFactor: {
    ...factor(
      'seismicLiveFactor',
      [
        'Seismic live factor',
        'γEQ',
        'On traffic and trains in Extreme Event I, or "none". The owner sets it.',
      ],
      { above: 0, max: 1 },
      hasEarthquake,
    ),
    words: { none: 0 },
  },
  passiveResistance: factor(
    'passiveResistance',
    ['Passive resistance factor', 'φp', 'On all passive pressure in Strength I.'],
    SHARE,
  ),
  flexureResistance: factor(
    'flexureResistance',
    ['Flexure resistance factor', 'φf', 'On the bending strength of the pile in Strength I.'],
    SHARE,
  ),
  shearResistance: factor(
    'shearResistance',
    ['Shear resistance factor', 'φv', 'On the shear strength of the pile in Strength I.'],
    SHARE,
  ),
  axialResistance: factor(
    'axialResistance',
    ['Axial resistance factor', 'φc', 'On the axial strength of the pile in Strength I.'],
    SHARE,
    (wall) => isAnchored(wall) || wall.deadLoad > 0,
  ),
  tendonResistance: factor(
    'tendonResistance',
    ['Tendon resistance factor', 'φt', 'On the tensile strength of a high-strength tendon.'],
    SHARE,
    isAnchored,
  ),
  pulloutResistance: factor(
    'pulloutResistance',
    [
      'Pullout resistance factor',
      'φb',
      'On a presumed bond: 0.65 in sand, 0.70 in clay and 0.50 in rock; 1 if every anchor is proof-tested to its factored load.',
    ],
    SHARE,
    isAnchored,
  ),
  stabilityResistance: {
    ...factor(
      'stabilityResistance',
      [
        'Stability resistance factor',
        'φs',
        'Overall stability needs 1 over this: 0.75, or 0.65 where the wall holds a structure.',
      ],
      SHARE,
    ),
    advanced: true,
  },
};

const splitsEarthquake: Test = (wall) => hasEarthquake(wall) && !isAashtoLrfd(wall);
const hasAllowableSteel: Test = (wall) =>
  wall.method !== 'p-y' && !isLrfd(wall) && !isAashtoLrfd(wall);
const RATIO = { kind: 'number', dimension: 'none' } as const;
const OVERSTRESS = { ...RATIO, bounds: { min: 1, max: 1.5 }, whenBlank: 'none' } as const;

export const CASE_FIELDS: Fields<CaseInputs> = {
  seismicSafety: {
    ...RATIO,
    label: 'Seismic safety factor',
    aliases: ['Seismic factor of safety', 'Earthquake safety factor'],
    symbol: 'Fe',
    group: 'Safety',
    bounds: { min: 1, max: 5 },
    whenBlank: 'one case',
    applies: (wall) => splitsEarthquake(wall) && takesCases(wall),
    help: 'Makes the earthquake a case of its own beside the static one, with this Moment factor and no other. Blank gives the shaken wall the static safety.',
  },
  seismicOverstress: {
    ...OVERSTRESS,
    label: 'Seismic overstress',
    symbol: 'Foe',
    group: 'Safety',
    applies: (wall) =>
      splitsEarthquake(wall) && wall.seismicSafety !== undefined && hasAllowableSteel(wall),
    help: "Multiplies the pile's allowable strength in the earthquake case, such as 1.33.",
  },
};

const DRAINED = { advanced: true, aliases: [], default: undefined } as const;

export const DRAINED_FIELDS: Fields<DrainedLayer, Layer> = {
  drainedPhi: {
    ...SOIL_FIELDS.phi,
    ...DRAINED,
    label: 'Drained phi',
    aliases: ['Long-term phi', 'Drained friction angle'],
    symbol: 'φd',
    whenBlank: 'no change',
    help: "A clay's long-term friction angle. The finished wall is then checked both short and long term.",
  },
  drainedCohesion: {
    ...SOIL_FIELDS.cohesion,
    ...DRAINED,
    label: 'Drained cohesion',
    aliases: ['Long-term cohesion'],
    symbol: 'cd',
    whenBlank: 'none',
    help: 'The long-term cohesion that goes with the Drained phi.',
  },
};

const LIMIT = { group: 'Pile', advanced: true, kind: 'number', whenBlank: 'none' } as const;
const DISTANCE = { ...LIMIT, dimension: 'length', bounds: { above: 0, max: 1000 } } as const;
const DEFLECTION = {
  ...LIMIT,
  dimension: 'size',
  bounds: { min: 0.01, max: 120 },
  usual: { min: 0.2, max: 12, hint: 'It is in inches or mm.' },
} as const;

export const AGENCY_FIELDS: Fields<AgencyInputs> = {
  overstress: {
    ...LIMIT,
    ...OVERSTRESS,
    label: 'Overstress',
    symbol: 'Fo',
    applies: (wall) => hasAllowableSteel(wall) && !barsOverstress(wall),
    help: "Multiplies the pile's allowable strength, for a wall that stands at most 90 days. It is not taken on a permanent wall, or under traffic or a train.",
  },
  allowableShear: {
    ...LIMIT,
    label: 'Allowable shear',
    aliases: ['Allowable shear stress'],
    symbol: 'Fva',
    dimension: 'stress',
    bounds: { min: 3000, max: 70_000 },
    whenBlank: 'by code',
    applies: hasAllowableSteel,
    remedy: (wall) => notForPy(wall) ?? 'design the steel by allowable stress',
    help: "On the pile's web, such as 0.35Fy, where that is less than AISC 360 allows.",
  },
  fixityShare: {
    ...LIMIT,
    ...RATIO,
    label: 'Fixity share',
    symbol: 'zf/D',
    bounds: { above: 0, max: 1 },
    whenBlank: 'by method',
    applies: (wall) => !isAnchored(wall) && takesCases(wall) && wall.fixityDepth === undefined,
    help: 'The Fixity depth as a share of the theoretical embedment. Caltrans takes 0.25 in stiff or medium dense soil, and up to 0.75 in weaker.',
  },
  cantileverLimit: {
    ...DISTANCE,
    label: 'Cantilever limit',
    aliases: ['Cantilever height limit', 'Max cantilever height'],
    symbol: 'Hmax',
    applies: (wall) => !isAnchored(wall),
    help: 'The greatest Height of a wall with no support.',
  },
  deflectionCap: {
    ...DEFLECTION,
    label: 'Deflection cap',
    symbol: 'Δc',
    help: 'A second limit on deflection, for a rule such as the lesser of 2 in and H/100.',
  },
  structureDistance: {
    ...DISTANCE,
    label: 'Structure distance',

    symbol: 'xs',
    whenBlank: 'nearest track',
    applies: (wall) => (wall.nearDistance ?? wall.farDistance) !== undefined,
    help: 'From the wall to the nearest building or track, for the Near and Far deflection. A Railroad load, Building distance or Track distance counts without it.',
  },
  nearDistance: {
    ...DISTANCE,
    label: 'Near distance',
    symbol: 'x1',
    help: 'The Near deflection holds with a track or structure within this distance, such as 18 ft or 1H.',
  },
  nearDeflection: {
    ...DEFLECTION,
    label: 'Near deflection',
    symbol: 'Δ1',
    help: 'The limit on deflection with a track or structure within the Near distance.',
  },
  farDistance: {
    ...DISTANCE,
    label: 'Far distance',
    symbol: 'x2',
    help: 'The Far deflection holds with a track or structure within this distance.',
  },
  farDeflection: {
    ...DEFLECTION,
    label: 'Far deflection',
    symbol: 'Δ2',
    help: 'The limit on deflection with a track or structure within the Far distance.',
  },
};

/** The safety of allowable stress design, for which AASHTO LRFD has factors of its own. */
const ALLOWABLE_STRESS_INPUTS = [
  'embedmentFactor',
  'momentFactor',
  'kpFactor',
  'cohesionFactor',
  'pileCode',
  'allowableStress',
  'steelSafetyFactor',
  'steelLoadFactor',
  'bondFactor',
] as const;

/** The inputs, with those that the Design code takes off the form or puts on it. */
export function underDesignCode(fields: Fields<WallInputs>): Fields<WallInputs> {
  const replaced = ALLOWABLE_STRESS_INPUTS.map((key) => {
    const field: Field = fields[key];
    const guarded: Pick<Field, 'applies' | 'remedy'> = {
      applies: (wall, row) => !isAashtoLrfd(wall) && field.applies?.(wall, row) !== false,
      remedy: (wall, row) =>
        isAashtoLrfd(wall) ? 'set Design code to Allowable stress' : field.remedy?.(wall, row),
    };
    return [key, { ...field, ...guarded }];
  });
  const { service } = fields;
  return {
    ...fields,
    ...Object.fromEntries(replaced),
    service: {
      ...service,
      applies: (wall, row) =>
        isAashtoLrfd(wall) ||
        wall.overstress !== undefined ||
        service.applies?.(wall, row) !== false,
    },
  };
}
