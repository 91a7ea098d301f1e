/** What a firm standard does to a new design, and where a design departs from it. */
import { findSection, readStock } from '../../engine/members/sections';
import { isAashtoLrfd } from '../../engine/model/design-code';
import { ShoringError } from '../../engine/model/errors';
import { LRFD_FACTORS, type LrfdFactors } from '../../engine/model/inputs/load-cases';
import { type Method, methodsFor, traitsOf } from '../../engine/model/methods';
import { unitOf, type UnitSystem } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import type { CellValue } from '../cells';
import { FIELDS } from '../fields';
import { dimensionOf, type Field } from '../fields/field';
import { findField } from '../reading/range';
import { isUnset } from '../reading/value';
import { readWall } from '../reading/wall';
import { type Design, type Entries, type FirmStandard, rangesOf, type WallTables } from '.';
import { convertUnits, unitsOf } from './convert-units';
import { lightLoads, loadLabel, withStandardLoads } from './standard-loads';

const INPUTS: Readonly<Record<string, Field>> = FIELDS.inputs;

/** The methods that a standard may name. Alternate is for clay alone. */
export const STANDARD_METHODS = {
  cantilever: methodsFor(0).filter((method) => method !== 'Alternate'),
  oneSupport: methodsFor(1).filter((method) => method !== 'Alternate'),
};

/** Any other method is itself the type of the wall, and is kept. */
const GENERAL_METHODS: Method[] = ['Conventional', 'Simplified', 'Free earth', 'Apparent pressure'];

/** An input that is not listed here belongs to one wall, so a new one is never copied by mistake. */
const FIRM_INPUTS = new Set<string>(
  (
    [
      ['units', 'waterUnitWeight', 'activeTheory', 'passiveTheory', 'minimumKa', 'widthRule'],
      ['clayPressure', 'alternatePhi', 'wallStiffness', 'railroadReduction', 'seismicDistribution'],
      ['embedmentFactor', 'momentFactor', 'kpFactor', 'cohesionFactor', 'ignoredOverburden'],
      ['sectionFamily', 'maxSectionDepth', 'stockSections', 'pileCode', 'deflectionLimit'],
      ['yieldStress', 'allowableStress', 'steelSafetyFactor', 'steelLoadFactor', 'steelModulus'],
      ['lagging', 'laggingRule', 'laggingBearing', 'laggingDeflectionLimit', 'laggingMidspanShare'],
      ['laggingFinish', 'laggingFb', 'laggingFv', 'laggingFcPerp', 'laggingE', 'laggingDuration'],
      ['laggingSizeFactor', 'laggingFlatUse', 'laggingRepetitive', 'laggingWet', 'laggingIncised'],
      ['plateFb', 'panelFc', 'panelFy', 'panelCover', 'panelBar', 'panelLoadFactor'],
      ['bondDiameter', 'bondFactor', 'unbondedRule', 'testFactor', 'supportYield', 'waleSpans'],
      ['postFc', 'postModulus', 'padThickness', 'padFb', 'padFv'],
      ['corbelSize', 'corbelFb', 'corbelCrushing'],
      ['envelope', 'envelopeFactor', 'stiffClayFactor', 'loadMethod'],
      ['overturning', 'largestShaft', 'layering'],
      ['designCode', ...(Object.keys(LRFD_FACTORS) as (keyof LrfdFactors)[])],
      ['seismicSafety', 'seismicOverstress', 'overstress', 'allowableShear', 'lockOffFactor'],
      ['leastEmbedment', 'fixityShare', 'cantileverLimit', 'deflectionCap', 'trafficReach'],
      ['nearDistance', 'nearDeflection', 'farDistance', 'farDeflection'],
    ] satisfies (keyof Wall)[][]
  ).flat(),
);

/** Geometry, ground and member sizes belong to one wall, so no standard may set them. */
export const isProjectInput = (key: string): boolean => !FIRM_INPUTS.has(key);

const keyOf = (label: string) => findField(INPUTS, label)?.key;
const valueOf = (wall: Wall, key: string): unknown => wall[key as keyof Wall];
const applies = (key: string, wall: Wall) => INPUTS[key]!.applies?.(wall, wall) !== false;

