import { Button, Input, makeStyles, tokens } from '@fluentui/react-components';
import { Fragment, useId, useState } from 'react';
import { addressFrom, type SeekRequest } from '../../../sheets/goal-seek';
import { usePane } from '../../context';
import { messageOf, Notice } from '../../controls';

export type Entries = Required<Omit<SeekRequest, 'sheet'>>;

export const NO_ENTRIES: Entries = { set: '', goal: '0', changing: '', low: '', high: '' };

const CELLS = [
  ['set', 'Set cell'],
  ['goal', 'To value'],
  ['changing', 'By changing cell'],
] as const;

const useStyles = makeStyles({
  form: {
    display: 'grid',
    gridTemplateColumns: 'auto minmax(0, 1fr) auto',
    gap: '4px 6px',
    alignItems: 'center',
    fontSize: tokens.fontSizeBase200,
  },
  box: { minWidth: 0, flex: '1 1 0' },
  pick: { minWidth: 0 },
  range: { gridColumn: '2 / -1', display: 'flex', alignItems: 'center', gap: '6px' },
  wide: { gridColumn: '1 / -1' },
});

interface Props {
  entries: Entries;
  onChange(changed: Partial<Entries>): void;
  onSubmit(): void;
}

/** What Goal Seek asks for, and the range to search. */
export function SeekForm({ entries, onChange, onSubmit }: Props) {
  const { workbook } = usePane();
  const [styles, id] = [useStyles(), useId()];
  const [failure, setFailure] = useState('');

  async function pick(key: keyof Entries) {
    try {
      const [cell, sheets] = [await workbook.activeCell(), await workbook.listSheets()];
      const { name } = sheets.find((sheet) => sheet.id === cell.sheetId)!;
      // With its sheet, since the next cell may be picked on another.
      onChange({ [key]: addressFrom('', { ...cell, sheet: name }) });
      setFailure('');
    } catch (error) {
      setFailure(messageOf(error));
    }
  }

  const box = (key: keyof Entries, label: string, placeholder?: string) => (
    <Input
      id={id + key}
      size="small"
      className={styles.box}
      aria-label={label}
      autoComplete="off"
      spellCheck={false}
      placeholder={placeholder}
      value={entries[key]}
      onChange={(_, { value }) => onChange({ [key]: value })}
    />
  );

  return (
    <form
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {CELLS.map(([key, label]) => (
        <Fragment key={key}>
          <label htmlFor={id + key}>{label}</label>
          {box(key, label)}
          <Button
            size="small"
            className={styles.pick}
            aria-label={`Pick the selected cell for ${label}`}
            onClick={() => void pick(key)}
          >
            Pick
          </Button>
        </Fragment>
      ))}
      <span>Search from</span>
      <div className={styles.range}>
        {box('low', 'From', 'auto')}
        to
        {box('high', 'To', 'auto')}
      </div>
      <div className={styles.wide}>
        {failure && <Notice intent="error">{failure}</Notice>}
        <Button size="small" type="submit">
          Find the roots
        </Button>
      </div>
    </form>
  );
}
