/** The unit of every label, in working cells, for the captions beside labels that a user picks. */
import { unitOf, type UnitSystem } from '../../engine/model/units';
import { type Load, LOAD_TYPES } from '../../engine/model/wall';
import { FIELDS } from '../../tables/fields';
import { dimensionOf, type Field, type NumberField } from '../../tables/fields/field';
import type { SheetBuilder } from '../parts/builder';
import { blankMeaning, fixedDimension } from '../parts/field-cells';
import { STYLES } from '../parts/styles';
import { fieldsOf, type RangeName, TABLES } from './entries';

type Topic = RangeName | 'load types';
type Term = readonly [key: string, describe: (units: UnitSystem) => string];

const LOAD_MEANINGS: Record<Load['type'], string> = {
  Lateral: 'on the wall, depth From to To',
  Profile: 'on the wall at depth From',
  Minimum: 'least surcharge on the wall',
  Uniform: 'vertical, on all the ground',
  Traffic: 'vertical, if From ≤ Traffic reach',
  Strip: 'vertical, distance From to To',
  Line: 'vertical, at distance From',
  Point: 'vertical, at distance From',
  Railroad: 'Cooper E number, track at From',
  Force: 'horizontal, at depth From',
  Seismic: 'on the wall, above the cut',
  Envelope: 'of the soil, at depth From',
};

/** Short, since some 200 keys go with every sheet. */
const keyOf = (topic: Topic) => (topic === 'inputs' ? ':' : `${topic}:`);

function unitText(field: Field, units: UnitSystem): string {
  return unitOf(fixedDimension(field) ?? 'none', units);
}

/** Such as "γsat, pcf" over "blank: unit weight". */
function columnCaption(field: Field, units: UnitSystem): string {
  const symbol = field.symbol === field.label ? '' : field.symbol;
  const meaning = field.required ? '' : blankMeaning(field, units);
  return [
    [symbol, unitText(field, units)].filter(Boolean).join(', '),
    meaning && meaning !== '0' && `(${meaning})`,
  ]
    .filter(Boolean)
    .join('\n');
}

function terms(): Term[] {
  const value = FIELDS.loads.value as NumberField;
  const of = (range: RangeName, describe: typeof unitText) =>
    Object.values(fieldsOf(range)).map((field): Term => [
      keyOf(range) + field.label,
      (units) => describe(field, units),
    ]);
  return [
    ...of('inputs', unitText),
    ...TABLES.flatMap((table) => of(table, columnCaption)),
    ...LOAD_TYPES.map((type): Term => [
      keyOf('load types') + type,
      (units) => `${unitOf(dimensionOf(value, { type }), units)} ${LOAD_MEANINGS[type]}`.trim(),
    ]),
  ].filter(([, describe]) => describe('US') !== '');
}

/** A formula for the caption of the label in a cell, in the sheet's units. */
export function glossaryEntry(topic: Topic, labelCell: string): string {
  return `=IFERROR(VLOOKUP("${keyOf(topic)}"&${labelCell},{glossary},2+{si},FALSE),"")`;
}

export function addGlossary(sheet: SheetBuilder, column: number): void {
  const all = terms();
  sheet.name('glossary', { row: sheet.row, column, rows: all.length, columns: 3 });
  all.forEach(([key, describe], index) => {
    [key, describe('US'), describe('SI')].forEach((value, across) =>
      sheet.put(sheet.row + index, column + across, { value, style: STYLES.working }),
    );
  });
}
