import { makeStyles } from '@fluentui/react-components';
import { unitOf } from '../../engine/model/units';
import type { CellValue } from '../../tables/cells';
import type { FirmStandard } from '../../tables/design';
import { unitsOf } from '../../tables/design/convert-units';
import { loadLabel } from '../../tables/design/standard-loads';
import { inputRows } from '../../tables/files/entries';
import { METHOD_LABELS } from '../../tables/files/standards-file';
import { Table } from '../controls';

const useStyles = makeStyles({
  // On white, as it prints.
  logo: { maxWidth: '96px', maxHeight: '40px', padding: '2px', backgroundColor: '#fff' },
});

export function Logo({ png }: { png: string }) {
  return <img className={useStyles().logo} src={`data:image/png;base64,${png}`} alt="Firm logo" />;
}

export function showCell(cell: CellValue | undefined, unit: CellValue = ''): string {
  if (typeof cell !== 'number') return String(cell ?? 'blank');
  return `${cell.toLocaleString('en-US', { maximumSignificantDigits: 8 })} ${unit}`.trimEnd();
}

/** What a standard sets. */
export function StandardValues(
  props: Pick<FirmStandard, 'methods' | 'inputs' | 'loads'> & { label: string },
) {
  const methods = Object.entries(props.methods ?? {}).map(([slot, method]) => [
    `${METHOD_LABELS[slot as keyof typeof METHOD_LABELS][0]} method`,
    method,
  ]);
  const [, ...inputs] = inputRows(props.inputs);
  const pressure = unitOf('pressure', unitsOf(props.inputs));
  const loads = (props.loads ?? []).map(({ Type, Value }) => [
    loadLabel(String(Type)),
    Value,
    pressure,
  ]);
  return (
    <Table
      label={props.label}
      rows={[...methods, ...inputs, ...loads]}
      columns={[
        { header: 'The standard sets', cell: ([label]) => label },
        { header: 'Value', cell: ([, cell, unit]) => showCell(cell, unit) },
      ]}
    />
  );
}