/** As much of the wall as can be read: a design in the pane may have faults. */
const wallOf = (design: WallTables) => readWall(rangesOf(design), () => {}).wall;

/** `inputs` with each of `changes` in place of any spelling of its label. */
function merged(inputs: Entries, changes: Entries): Entries {
  const entries = Object.entries(inputs).map(([label, cell]) => {
    const own = INPUTS[keyOf(label) ?? '']?.label;
    return [own !== undefined && own in changes ? own : label, cell];
  });
  return { ...Object.fromEntries(entries), ...changes };
}

const asksLrfd = ({ inputs }: FirmStandard) => isAashtoLrfd(wallOf({ inputs, layers: [] }));

/** AASHTO LRFD has one method for a cantilever and one for tiebacks. */
const fitsLrfd = ({ supports, toeMethod }: Wall) =>
  supports.every(({ type }) => type === 'Tieback') && toeMethod !== 'Wang-Reese';

function methodFor(wall: Wall, standard: FirmStandard): Method | undefined {
  if (!GENERAL_METHODS.includes(wall.method)) return undefined;
  const { methods = {} } = standard;
  const named = [methods.cantilever, methods.oneSupport][wall.supports.length];
  const isGeneral = !named || GENERAL_METHODS.includes(named);
  if (isAashtoLrfd(wall) || (isGeneral && asksLrfd(standard) && fitsLrfd(wall)))
    return wall.supports.length > 0 ? 'Apparent pressure' : 'Simplified';
  return wall.layers.some((layer) => layer.cohesion > 0) ? undefined : named;
}

/** False where the standard's value, read into `under`, would undo the type of the wall. */
function keepsWallType(key: string, wall: Wall, under: Wall): boolean {
  if (key === 'clayPressure')
    return wall.clayPressure !== 'Alternate' && wall.method !== 'Alternate';
  if (key === 'designCode')
    return !isAashtoLrfd(under) || (traitsOf(under).takesLrfd === true && fitsLrfd(under));
  if (key === 'lagging') return wall.lagging !== 'None';
  if (under.method !== 'AASHTO') return true;
  // AASHTO prescribes its own increase of embedment, which any other factor would switch off.
  if (key !== 'embedmentFactor')
    return !['momentFactor', 'kpFactor', 'cohesionFactor'].includes(key);
  return (under.embedmentFactor ?? 0) >= (under.service === 'Permanent' ? 1.5 : 1.3);
}

