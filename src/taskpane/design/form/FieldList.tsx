import { Link, makeStyles, tokens } from '@fluentui/react-components';
import { useState } from 'react';
import type { CellValue } from '../../../tables/cells';
import type { Field } from '../../../tables/fields/field';
import { isUnset } from '../../../tables/reading/value';
import { FieldInput, useCommonStyles } from '../../controls';
import { useForm } from './form-context';

export interface Item {
  /** From `placeOf`. */
  place: string;
  field: Field;
  value: CellValue | undefined;
  /** False where it has no effect on this wall. */
  applies: boolean;
  onChange(value: CellValue): void;
}

const useStyles = makeStyles({
  more: { justifySelf: 'start', fontSize: tokens.fontSizeBase200, minHeight: '24px' },
});

/** A sheet spells out some defaults. Those are not the user's choices. */
export function isGiven({ field, value }: Item): boolean {
  if (isUnset(value)) return false;
  if (field.kind === 'text') return true;
  const word = field.kind === 'number' ? field.words?.[String(value)] : undefined;
  return (word ?? value) !== field.default;
}

interface Props {
  items: readonly Item[];
  /** Such as "layer 2"; none for the wall's own inputs. */
  owner?: string;
  /** What the unusual fields are options of, for a screen reader. */
  subject: string;
  row?: unknown;
}

/** The fields that apply, with the unusual ones on request. One with a value is always shown. */
export function FieldList({ items, owner, subject, row }: Props) {
  const [styles, common] = [useStyles(), useCommonStyles()];
  const { units, errors, formulas, boxes } = useForm();
  const [showsAll, setShowsAll] = useState(false);
  // Emptying a field, on the way to another value, must not take it from under the caret.
  const [editing, setEditing] = useState<string>();
  const isUsual = ({ place, field }: Item) =>
    boxes && /^(inputs|layers)\//.test(place) ? boxes.includes(field.label) : !field.advanced;
  const isNeeded = (item: Item) =>
    (item.applies && isUsual(item)) ||
    isGiven(item) ||
    errors.has(item.place) ||
    formulas.has(item.place) ||
    item.place === editing;
  const optional = items.filter((item) => item.applies && !isNeeded(item));
  const shown = items.filter((item) => isNeeded(item) || (showsAll && item.applies));
  const more = showsAll ? 'Fewer options' : `More options (${optional.length})`;
  return (
    <>
      {shown.map((item) => {
        const cell = formulas.get(item.place);
        const remark = cell
          ? `ƒ Formula in ${cell.address}: ${cell.formula}`
          : !item.applies && isGiven(item) && 'It has no effect on this wall.';
        return (
          <FieldInput
            key={item.place}
            field={item.field}
            value={item.value}
            error={errors.get(item.place)}
            onChange={(value) => {
              setEditing(item.place);
              item.onChange(value);
            }}
            {...{ units, row, owner }}
          >
            {remark && <p className={common.note}>{remark}</p>}
          </FieldInput>
        );
      })}
      {optional.length > 0 && (
        <Link
          className={styles.more}
          aria-expanded={showsAll}
          aria-label={`${more} for ${subject}`}
          onClick={() => setShowsAll(!showsAll)}
        >
          {more}
        </Link>
      )}
    </>
  );
}
