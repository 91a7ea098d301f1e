/** The library. Whatever is exported here is permanent. */
import { callGuarded } from './functions/guard';
import * as library from './functions/library';
import type { Spill } from './tables/cells';

export { InputError, NoSolutionError, ShoringError } from './engine/model/errors';
export type { UnitSystem } from './engine/model/units';
export { designWall } from './functions/plain-design';
export type {
  DesignCheck,
  DesignOptions,
  DesignResult,
  DesignStep,
  Quantity,
} from './functions/plain-design';
export type { CellValue, Spill } from './tables/cells';
export type { Design, Entries, FirmStandard, TitleBlock } from './tables/design';
export { readDesignFile, writeDesignFile } from './tables/files/design-file';
export { readStandardsFile } from './tables/files/standards-file';
export { applyStandard } from './tables/design/standards';
export { VERSION } from './version';

/** A function that spills gives rows of plain values. */
type Guarded<F> = F extends (...args: infer Args) => infer Result
  ? (...args: Args) => Result extends unknown[][] ? Spill : Result
  : never;

/**
 * The cell functions by id, such as `SHORING.ARCHING(38, 14 / 12, 8)`. A range is an array of rows.
 * Each gives a finite result or throws a `ShoringError`.
 */
export const SHORING = Object.freeze(
  Object.fromEntries(
    Object.entries(library).map(([id, cellFunction]) => [
      id,
      (...args: unknown[]) => callGuarded(cellFunction, args),
    ]),
  ),
) as { readonly [Id in keyof typeof library]: Guarded<(typeof library)[Id]> };
