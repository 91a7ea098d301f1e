import { createContext, useContext } from 'react';
import type { UnitSystem } from '../../../engine/model/units';
import type { FormulaCell } from '../../store/sheet-access';

/** What the fields of the form share. Both maps go by `placeOf`. */
export interface FormState {
  units: UnitSystem;
  errors: ReadonlyMap<string, string>;
  formulas: ReadonlyMap<string, FormulaCell>;
  /** Grows when the user asks to see the fault, which opens its section again. */
  attention: number;
  /** The labels of the only inputs and layer columns to show unasked, on a form for a soils report. */
  boxes?: readonly string[];
}

export const FormContext = createContext<FormState>({
  units: 'US',
  errors: new Map(),
  formulas: new Map(),
  attention: 1,
});

export const useForm = () => useContext(FormContext);
