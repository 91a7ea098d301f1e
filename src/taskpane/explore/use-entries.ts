import { useState } from 'react';
import type { UnitSystem } from '../../engine/model/units';
import { unitsOf } from '../../tables/design/convert-units';
import type { Entries } from '../../tables/design';
import { usePane } from '../context';

export const useUnits = (): UnitSystem => unitsOf(usePane().design.inputs);

/** State kept apart for each system of units, so that 8 ft is never read as 8 m. */
export function useStateInUnits<Value>(
  initial: (units: UnitSystem) => Value,
): [Value, (value: Value) => void] {
  const units = useUnits();
  const [values, setValues] = useState(() => ({ US: initial('US'), SI: initial('SI') }));
  return [values[units], (value) => setValues((all) => ({ ...all, [units]: value }))];
}

export const useEntries = (US: Entries, SI: Entries = US) =>
  useStateInUnits((units) => (units === 'US' ? US : SI));
