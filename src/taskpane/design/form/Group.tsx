import { TITLE_BOXES } from '../../../sheets/parts/title-block';
import type { Design, Entries } from '../../../tables/design';
import { Fold } from '../../controls';
import { textOf } from '../../controls/field-text';
import { placeOf, withEntries } from '../../store/calc';
import { FieldList, isGiven, type Item } from './FieldList';
import { useForm } from './form-context';

export interface FormProps {
  design: Design;
  onChange(design: Design): void;
}

interface Props {
  title: string;
  items: readonly Item[];
  /** Default: open if it holds a value. */
  defaultOpen?: boolean;
}

/** A section of the wall's inputs. It is left out when none of them matters. */
export function Group({ title, items, defaultOpen }: Props) {
  const { errors, attention } = useForm();
  const given = items.filter(isGiven);
  const hasError = items.some((item) => errors.has(item.place));
  if (given.length === 0 && !hasError && !items.some((item) => item.applies)) return null;
  const summary = given.map(({ field, value }) =>
    field.kind === 'number' ? `${field.symbol ?? field.label} ${textOf(value)}` : textOf(value),
  );
  return (
    <Fold
      title={title}
      summary={summary.join(', ')}
      defaultOpen={defaultOpen ?? given.length > 0}
      reveal={hasError && attention}
    >
      <FieldList items={items} subject={title} />
    </Fold>
  );
}

export function TitleGroup({ design, onChange }: FormProps) {
  const title = (design.title ?? {}) as Entries;
  const items = TITLE_BOXES.flat().map(([key, label]): Item => ({
    place: placeOf('title', key),
    field: { kind: 'text', label, help: '' },
    value: title[key],
    applies: true,
    onChange: (cell) => onChange({ ...design, title: withEntries(title, { [key]: cell }) }),
  }));
  return <Group title="Title block" items={items} defaultOpen={false} />;
}
