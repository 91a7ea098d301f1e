/** Sections to and from ranges. */
import { InputError } from '../../engine/model/errors';
import {
  diagonalOf,
  findSection,
  PROPERTIES,
  PROPERTY_DIMENSIONS,
  type Section,
} from '../../engine/members/sections';
import { lookUpSection } from '../../engine/members/sections/catalogue';
import { writeSection } from '../../engine/members/sections/text';
import { TYPED_PROPERTIES, type TypedProperties } from '../../engine/members/sections/typed';
import type { Result } from '../../engine/model/report';
import type { UnitSystem } from '../../engine/model/units';
import { quote, type Spill } from '../cells';
import { STOCK_FIELDS } from '../fields/pile';
import { LIMITS } from '../limits';
import { readTable } from '../reading/range';
import { spellingKey } from '../reading/spelling';
import { tableSpill } from './results';

const PROPERTY_SPELLINGS = new Map([
  ['w', 'weight'],
  ['area', 'a'],
  ['depth', 'd'],
  ['od', 'd'],
  ['kdes', 'k'],
  ['metric', 'metricname'],
]);

const labelOf = (property: string) => (property === 'weight' ? 'Weight' : property);

export function sectionResults(section: Section): Result[] {
  return [
    { label: 'Name', value: section.name, dimension: 'none' },
    { label: 'Metric name', value: section.metricName ?? '', dimension: 'none' },
    { label: 'Family', value: section.family, dimension: 'none' },
    ...PROPERTIES.map((key) => ({
      label: labelOf(key),
      value: section[key],
      dimension: PROPERTY_DIMENSIONS[key],
    })),
    { label: 'Diagonal', value: diagonalOf(section), dimension: 'size' },
  ];
}

/** One property in US units, by its label in any case. */
export function sectionProperty(section: Section, property: unknown): number | string {
  const results = sectionResults(section);
  const key = typeof property === 'string' ? spellingKey(property) : '';
  const wanted = PROPERTY_SPELLINGS.get(key) ?? key;
  const found = results.find(({ label }) => spellingKey(label) === wanted);
  if (found) return found.value;
  const labels = results.map(({ label }) => label).join(', ');
  throw new InputError(`property is ${quote(property)}; it must be one of: ${labels}.`);
}

/** Its columns are those that `stockText` reads. SI tables use the metric names. */
export function sectionTable(sections: readonly Section[], units: UnitSystem): Spill {
  const nameOf = ({ name, metricName }: Section) => (units === 'SI' && metricName) || name;
  const columns = TYPED_PROPERTIES.map(
    (key) => [labelOf(key), PROPERTY_DIMENSIONS[key], (section: Section) => section[key]] as const,
  );
  return tableSpill(sections, [['Section', 'none', nameOf], ...columns], units);
}

/** Whether a row only repeats the catalogue's figures, as one copied from `sectionTable` does. */
function isListed(name: string, typed: TypedProperties): boolean {
  const listed = lookUpSection(name);
  if (!listed) return false;
  return TYPED_PROPERTIES.every(
    (key) => Math.abs((typed[key] ?? listed[key]) / listed[key] - 1) < 1e-9,
  );
}

/** A user's table of sections as the one text that `Stock sections` takes. */
export function stockText(table: unknown, units: UnitSystem): string {
  const shape = { range: 'table', noun: 'section', maxRows: LIMITS.stockSections };
  const rows = readTable(STOCK_FIELDS, table, shape, { units });
  if (rows.length === 0) {
    throw new InputError('table has no section; list some under the header Section.');
  }
  const entries = rows.map(({ name, ...typed }) => {
    if (/[(),;\n]/.test(name)) {
      throw new InputError(
        `Section ${quote(name)} must have no bracket, comma or semicolon in its name.`,
      );
    }
    if (isListed(name, typed)) return name;
    const entry = writeSection(name, typed, units);
    findSection(entry);
    return entry;
  });
  const text = entries.join('; ');
  if (text.length <= LIMITS.textLength) return text;
  throw new InputError(
    `table makes a text of ${text.length} characters; a cell holds ${LIMITS.textLength}. Leave the properties of catalogue shapes blank.`,
  );
}
