/** The inputs of a firm's standard that the PDH sheet has a cell for. */
import { multiplesOf } from '../../engine/model/multiples';
import type { PdhInputs } from '../../engine/design/pdh-calculation';
import { unitsOf } from '../../tables/design/convert-units';
import { type FirmStandard, rangesOf } from '../../tables/design';
import { FIELDS } from '../../tables/fields';
import { PDH_FIELDS } from '../../tables/fields/pdh';
import { readWall } from '../../tables/reading/wall';
import type { SheetBuilder } from '../parts/builder';
import { tidyEntries } from '../design/entries';
import { addStandardTable, STANDARD_TOLERANCE } from '../parts/standard-table';
import type { PdhDesign } from './design';

const SHARED = {
  Fy: 'yieldStress',
  Sf: 'steelSafetyFactor',
  Es: 'steelModulus',
  Fd: 'embedmentFactor',
  Dmax: 'deflectionLimit',
  Fw: 'laggingFb',
} as const;

/** Each in US units, as the sheet is. A limit such as H/100 is for each foot of height. */
function sharedInputs({ inputs }: FirmStandard) {
  const given = tidyEntries('inputs', Object.entries(inputs), unitsOf(inputs));
  const { wall } = readWall(rangesOf({ inputs, layers: [] }), () => {});
  return Object.entries(SHARED).flatMap(([key, field]) => {
    const [{ label }, value] = [FIELDS.inputs[field], wall[field]];
    if (!given[label] || value === undefined) return [];
    const multiple = multiplesOf(wall).find(([each]) => each === field)?.[1];
    const size = Number((multiple?.factor ?? value).toPrecision(6));
    return [{ key: key as keyof PdhInputs, label, value: size, text: multiple?.text }];
  });
}

/** A new PDH design, started from a standard. */
export function withPdhStandard(design: PdhDesign, standard: FirmStandard): PdhDesign {
  const values = sharedInputs(standard).map(({ key, value, text }) => [
    key,
    text ? Number((value * design.inputs.H).toPrecision(6)) : value,
  ]);
  return { ...design, inputs: { ...design.inputs, ...Object.fromEntries(values) } };
}

export function addPdhStandard(sheet: SheetBuilder, standard: FirmStandard): void {
  const rows = sharedInputs(standard).map(({ key, label, value, text }) => {
    const { symbol, unit } = PDH_FIELDS[key];
    const agrees = `ABS(N({used})/${text ? `(${value}*{H})` : '{standard}'}-1)<=${STANDARD_TOLERANCE}`;
    return {
      label,
      value: text ?? value,
      unit: text ? '' : unit,
      used: `={${symbol}}`,
      usedUnit: unit,
      agrees,
    };
  });
  addStandardTable(sheet, standard, rows);
}
