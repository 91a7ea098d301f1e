import type { InputLocation } from '../../engine/model/errors';
import type { Multiple } from '../../engine/model/multiples';
import type { UnitSystem } from '../../engine/model/units';

/** Where a cell is and how to read it. */
export interface CellContext {
  /** What messages call it, such as "Phi of layer 2". */
  name: string;
  units: UnitSystem;
  location?: InputLocation;
  /** The unit written in brackets after its label. */
  labelUnit?: string;
  /** The cell to the right of its value, which is a note and converts nothing. */
  note?: unknown;
  /** The columns of its row that have been read so far. */
  row?: unknown;
  warn?(message: string): void;
  /** Takes a value such as 22H, to work out once the wall is known. Without it, one is refused. */
  follow?(multiple: Multiple): void;
}
