import {
  type Dimension,
  KILOGRAMS_PER_POUND,
  KILONEWTONS_PER_POUND,
  METRES_PER_FOOT,
} from '../../engine/model/units';

const METRE = 1 / METRES_PER_FOOT;
const KN = 1 / KILONEWTONS_PER_POUND;
const KG = 1 / KILOGRAMS_PER_POUND;

type Spellings = Readonly<Record<string, number>>;

/** Each table gives the size of a unit in feet and pounds. Keys list spellings, split by "|". */
const LENGTH: Spellings = {
  "ft|feet|foot|'": 1,
  'in|inch|inches|"': 1 / 12,
  'm|metre|metres|meter|meters': METRE,
  cm: METRE / 100,
  mm: METRE / 1000,
};
const FORCE: Spellings = { 'lb|lbs|lbf': 1, 'k|kip|kips': 1000, kn: KN, n: KN / 1000 };
const LINE_LOAD: Spellings = {
  'lb/ft|lbs/ft|lb/lf|plf': 1,
  'k/ft|kip/ft|kips/ft|klf': 1000,
  'lb/in': 12,
  'kn/m': KN / METRE,
};
const PRESSURE: Spellings = {
  'psf|lb/ft2|lb/sf': 1,
  'ksf|kip/ft2|k/ft2': 1000,
  'tsf|ton/ft2|tons/ft2': 2000,
  'psi|lb/in2': 144,
  'ksi|kip/in2': 144_000,
  pa: KN / 1000 / METRE ** 2,
  'kpa|kn/m2': KN / METRE ** 2,
  'mpa|n/mm2': (1000 * KN) / METRE ** 2,
  gpa: (1e6 * KN) / METRE ** 2,
};
const UNIT_WEIGHT: Spellings = {
  'pcf|lb/ft3|lb/cft|lb/cf|psf/ft|lb/ft2/ft': 1,
  'kcf|kip/ft3|k/ft3|ksf/ft': 1000,
  'pci|lb/in3': 1728,
  'kn/m3|kpa/m|kn/m2/m': KN / METRE ** 3,
  'mn/m3': (1000 * KN) / METRE ** 3,
  'kg/m3': KG / METRE ** 3,
  't/m3|g/cm3': (1000 * KG) / METRE ** 3,
};
const MOMENT: Spellings = {
  'ftlb|lbft': 1,
  'ftkip|kipft|kft|ftk': 1000,
  'inlb|lbin': 1 / 12,
  'kipin|inkip': 1000 / 12,
  knm: KN * METRE,
};

function lengthTo(power: number): Spellings {
  const lengths = { ft: 1, in: 1 / 12, m: METRE, cm: METRE / 100, mm: METRE / 1000 };
  return Object.fromEntries(
    Object.entries(lengths).map(([unit, feet]) => [`${unit}${power}`, feet ** power]),
  );
}

/** A table of spellings, and the size of the engine's unit in that table's terms. */
const TABLES: Record<Dimension, readonly [Spellings, number]> = {
  none: [{ '|none|unitless|dimensionless|bpf|blows/ft|blows': 1 }, 1],
  percent: [{ '%|percent': 1 }, 1],
  angle: [{ 'deg|degs|degree|degrees|°|o': 1, 'rad|radian|radians': 180 / Math.PI }, 1],
  length: [LENGTH, 1],
  size: [LENGTH, 1 / 12],
  area: [lengthTo(2), 1],
  volume: [lengthTo(3), 1],
  force: [FORCE, 1],
  lineLoad: [LINE_LOAD, 1],
  stiffness: [
    { ...LINE_LOAD, 'k/in|kip/in|kips/in': 12_000, 'kn/mm|mn/m': (1000 * KN) / METRE },
    12,
  ],
  pressure: [PRESSURE, 1],
  unitWeight: [UNIT_WEIGHT, 1],
  moment: [MOMENT, 1],
  momentPerLength: [{ 'ftlb/ft|lbft/ft': 1, 'kipft/ft|ftkip/ft': 1000, 'knm/m': KN }, 1],
  stress: [PRESSURE, 144],
  subgradeModulus: [UNIT_WEIGHT, 1728],
  sectionArea: [lengthTo(2), 12 ** -2],
  sectionModulus: [lengthTo(3), 12 ** -3],
  inertia: [lengthTo(4), 12 ** -4],
  mass: [{ 'lb|lbs': 1, kg: KG }, 1],
  massPerLength: [{ 'lb/ft|plf': 1, 'kg/m': KG / METRE }, 1],
};

/** Every spelling of every unit of a dimension, for the manual. */
export function unitSpellings(dimension: Dimension): string[] {
  return Object.keys(TABLES[dimension][0]).flatMap((names) => names.split('|'));
}

/** One spelling for the many ways to write a unit: "lbs per cu. ft", "lb/ft³", "ft o.c.". */
function unitKey(unit: string): string {
  return unit
    .normalize('NFKC')
    .toLowerCase()
    .replace(
      /(.)\s*\(?(o\.? ?c\.?|c\/c|ctrs?\.?|(on )?cent(er|re)s?|\bdia(meter)?\.?|\bbgs|\bdeep|\btyp\.?)\)?$/,
      '$1',
    )
    .replace(/\s+(of depth|efp|efw)$/, '')
    .replace(/\bper\b/g, '/')
    .replace(/\b(pounds?|lbs|lbf)\b|#/g, 'lb')
    .replace(/\bkips\b/g, 'kip')
    .replace(/\b(feet|foot)\b/g, 'ft')
    .replace(/\binch(es)?\b/g, 'in')
    .replace(/\bmet(re|er)s?\b/g, 'm')
    .replace(/\b(?:square|sq)[. ]*(ft|in|m)\b/g, (_, length) => `${length}2`)
    .replace(/\b(?:cubic|cu)[. ]*(ft|in|m)\b/g, (_, length) => `${length}3`)
    .replace(/\b(?:linea[lr]|lin)[. ]*ft\b/g, 'ft')
    .replace(/[\s.^·*–—−-]/g, '');
}

const SIZES = new Map(
  Object.entries(TABLES).map(([dimension, [spellings, engineUnit]]) => [
    dimension,
    new Map(
      Object.entries(spellings).flatMap(([names, size]) =>
        names.split('|').map((name) => [name, size / engineUnit] as const),
      ),
    ),
  ]),
);
const ALL_UNITS = new Set([...SIZES.values()].flatMap((sizes) => [...sizes.keys()]));
const LONGEST_UNIT = 40;

/** Engine units in one of the unit a user wrote, or undefined if it is no unit of that dimension. */
export function unitSize(unit: string, dimension: Dimension): number | undefined {
  const sizes = SIZES.get(dimension)!;
  return sizes.get(unit) ?? (unit.length > LONGEST_UNIT ? undefined : sizes.get(unitKey(unit)));
}

/** True of the unit of anything that has one. */
export function isAnyUnit(unit: string): boolean {
  if (unit.length > LONGEST_UNIT) return false;
  const key = unitKey(unit);
  return ALL_UNITS.has(key) && !SIZES.get('none')!.has(key);
}

/** Every metric spelling has a metre, a pascal or a newton in it, and no US one has. */
export const isMetric = (unit: string): boolean => /m|pa|^k?n$/i.test(unit);
