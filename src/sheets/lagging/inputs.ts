import type { Dimension } from '../../engine/model/units';
import { FIELDS } from '../../tables/fields';
import type { Field } from '../../tables/fields/field';
import { LAGGING_FIELDS } from '../../tables/fields/lagging';
import { addBands, type FlowingItem } from '../parts/bands';
import type { SheetBuilder } from '../parts/builder';
import { inputItem } from '../parts/field-cells';
import { stringLiteral, unitCaption } from '../parts/formulas';
import { STYLES } from '../parts/styles';

/** The inputs of DESIGN that bear on the required thickness of timber or plate. */
const OPTIONS = [
  'lagging',
  'laggingRule',
  'laggingSoilClass',
  'laggingSpan',
  'laggingMidspanShare',
  'plateFb',
  'laggingFb',
  'laggingFv',
  'laggingDuration',
  'laggingSizeFactor',
  'laggingFlatUse',
  'laggingRepetitive',
  'laggingWet',
  'laggingIncised',
] as const;

function number(
  id: string,
  symbol: string,
  name: string,
  dimension: Dimension,
  value: number,
): FlowingItem {
  const validation = { min: 0, message: `${symbol} must be a number, at least 0.` };
  return { id: `in.${id}`, symbol, name, unit: unitCaption(dimension), value, validation };
}

function option(key: (typeof OPTIONS)[number]): FlowingItem {
  const id = `in.${key}`;
  if (key === 'lagging') {
    return {
      ...inputItem(id, LAGGING_FIELDS.lagging as Field, 'Timber'),
      validation: { list: ['Timber', 'Steel plate'] },
    };
  }
  const field = LAGGING_FIELDS[key] as Field;
  return key === 'laggingRule'
    ? inputItem(id, { ...field, whenBlank: 'Caltrans' }, 'Caltrans')
    : inputItem(id, field, undefined);
}

export function addLaggingInputs(sheet: SheetBuilder): void {
  addBands(sheet, 'Wall and soil', [
    { ...inputItem('in.units', FIELDS.inputs.units as Field, 'US'), remark: undefined },
    number('H', 'H', 'Height', 'length', 15),
    number('S', 'S', 'Spacing', 'length', 8),
    number('gamma', 'γ', 'Unit weight', 'unitWeight', 120),
    number('phi', 'φ', 'Phi', 'angle', 34),
    number('w', 'w', 'Vertical surcharge', 'pressure', 260),
    number('bf', 'bf', 'Flange width', 'size', 12),
    number('t', 't', 'Thickness provided', 'size', 4),
  ]);
  addBands(
    sheet,
    'Rule and material. Under a blank cell is what it stands for',
    OPTIONS.map(option),
  );
}

/** Working cells, as `{options}`. A blank option loses its label: an idle label would be refused. */
export function addOptions(sheet: SheetBuilder): void {
  sheet.name('options', { row: sheet.row, column: 0, rows: OPTIONS.length, columns: 2 });
  for (const key of OPTIONS) {
    [stringLiteral(LAGGING_FIELDS[key].label), `{in.${key}}`].forEach((shown, column) =>
      sheet.put(sheet.row, column, {
        formula: `=IF({in.${key}}="","",${shown})`,
        style: STYLES.working,
      }),
    );
    sheet.row++;
  }
}
