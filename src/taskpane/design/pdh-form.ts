/** The original PDH G112 sheet as a form, and as the design that it is equivalent to. */
import { LEVEL_SLOPE, type PdhInputs } from '../../engine/design/pdh-calculation';
import { InputError } from '../../engine/model/errors';
import type { Dimension } from '../../engine/model/units';
import type { PdhDesign } from '../../sheets/pdh';
import { equivalentOf, typedEntries } from '../../sheets/pdh/equivalent';
import {
  isSectionKey,
  listedProperties,
  SECTION_KEYS,
  type SectionKey,
} from '../../sheets/pdh/section';
import { type CellValue, quote } from '../../tables/cells';
import type { Design, Entries } from '../../tables/design';
import { FIELDS } from '../../tables/fields';
import type { Field, NumberField } from '../../tables/fields/field';
import { PDH_FIELDS, PDH_KEYS } from '../../tables/fields/pdh';
import { readValue } from '../../tables/reading/value';
import { type Calc, withEntries } from '../store/calc';

const DIMENSIONS: Readonly<Record<string, Dimension>> = {
  ft: 'length',
  in: 'size',
  psf: 'pressure',
  pcf: 'unitWeight',
  psi: 'stress',
  deg: 'angle',
  'in³': 'sectionModulus',
  'in⁴': 'inertia',
};

const HELP: Partial<Record<keyof PdhInputs, string>> = {
  S: `Horizontal to 1 vertical. Blank, or ${LEVEL_SLOPE} and over, is level.`,
  Ge: 'A uniform pressure on the wall above the excavation.',
  Bf: 'The passive width is twice this.',
  Fd: 'Design over theoretical embedment.',
};

function fieldOf(key: keyof PdhInputs): NumberField {
  const { name, symbol, unit, bounds } = PDH_FIELDS[key];
  const blank = isSectionKey(key)
    ? { whenBlank: 'from section' }
    : bounds.min === 0
      ? { default: 0 }
      : { required: true };
  const dimension = DIMENSIONS[unit] ?? 'none';
  return {
    kind: 'number',
    label: name,
    symbol,
    dimension,
    bounds,
    help: HELP[key] ?? '',
    ...blank,
  };
}

export const PDH_FORM: Readonly<Record<string, Field>> = {
  ...Object.fromEntries(PDH_KEYS.map((key) => [key, fieldOf(key)])),
  section: {
    ...FIELDS.inputs.section,
    symbol: undefined,
    whenBlank: undefined,
    help: 'A name from the catalogue, which gives Zx, Bf and Ix; or your own, with those typed.',
  },
};

export const PDH_GROUPS: Readonly<Record<string, (keyof PdhInputs | 'section')[]>> = {
  Wall: ['H', 'B', 'Ge', 'S', 'Fd'],
  Soil: ['Gs', 'Af', 'GsPassive', 'AfPassive'],
  Pile: ['section', 'Zx', 'Bf', 'Ix', 'Fy', 'Sf', 'Es', 'Dmax'],
  Lagging: ['FyPlate', 'Fw', 'plateStep'],
};

export function pdhCalc(design: PdhDesign): Calc {
  return { kind: 'pdh', design: { title: design.title, inputs: typedEntries(design), layers: [] } };
}

const sectionOf = (entries: Entries) => String(entries.section ?? '');

/** Naming a listed section drops the properties that were typed for the last one. */
export function withPdhEntry(entries: Entries, key: string, cell: CellValue): Entries {
  const isNewPile = key === 'section' && listedProperties(String(cell ?? ''));
  const dropped = isNewPile ? SECTION_KEYS.map((property) => [property, null]) : [];
  return withEntries(entries, { ...Object.fromEntries(dropped), [key]: cell });
}

/** The inputs, with NaN and a fault for each that cannot be read. */
export function readPdhForm(entries: Entries): { inputs: PdhInputs; faults: InputError[] } {
  const faults: InputError[] = [];
  function read(key: keyof PdhInputs): number {
    const { label } = PDH_FORM[key]!;
    const location = { table: 'inputs', label } as const;
    try {
      const value =
        readValue(PDH_FORM[key]!, entries[key], { name: label, units: 'US', location }) ??
        listedProperties(sectionOf(entries))?.[key as SectionKey];
      if (value !== undefined) return value as number;
      const section = quote(entries.section);
      throw new InputError(
        `${label} is blank; type it, since Section ${section} is not in the catalogue.`,
        location,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
      return NaN;
    }
  }
  const inputs = Object.fromEntries(PDH_KEYS.map((key) => [key, read(key)]));
  return { inputs: inputs as unknown as PdhInputs, faults };
}

export function pdhDesignOf({ title = {}, inputs }: Design): PdhDesign {
  return { title, section: sectionOf(inputs), inputs: readPdhForm(inputs).inputs };
}

export const equivalentDesign = ({ title, inputs }: Design): Design =>
  equivalentOf(inputs, readPdhForm(inputs).inputs, title);

/** The design that the other tabs work on. */
export const fullDesign = ({ kind, design }: Calc): Design =>
  kind === 'pdh' ? equivalentDesign(design) : design;
