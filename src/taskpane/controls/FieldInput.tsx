import { Input, makeStyles, mergeClasses, Select, tokens } from '@fluentui/react-components';
import { type ReactNode, useId, useState } from 'react';
import type { UnitSystem } from '../../engine/model/units';
import type { CellValue } from '../../tables/cells';
import type { ChoiceField, Field } from '../../tables/fields/field';
import { isUnset, matchChoice } from '../../tables/reading/value';
import { blankMeaning, cellOf, textOf, unitOfField } from './field-text';
import { helpText } from './help-text';
import { useCommonStyles } from './styles';

const useStyles = makeStyles({
  field: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) minmax(0, 1.15fr)',
    gap: '2px 6px',
    alignItems: 'center',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    ':focus-within > [data-help]': { display: 'block' },
  },
  quiet: {
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    whiteSpace: 'nowrap',
  },
  box: { minWidth: 0, '& select': { width: '100%', textOverflow: 'ellipsis' } },
  blank: { '& select': { color: tokens.colorNeutralForeground3 } },
  wide: { gridColumn: '1 / -1', margin: 0, overflowWrap: 'anywhere' },
  // At the foot of the pane, so that moving between fields never shifts the form.
  help: {
    display: 'none',
    position: 'fixed',
    inset: 'auto 0 0',
    zIndex: 2,
    margin: 0,
    padding: '6px 12px',
    pointerEvents: 'none',
    backgroundColor: tokens.colorNeutralBackground3,
    borderTop: `1px solid ${tokens.colorNeutralStroke1}`,
  },
});

interface Props {
  field: Field;
  value: CellValue | undefined;
  onChange(value: CellValue): void;
  /** Default US. */
  units?: UnitSystem;
  /** The read row of a table, for a field whose dimension depends on it. */
  row?: unknown;
  error?: string;
  /** Tells fields of one label apart for a screen reader, such as "layer 2". */
  owner?: string;
  readOnly?: boolean;
  /** Shown under the field. */
  children?: ReactNode;
}

/** The choice that a cell stands for; or its own text, so that a misspelling stays in view. */
function choiceOf(field: ChoiceField, value: CellValue | undefined): string {
  return isUnset(value) ? (field.default ?? '') : (matchChoice(field, value) ?? String(value));
}

/** One input with its label, unit, help and error. A blank is given to `onChange` as null. */
export function FieldInput(props: Props) {
  const { field, value, onChange, units = 'US', row = {}, error, owner, readOnly } = props;
  const [styles, common, id] = [useStyles(), useCommonStyles(), useId()];
  // "1." and "1.50" are numbers already, and must not be respelt under the caret.
  const [typed, setTyped] = useState<string>();
  const text =
    typed !== undefined && cellOf(typed, field) === (value ?? null) ? typed : textOf(value);
  const unit = unitOfField(field, units, row);
  const blank = blankMeaning(field, units, row);
  const shared = {
    id,
    size: 'small',
    className: styles.box,
    'aria-label': owner ? `${field.label} of ${owner}` : field.label,
    'aria-invalid': error !== undefined,
    'aria-describedby': `${id}error ${id}unit ${id}help`,
  } as const;

  function select(choices: ChoiceField) {
    const chosen = choiceOf(choices, value);
    const mayBeBlank = choices.default === undefined && !choices.required;
    const options = new Set([...(mayBeBlank ? [''] : []), ...choices.choices, chosen]);
    return (
      <Select
        {...shared}
        className={mergeClasses(styles.box, chosen === '' && styles.blank)}
        value={chosen}
        disabled={readOnly}
        onChange={(_, data) => onChange(data.value || null)}
      >
        {[...options].map((option) => (
          <option key={option} value={option}>
            {option || blank}
          </option>
        ))}
      </Select>
    );
  }

  const suggestions = field.kind === 'text' ? field.suggestions?.() : undefined;
  const hasUnitOfItsOwn = typeof value === 'string' && /[\p{L}'"]/u.test(value);
  return (
    <div className={styles.field}>
      <label htmlFor={id}>
        {field.label}
        {field.symbol && field.symbol !== field.label && (
          <i className={styles.quiet}> {field.symbol}</i>
        )}
      </label>
      {field.kind === 'choice' ? (
        select(field)
      ) : (
        <Input
          {...shared}
          value={text}
          placeholder={blank}
          readOnly={readOnly}
          appearance={readOnly ? 'filled-darker' : 'outline'}
          autoComplete="off"
          spellCheck={false}
          list={suggestions && `${id}list`}
          contentAfter={
            unit && !hasUnitOfItsOwn ? (
              <span id={`${id}unit`} className={styles.quiet}>
                {unit}
              </span>
            ) : undefined
          }
          onChange={(_, data) => {
            setTyped(data.value);
            onChange(cellOf(data.value, field));
          }}
          onBlur={() => setTyped(undefined)}
        />
      )}
      {suggestions && (
        <datalist id={`${id}list`}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
      {error !== undefined && (
        <p id={`${id}error`} className={mergeClasses(styles.wide, common.ng)}>
          {error}
        </p>
      )}
      {props.children && <div className={styles.wide}>{props.children}</div>}
      {field.help && (
        <p id={`${id}help`} className={styles.help} data-help>
          {helpText(field.help)}
        </p>
      )}
    </div>
  );
}
