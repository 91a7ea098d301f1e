import type { UnitSystem } from '../../engine/model/units';
import type { Entries } from '../../tables/design';
import type { Field } from '../../tables/fields/field';
import { FieldInput, Notice } from '../controls';

interface Props {
  fields: readonly Field[];
  /** By label. */
  entries: Entries;
  onChange(entries: Entries): void;
  units: UnitSystem;
}

export function Form({ fields, entries, onChange, units }: Props) {
  return fields.map((field) => (
    <FieldInput
      key={field.label}
      field={field}
      units={units}
      value={entries[field.label]}
      onChange={(value) => onChange({ ...entries, [field.label]: value })}
    />
  ));
}

export function Notes({ intent, texts }: { intent: 'info' | 'warning'; texts: readonly string[] }) {
  if (texts.length === 0) return null;
  return (
    <Notice intent={intent}>
      {texts.map((text) => (
        <span key={text}>{text}</span>
      ))}
    </Notice>
  );
}
