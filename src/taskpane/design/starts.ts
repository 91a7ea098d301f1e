/** What a new draft can start from. */
import { PDH_EXAMPLE, withPdhStandard } from '../../sheets/pdh';
import { convertUnits, unitsOf } from '../../tables/design/convert-units';
import type { Design, FirmStandard } from '../../tables/design';
import { type Example, WALL_TYPES, WORKED_EXAMPLES } from '../../tables/examples';
import { applyStandard } from '../../tables/design/standards';
import type { Calc } from '../store/calc';
import { pdhCalc } from './pdh-form';

export interface Start extends Omit<Example, 'design'> {
  calc(standard: FirmStandard | undefined): Calc;
}

function underStandard(design: Design, standard: FirmStandard | undefined): Design {
  return standard
    ? applyStandard(convertUnits(design, unitsOf(standard.inputs)), standard)
    : design;
}

const PDH_SHEET: Start = {
  id: 'pdh-sheet',
  title: 'PDH G112 sheet',
  description: 'The sheet of the course, in plain formulas, with Goal Seek made live.',
  calc: (standard) =>
    pdhCalc(standard ? withPdhStandard({ ...PDH_EXAMPLE, title: {} }, standard) : PDH_EXAMPLE),
};

export const WALL_STARTS: readonly Start[] = [
  PDH_SHEET,
  ...WALL_TYPES.map(({ design, ...type }): Start => ({
    ...type,
    calc: (standard) => ({ kind: 'design', design: underStandard(design, standard) }),
  })),
];

/** These keep their published inputs, whatever the standard. */
export const EXAMPLE_STARTS: readonly Start[] = WORKED_EXAMPLES.map(({ design, ...example }) => ({
  ...example,
  calc: () => ({ kind: 'design', design }),
}));

export const firstDraft = PDH_SHEET.calc;
