import type { CriticalSlip } from '../../../engine/checks/stability/analyse';
import { nameOfSlip } from '../../../engine/checks/stability/describe';
import { formatNumber, type UnitSystem } from '../../../engine/model/units';
import { slicesSpill } from '../../../tables/spills/stability';
import { useCommonStyles } from '../../controls/styles';
import { Table } from '../../controls/Table';
import { showFactor, SlipSection } from '../drawing/SlipSurface';

/** The critical surface, and its slices over their sums. */
export function StabilityResults({ slip, units }: { slip: CriticalSlip; units: UnitSystem }) {
  const common = useCommonStyles();
  const [header, ...rows] = slicesSpill(slip, units);
  const sumOf = (column: number) => rows.reduce((sum, row) => sum + Number(row.at(column)), 0);
  const [resisting, driving] = [sumOf(-2), sumOf(-1)];
  const sums = ['Sum', ...header!.slice(3).map(() => ''), resisting, driving];
  const columns = header!.map((label, k) => {
    const [name, unit] = String(label).split(/ \(|\)/);
    return {
      header: name!,
      unit,
      numeric: k > 0,
      cell: ({ [k]: cell }: readonly unknown[]) =>
        typeof cell === 'number' ? formatNumber(Number(cell.toFixed(3))) : String(cell),
    };
  });
  return (
    <div className={common.stack}>
      <SlipSection slip={slip} />
      <p className={common.note}>
        {nameOfSlip(slip, slip.of)}: {formatNumber(resisting)} resisting over{' '}
        {formatNumber(driving)} driving is <strong>{showFactor(slip.factor)}</strong>;{' '}
        {slip.of.required.factor} is required.
      </p>
      <Table
        label="Slices"
        columns={columns}
        rows={[...rows, sums]}
        isMarked={(row) => row === sums}
      />
    </div>
  );
}