function inputsIn(units: UnitSystem, { inputs }: FirmStandard): Entries {
  const entries = Object.entries(convertUnits(inputs, units)).flatMap(([label, cell]) => {
    const key = keyOf(label);
    if (!key || key === 'units' || isProjectInput(key) || isUnset(cell)) return [];
    // A shape of the firm's own is in the standard's units unless it names others.
    const isForeignStock = key === 'stockSections' && units !== unitsOf(inputs);
    const pinned = () => String(cell).replace(/\((?!\s*(US|SI)\b)/gi, `(${unitsOf(inputs)}, `);
    return [[INPUTS[key]!.label, isForeignStock ? pinned() : cell]];
  });
  return Object.fromEntries(entries);
}

/** The standard's values that bear on this wall, by label and in the design's units. */
export function standardValues(design: WallTables, standard: FirmStandard): Entries {
  const wall = wallOf(design);
  const method = methodFor(wall, standard);
  const all = { ...(method && { Method: method }), ...inputsIn(wall.units, standard) };
  const keeping = (values: Entries, test: (key: string, under: Wall) => boolean) => {
    const under = wallOf({ ...design, inputs: merged(design.inputs, values) });
    return Object.fromEntries(
      Object.entries(values).filter(([label]) => test(keyOf(label)!, under)),
    );
  };
  return keeping(
    keeping(all, (key, under) => keepsWallType(key, wall, under)),
    applies,
  );
}

/**
 * A new design under a standard, in the design's own units. Inputs that the standard leaves with no
 * effect, such as a timber stress once the lagging is precast, are taken out.
 */
export function applyStandard(design: Design, standard: FirmStandard): Design {
  const inputs = merged(design.inputs, standardValues(design, standard));
  const [before, after] = [wallOf(design), wallOf({ ...design, inputs })];
  const kept = Object.entries(inputs).filter(([label]) => {
    const key = keyOf(label);
    return !key || applies(key, after) || !applies(key, before);
  });
  const loads = withStandardLoads(design, before, standard);
  return { ...design, inputs: Object.fromEntries(kept), ...(loads && { loads }) };
}

export interface Departure {
  label: string;
  /** As typed in the design; null where it is blank. */
  value: CellValue;
  /** In the design's units. */
  standard: CellValue;
  /** Of a plain number in either. */
  unit: string;
}

/** 248 MPa stands for 36,000 psi: a value with a unit may differ by its rounding. */
function isSame(field: Field, ours: unknown, theirs: unknown): boolean {
  if (field.kind === 'number' && typeof ours === 'number' && typeof theirs === 'number') {
    const tolerance = field.dimension === 'none' ? 1e-9 : 1e-3;
    return ours === theirs || Math.abs(ours - theirs) <= tolerance * Math.abs(theirs);
  }
  const plain = (value: unknown) => String(value).replace(/\s/g, '').toLowerCase();
  return plain(ours) === plain(theirs);
}

function isOutOfStock({ section, units }: Wall, stock: CellValue | undefined): boolean {
  if (!section || typeof stock !== 'string') return false;
  try {
    const { name } = findSection(section, units);
    return !readStock(stock, units).some((stocked) => stocked.name === name);
  } catch (error) {
    if (error instanceof ShoringError) return false;
    throw error;
  }
}

/** The inputs in which a design differs from a standard, whichever way, and the loads in which it is lighter. */
export function departures(design: WallTables, standard: FirmStandard): Departure[] {
  const values = standardValues(design, standard);
  const wall = wallOf(design);
  const under = wallOf({ ...design, inputs: merged(design.inputs, values) });
  const typed = new Map(Object.entries(design.inputs).map(([label, cell]) => [keyOf(label), cell]));
  const found = Object.entries(values).flatMap(([label, standardValue]): Departure[] => {
    const key = keyOf(label)!;
    const field = INPUTS[key]!;
    if (!applies(key, wall) || isSame(field, valueOf(wall, key), valueOf(under, key))) return [];
    const unit = field.kind === 'number' ? unitOf(dimensionOf(field, {}), wall.units) : '';
    return [{ label, value: typed.get(key) ?? null, standard: standardValue, unit }];
  });
  for (const { type, value, cell } of lightLoads(design, wall, standard))
    found.push({
      label: loadLabel(type),
      value,
      standard: cell,
      unit: unitOf('pressure', wall.units),
    });
  const stock = inputsIn(wall.units, standard)[FIELDS.inputs.stockSections.label];
  if (isOutOfStock(wall, stock)) {
    found.push({ label: 'Section', value: wall.section!, standard: stock!, unit: '' });
  }
  return found;
}

/** The choices in a design that are a firm's to make. */
export function standardFrom(design: WallTables): Pick<FirmStandard, 'methods' | 'inputs'> {
  const wall = wallOf(design);
  const inputs: Record<string, CellValue> = { Units: wall.units };
  let methods: FirmStandard['methods'];
  for (const [label, cell] of Object.entries(design.inputs)) {
    const { key, labelUnit } = findField(INPUTS, label) ?? {};
    if (!key || key === 'units' || isUnset(cell)) continue;
    if (key === 'method') {
      const slot = (['cantilever', 'oneSupport'] as const)[wall.supports.length];
      if (slot && STANDARD_METHODS[slot].some((method) => method === wall.method)) {
        methods = { [slot]: wall.method };
      }
    } else if (!isProjectInput(key)) {
      const hasUnit = labelUnit && typeof cell === 'number';
      inputs[INPUTS[key]!.label] = hasUnit ? `${cell} ${labelUnit}` : cell;
    }
  }
  return { ...(methods && { methods }), inputs };
}
