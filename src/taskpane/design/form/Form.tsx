import { useMemo } from 'react';
import { traitsOf } from '../../../engine/model/methods';
import type { UnitSystem } from '../../../engine/model/units';
import type { Wall } from '../../../engine/model/wall';
import { convertUnits } from '../../../tables/design/convert-units';
import type { Design } from '../../../tables/design';
import { FIELDS } from '../../../tables/fields';
import { GROUPS } from '../../../tables/fields/field';
import { placeOf } from '../../store/calc';
import { locationOf, type Outcome } from '../outcome';
import { PDH_FORM, PDH_GROUPS, withPdhEntry } from '../pdh-form';
import type { Item } from './FieldList';
import { FormContext, type FormState } from './form-context';
import { type FormProps, Group, TitleGroup } from './Group';
import { filledIndexes, itemsOf } from './items';
import { Rows } from './Rows';

type GroupName = (typeof GROUPS)[number];

/** The section for supports is their table; these are their materials. */
const GROUP_TITLES: Partial<Record<GroupName, string>> = { Supports: 'Support members' };

function DesignFields({ design, wall, onChange }: FormProps & { wall: Wall }) {
  const switchUnits: Item['onChange'] = (to) => onChange(convertUnits(design, to as UnitSystem));
  const items = itemsOf({
    ...{ fields: FIELDS.inputs, entries: design.inputs, table: 'inputs', wall, row: wall },
    onChange: (inputs) => onChange({ ...design, inputs }),
  }).map((item) =>
    item.field === FIELDS.inputs.units ? { ...item, onChange: switchUnits } : item,
  );
  const group = (name: GroupName) => (
    <Group
      key={name}
      title={GROUP_TITLES[name] ?? name}
      items={items.filter(({ field }) => field.group === name)}
      defaultOpen={name === 'Wall' || undefined}
    />
  );
  const [geometry, water, ...others] = GROUPS;
  const rows = { design, wall, onChange };
  const hasStages = traitsOf(wall).takesStages || Boolean(design.stages?.length);
  return (
    <>
      {group(geometry)}
      <Rows table="layers" {...rows} />
      {group(water)}
      <Rows table="ground" {...rows} />
      <Rows table="loads" {...rows} />
      <Rows table="supports" {...rows} />
      {hasStages && <Rows table="stages" {...rows} />}
      {others.map(group)}
    </>
  );
}

function PdhFields({ design, onChange }: FormProps) {
  const itemOf = (key: string): Item => ({
    place: placeOf('inputs', key),
    field: PDH_FORM[key]!,
    value: design.inputs[key],
    applies: true,
    onChange: (cell) => onChange({ ...design, inputs: withPdhEntry(design.inputs, key, cell) }),
  });
  return Object.entries(PDH_GROUPS).map(([title, keys]) => (
    <Group key={title} title={title} items={keys.map(itemOf)} defaultOpen />
  ));
}

function errorsOf({ faults, kind }: Outcome, design: Design): Map<string, string> {
  const errors = new Map<string, string>();
  for (const fault of faults) {
    const { table, label, row } = locationOf(fault) ?? {};
    if (!table) continue;
    const pdhKey = Object.entries(PDH_FORM).find(([, field]) =>
      [field.label, field.symbol].includes(label),
    )?.[0];
    const index =
      table === 'inputs' || row === undefined ? undefined : filledIndexes(design[table])[row];
    errors.set(placeOf(table, kind === 'pdh' ? pdhKey : label, index), fault.message);
  }
  return errors;
}

type Props = FormProps & Pick<FormState, 'formulas' | 'attention'> & { outcome: Outcome };

export function Form({ design, onChange, outcome, formulas, attention }: Props) {
  const state = useMemo<FormState>(
    () => ({ units: outcome.wall.units, errors: errorsOf(outcome, design), formulas, attention }),
    [outcome, design, formulas, attention],
  );
  return (
    <FormContext value={state}>
      <TitleGroup design={design} onChange={onChange} />
      {outcome.kind === 'pdh' ? (
        <PdhFields design={design} onChange={onChange} />
      ) : (
        <DesignFields design={design} wall={outcome.wall} onChange={onChange} />
      )}
    </FormContext>
  );
}
