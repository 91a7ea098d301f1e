import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { Add16Regular, ArrowUp16Regular, Delete16Regular } from '@fluentui/react-icons';
import { useRef, useState } from 'react';
import { ROW_NOUNS, type TableName } from '../../../engine/model/tables';
import type { Wall } from '../../../engine/model/wall';
import type { Entries } from '../../../tables/design';
import { FIELDS } from '../../../tables/fields';
import { LOG_FIELDS } from '../../../tables/fields/levels';
import { LIMITS } from '../../../tables/limits';
import { Fold, useCommonStyles } from '../../controls';
import { placeOf, withEntries } from '../../store/calc';
import { FieldList } from './FieldList';
import { useForm } from './form-context';
import type { FormProps } from './Group';
import { filledIndexes, itemsOf } from './items';
import { loadField } from './load-fields';
import { PasteLog } from './PasteLog';

const TITLES = {
  layers: 'Soil layers',
  loads: 'Loads',
  supports: 'Supports',
  ground: 'Ground surface',
  stages: 'Stages',
};

/** A new row starts from the last, without what must differ. */
const NEW_ROWS: Record<TableName, (last?: Entries) => Entries> = {
  layers: (last = {}) =>
    withEntries(last, {
      ...Object.fromEntries(Object.values(LOG_FIELDS).map(({ label }) => [label, null])),
      Name: null,
      Thickness: null,
    }),
  loads: () => ({ Type: 'Uniform' }),
  supports: (last = {}) => withEntries({ Type: 'Tieback', ...last }, { Depth: null }),
  ground: (last) => ({ Side: last?.Side ?? 'Behind' }),
  stages: () => ({}),
};

const useStyles = makeStyles({
  card: {
    padding: '2px 6px 6px',
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  head: { display: 'flex', alignItems: 'center' },
  name: {
    flexGrow: 1,
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    '::first-letter': { textTransform: 'uppercase' },
  },
});

/** One of the wall's tables: a card for each row. */
export function Rows({
  table,
  wall,
  design,
  onChange,
}: FormProps & { table: TableName; wall: Wall }) {
  const [styles, common] = [useStyles(), useCommonStyles()];
  const { errors, attention } = useForm();
  const addButton = useRef<HTMLButtonElement>(null);
  const [removed, setRemoved] = useState<{ row: Entries; index: number; units: string }>();
  const [rows, noun] = [design[table] ?? [], ROW_NOUNS[table]];
  const filled = filledIndexes(rows);
  const setRows = (next: readonly Entries[]) => onChange({ ...design, [table]: next });
  const spliced = (index: number, count: number, ...added: Entries[]) => [
    ...rows.slice(0, index),
    ...added,
    ...rows.slice(index + count),
  ];
  const isOutOfOrder =
    table === 'supports' &&
    wall.supports.some((support, i) => support.depth < (wall.supports[i - 1]?.depth ?? 0));

  function card(entries: Entries, index: number) {
    const number = filled.indexOf(index);
    const owner = number < 0 ? `empty ${noun}` : `${noun} ${number + 1}`;
    const row: object = wall[table][number] ?? {};
    const items = itemsOf({
      ...{ fields: FIELDS[table], entries, table, index, wall, row },
      onChange: (changed) => setRows(spliced(index, 1, changed)),
      rename: table === 'loads' ? (key, field) => loadField(key, field, row, wall) : undefined,
    });
    const remove = () => {
      setRemoved({ row: entries, index, units: wall.units });
      setRows(spliced(index, 1));
      addButton.current?.focus();
    };
    const error = errors.get(placeOf(table, '', index));
    return (
      <div
        key={index}
        role="group"
        aria-label={owner}
        className={mergeClasses(common.stack, styles.card)}
      >
        <div className={styles.head}>
          <h3 className={styles.name}>{owner}</h3>
          {index > 0 && (
            <Button
              size="small"
              appearance="subtle"
              icon={<ArrowUp16Regular />}
              title={`Move ${owner} up`}
              onClick={() => setRows(spliced(index - 1, 2, entries, rows[index - 1]!))}
            />
          )}
          <Button
            size="small"
            appearance="subtle"
            icon={<Delete16Regular />}
            title={`Remove ${owner}`}
            onClick={remove}
          />
        </div>
        {error && <p className={mergeClasses(common.note, common.ng)}>{error}</p>}
        <FieldList items={items} owner={owner} subject={owner} row={row} />
      </div>
    );
  }

  const hasError = [...errors.keys()].some((place) => place.startsWith(`${table}/`));
  return (
    <Fold
      title={TITLES[table]}
      summary={String(rows.length || 'none')}
      defaultOpen={rows.length > 0}
      reveal={hasError && attention}
    >
      {table === 'layers' && <PasteLog units={wall.units} onLayers={setRows} />}
      {rows.map(card)}
      {isOutOfOrder && (
        <p className={common.note}>
          The results number the supports from the top down, which is not their order here.
        </p>
      )}
      <div className={common.row}>
        <Button
          ref={addButton}
          size="small"
          icon={<Add16Regular />}
          disabledFocusable={rows.length >= LIMITS[table]}
          onClick={() => setRows([...rows, NEW_ROWS[table](rows[rows.length - 1])])}
        >
          Add {noun}
        </Button>
        {removed?.units === wall.units && (
          <Button
            size="small"
            onClick={() => {
              setRows(spliced(removed.index, 0, removed.row));
              setRemoved(undefined);
              addButton.current?.focus();
            }}
          >
            Put back {noun} {removed.index + 1}
          </Button>
        )}
      </div>
    </Fold>
  );
}
