import { ShoringError } from '../../../engine/model/errors';
import {
  describeStoredY,
  inspectGoalSeek,
  type LiveY,
  type StoredY,
} from '../../../sheets/goal-seek';
import type { CellEdit, SheetSnapshot } from '../../../sheets/model/snapshot';
import { usePane } from '../../context';
import { ActionButton, messageOf, Notice, Table, useCommonStyles } from '../../controls';
import { Formula } from '../Formula';

export function inspectPdh(sheet: SheetSnapshot): { y?: StoredY | LiveY; refusal?: string } {
  try {
    return { y: inspectGoalSeek(sheet) };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}

const editOf = (y: StoredY | LiveY): CellEdit | undefined =>
  y.kind === 'stored' ? y.replace : y.restore;

function Preview({ y }: { y: StoredY }) {
  const common = useCommonStyles();
  const intent = y.verdict === 'current' ? 'success' : y.stored < y.solved ? 'error' : 'warning';
  return (
    <>
      <Notice intent={intent}>{describeStoredY(y)}</Notice>
      {y.unfollowed ? (
        <Notice intent="warning">
          The formula in {y.unfollowed} could not be followed, so Msum is known to match the PDH
          equation only at the present values, and a circular reference is not ruled out. Watch that
          Msum stays zero.
        </Notice>
      ) : (
        <p className={common.note}>The sheet’s Msum was traced: it is the PDH equation.</p>
      )}
      <Table
        label="Inputs found on the sheet"
        rows={y.inputs}
        columns={[
          { header: 'Input', cell: ({ symbol }) => symbol },
          { header: 'Cell', cell: ({ address }) => address },
          { header: 'Value', numeric: true, cell: ({ value }) => Number(value.toPrecision(6)) },
          { header: 'Unit', cell: ({ unit }) => unit },
        ]}
      />
      <p className={common.note}>
        Only {y.address} changes. It will show {y.solved.toFixed(2)} {y.unit}, and keeps the old
        value in its formula so that you can go back:
      </p>
      <Formula>{y.replace.formula}</Formula>
    </>
  );
}

function Live({ y }: { y: LiveY }) {
  if (y.value === undefined) {
    return (
      <Notice intent="warning">
        Y in {y.address} is live, but shows no number yet. If it stays so, read the error in that
        cell.
      </Notice>
    );
  }
  const live = `Y in ${y.address} is live: ${y.value.toFixed(2)} ${y.unit}.`;
  if (y.balances) return <Notice intent="success">{live} The sheet’s own Msum is zero.</Notice>;
  return (
    <Notice intent="error">
      {live} The sheet’s own Msum is not zero, so do not rely on Y: the sheet solves another
      equation, or has not recalculated.
    </Notice>
  );
}

/** A sheet laid out like PDH Course G112, Example 3, whose cells need no picking. */
export function PdhSheet({ sheet, y }: { sheet: SheetSnapshot; y: StoredY | LiveY }) {
  const { workbook } = usePane();
  const common = useCommonStyles();
  const edit = editOf(y);

  async function write() {
    const now = inspectPdh(await workbook.readSheet(sheet.id)).y;
    if (!now || JSON.stringify(editOf(now)) !== JSON.stringify(edit)) {
      throw new ShoringError(
        'The sheet has changed, so nothing was written. Look again, then repeat.',
      );
    }
    await workbook.writeCells(sheet.id, [edit!]);
  }

  return (
    <>
      <p className={common.note}>Sheet “{sheet.name}”</p>
      {y.kind === 'stored' ? <Preview y={y} /> : <Live y={y} />}
      {edit && (
        <div className={common.row}>
          <ActionButton primary={y.kind === 'stored'} onAction={write}>
            {y.kind === 'stored'
              ? `Replace ${y.address}`
              : `Put back ${Number(y.restore!.value.toFixed(2))} ${y.unit}`}
          </ActionButton>
        </div>
      )}
      <p className={common.note}>
        Only Y is checked. On the original sheet it has no safety factor, and the deflection formula
        gives too little.
      </p>
    </>
  );
}
