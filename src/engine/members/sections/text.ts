/**
 * Sections as text: a name, or a name with properties, as "Plate girder(US, d=24, bf=12, tf=1,
 * tw=0.5)"; and lists of them. Without US or SI, the numbers are in the reader's units.
 */
import { InputError } from '../../model/errors';
import { fromEngine, toEngine, type UnitSystem } from '../../model/units';
import { lookUpSection, lookUpSeries, unknownSection } from './catalogue';
import { lightestFirst, PROPERTY_DIMENSIONS, type Section } from './section';
import { TYPED_PROPERTIES, type TypedProperties, typedSection } from './typed';

const MAX_ENTRY_LENGTH = 400;

function readProperties(name: string, text: string, readerUnits: UnitSystem): TypedProperties {
  const items = text.split(/[,;]/).map((item) => item.trim());
  const units = /^(US|SI)$/i.test(items[0]!)
    ? (items.shift()!.toUpperCase() as UnitSystem)
    : readerUnits;
  const properties: TypedProperties = {};
  for (const item of items) {
    const [, label = '', number] = /^(\w+) *= *([\d.]+(?:e[+-]?\d+)?)$/i.exec(item) ?? [];
    const key = TYPED_PROPERTIES.find((each) => each.toLowerCase() === label.toLowerCase());
    const value = Number(number);
    if (!key || !(value > 0 && Number.isFinite(value))) {
      throw new InputError(
        `Section "${name}" has "${item}"; write a property and a number above 0, as d=14.5. The properties are ${TYPED_PROPERTIES.join(', ')}.`,
      );
    }
    if (key in properties) throw new InputError(`Section "${name}" gives ${key} twice; keep one.`);
    properties[key] = toEngine(value, PROPERTY_DIMENSIONS[key], units);
  }
  return properties;
}

/**
 * The section that a text names: W14X90 in any case or spacing, a metric designation, a pipe by
 * diameter and wall, or a name with properties. `overrides` replace any in the text.
 */
export function findSection(
  text: string,
  units: UnitSystem = 'US',
  overrides: TypedProperties = {},
): Section {
  const parts = text.length <= MAX_ENTRY_LENGTH && /^([^()]*)\(([^()]*)\)\s*$/.exec(text);
  const name = (parts ? parts[1]! : text).trim();
  const base = lookUpSection(name);
  const typed = { ...(parts ? readProperties(name, parts[2]!, units) : {}), ...overrides };
  if (Object.keys(typed).length > 0) {
    return typedSection(base?.name ?? (name || 'Custom'), base, typed, units);
  }
  if (!base) throw unknownSection(text);
  return base;
}

/** A list of sections and series, split by commas, semicolons or line breaks, lightest first. */
export function readStock(text: string, units: UnitSystem): Section[] {
  const entries = text.match(/(?:\([^()]*\)|[^,;\n])+/g)?.filter((entry) => entry.trim()) ?? [];
  if (entries.length === 0) {
    throw new InputError('The stock names no section; list some, as W14X90, HP12X74.');
  }
  return lightestFirst(
    entries.flatMap((entry) => lookUpSeries(entry) ?? findSection(entry, units)),
  );
}

/** One entry of a list, which means the same whatever the reader's units. */
export function writeSection(name: string, typed: TypedProperties, units: UnitSystem): string {
  const items = TYPED_PROPERTIES.flatMap((key) => {
    const value = typed[key] && fromEngine(typed[key], PROPERTY_DIMENSIONS[key], units);
    return value ? [`${key}=${Number(value.toPrecision(10))}`] : [];
  });
  return items.length > 0 ? `${name}(${[units, ...items].join(', ')})` : name;
}
