import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { formatNumber } from '../../engine/model/units';
import type { Spill } from '../../tables/cells';
import { splitUnit } from '../../tables/reading/spelling';
import { type Column, Table, useCommonStyles } from '../controls';

type Row = Spill[number];

/** Rows drawn at a time: thousands at once would stall the pane. */
const PAGE = 50;
/** Characters past which a text wraps. */
const SHORT = 20;

export const cellText = (cell: Row[number] | undefined): string =>
  typeof cell === 'number' ? formatNumber(cell) : String(cell ?? '');

/** A spill under its header row, a page at a time. Failures are in red. */
export function SpillTable({ label, spill }: { label: string; spill: Spill }) {
  const common = useCommonStyles();
  const [header = [], ...rows] = spill;
  const [wanted, setFirst] = useState(0);
  const first = wanted < rows.length ? wanted : 0;
  const columns = header.map((heading, i): Column<Row> => {
    const { label: name, unit } = splitUnit(cellText(heading));
    return {
      header: name,
      unit,
      numeric: rows.some((row) => typeof row[i] === 'number'),
      cell(row) {
        const text = cellText(row[i]);
        const style = text.length > SHORT ? { minWidth: 130 } : { whiteSpace: 'nowrap' };
        return (
          <div className={text.startsWith('NG') ? common.ng : undefined} style={style}>
            {text}
          </div>
        );
      },
    };
  });
  const turn = (name: string, to: number) => (
    <Button
      size="small"
      disabledFocusable={to < 0 || to >= rows.length}
      onClick={() => setFirst(to)}
    >
      {name}
    </Button>
  );
  return (
    <>
      <Table label={label} columns={columns} rows={rows.slice(first, first + PAGE)} />
      {rows.length > PAGE && (
        <div className={common.row}>
          {turn('Previous', first - PAGE)}
          {turn('Next', first + PAGE)}
          <span className={common.note}>
            {first + 1} to {Math.min(rows.length, first + PAGE)} of {rows.length}
          </span>
        </div>
      )}
    </>
  );
}
