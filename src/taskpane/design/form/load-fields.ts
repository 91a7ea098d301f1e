/** The columns of a load, named for what they mean in each type. */
import { isAashtoLrfd } from '../../../engine/model/design-code';
import type { CodeInputs } from '../../../engine/model/inputs/load-cases';
import type { Load } from '../../../engine/model/wall';
import { COOPER_E80, MINIMUM_SURCHARGE, TRAFFIC_SURCHARGE } from '../../../engine/soil/surcharges';
import type { Field } from '../../../tables/fields/field';
import { LOAD_HELP } from '../../../tables/fields/loads';

type Names = Partial<Record<string, string>>;

const NAMES: Record<Load['type'], Names> = {
  Lateral: { value: 'Lateral pressure', from: 'From depth', to: 'To depth' },
  Profile: { value: 'Lateral pressure', from: 'At depth' },
  Minimum: { value: 'Lateral pressure' },
  Uniform: { value: 'Vertical pressure' },
  Traffic: { value: 'Vertical pressure', from: 'Distance from wall' },
  Strip: { value: 'Vertical pressure', from: 'Near edge', to: 'Far edge' },
  Line: { value: 'Line load', from: 'Distance from wall' },
  Point: { value: 'Force', from: 'Distance from wall' },
  Railroad: { value: 'Cooper E number', from: 'Distance to track' },
  Force: { value: 'Horizontal force', from: 'At depth' },
  Seismic: { value: 'Greatest pressure' },
  Envelope: { value: 'Soil pressure', from: 'At depth' },
};

const BLANK_VALUES: Partial<Record<Load['type'], number>> = {
  Minimum: MINIMUM_SURCHARGE,
  Traffic: TRAFFIC_SURCHARGE,
  Railroad: COOPER_E80,
};

export const blankLoadValue = (type: Load['type']): number => BLANK_VALUES[type] ?? 0;

/** The sheet's own header stays beside the name, since messages and help use it. */
export function loadField(
  key: string,
  field: Field,
  { type }: Partial<Load>,
  wall: CodeInputs,
): Field {
  if (!type) return field;
  const name = NAMES[type][key];
  if (!name) return key === 'type' ? { ...field, help: LOAD_HELP[type] } : field;
  const named = { ...field, label: name, symbol: field.label, help: LOAD_HELP[type] };
  if (key === 'value' && type === 'Traffic' && isAashtoLrfd(wall))
    return { ...named, default: undefined, whenBlank: 'γ·heq' } as Field;
  return key === 'value' ? ({ ...named, default: blankLoadValue(type) } as Field) : named;
}
