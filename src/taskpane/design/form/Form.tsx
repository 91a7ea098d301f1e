import { Link } from '@fluentui/react-components';
import { useMemo, useState } from 'react';
import { isFromReport, REPORT_BOXES } from '../../../tables/examples/soils-report';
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
import { useForm, FormContext, type FormState } from './form-context';
import { type FormProps, Group, TitleGroup } from './Group';
import { filledIndexes, itemsOf } from './items';
import { Rows } from './Rows';

type GroupName = (typeof GROUPS)[number];

/** The section for supports is their table; these are their materials. */
const GROUP_TITLES: Partial<Record<GroupName, string>> = { Supports: 'Support members' };

const BOXES = Object.values(REPORT_BOXES).flat();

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
  const { boxes } = useForm();
  const listed = (labels: readonly string[]) =>
    labels.flatMap((label) => items.filter(({ field }) => field.label === label));
  const rows = { design, wall, onChange };
  const hasStages = traitsOf(wall).takesStages || Boolean(design.stages?.length);
  if (boxes) {
    // The layers keep their place in both forms, so that typing in one never takes the caret away.
    return (
      <>
        <Group key={geometry} title={geometry} items={listed(REPORT_BOXES.wall)} defaultOpen />
        <Rows table="layers" {...rows} />
        <Group title="Soils report" items={listed(REPORT_BOXES.report)} defaultOpen />
        {Boolean(design.ground?.length) && <Rows table="ground" {...rows} />}
        <Rows table="loads" {...rows} />
        <Rows table="supports" {...rows} />
        {hasStages && <Rows table="stages" {...rows} />}
        <Group
          title="Other inputs"
          items={items.filter(({ field }) => !boxes.includes(field.label))}
        />
      </>
    );
  }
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
  const [showsAll, setShowsAll] = useState(false);
  const isReport = outcome.kind !== 'pdh' && isFromReport(outcome.wall);
  const boxes = isReport && !showsAll ? BOXES : undefined;
  const state = useMemo<FormState>(
    () => ({
      units: outcome.wall.units,
      errors: errorsOf(outcome, design),
      formulas,
      attention,
      boxes,
    }),
    [outcome, design, formulas, attention, boxes],
  );
  return (
    <FormContext value={state}>
      <TitleGroup design={design} onChange={onChange} />
      {outcome.kind === 'pdh' ? (
        <PdhFields design={design} onChange={onChange} />
      ) : (
        <DesignFields design={design} wall={outcome.wall} onChange={onChange} />
      )}
      {isReport && (
        <Link onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show only the boxes of a soils report' : 'Show the full form'}
        </Link>
      )}
    </FormContext>
  );
}
