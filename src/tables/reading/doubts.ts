/** Values that can be read, but are likely meant another way. */
import { InputError } from '../../engine/model/errors';
import { formatQuantity } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import { raise, type Reading } from './reading';
import { splitUnit, wordsKey } from './spelling';
import { limitWork } from './work';

/** "Passive factor" divides Kp here, but to many it is the number of diameters that resist. */
export const isPassiveFactor = (label: unknown): boolean =>
  typeof label === 'string' && wordsKey(splitUnit(label).label) === 'factor passive';

export const passiveFactorQuestion = (factor: number): string =>
  `Passive factor ${factor} is read as a factor of safety, which divides the passive pressure. Is it ${factor} pile diameters? Then label it Arching capability; if not, Kp factor.`;

/** psf. Reports give 70 to 100 on the wall, and codes at least 240 on the ground. */
const LEAST_VERTICAL_TRAFFIC = 150;
/** Feet. Excel's number for a date since 2000 is over 36,000. */
const FARTHEST_LOAD = 3000;
/** pcf. Any fluid pressure is more, and any coefficient less, even in kN/m³. */
const LEAST_FLUID = 5;

function doubtLoads({ loads, height, units }: Wall, reading: Reading): void {
  const show = (feet: number) => formatQuantity(feet, 'length', units);
  const beyondAnyPile = Math.max(3.5 * height, height + 40);
  loads.forEach(({ type, value, from, to }, row) => {
    const refuse = (reason: string) =>
      raise(
        reading,
        new InputError(`From of load ${row + 1} is ${show(from)}, ${reason}.`, {
          table: 'loads',
          label: 'From',
          row,
        }),
      );
    const isDepth =
      type === 'Lateral' || (type === 'Profile' && loads[row - 1]?.type !== 'Profile');
    if (from > FARTHEST_LOAD) {
      refuse('too far to reach the pile. Excel turns 3/4 into a date; type 0.75');
    } else if (isDepth && from > beyondAnyPile) {
      refuse('far below the pile. It is a depth from the top of the wall, not an elevation');
    } else if (to !== undefined && to > 36_000 && to < 60_000 && to % 1000 !== 0) {
      reading.warn?.(
        `To of load ${row + 1} is ${show(to)}, which may be a date that Excel made of a fraction.`,
      );
    }
    if (type === 'Traffic' && value > 0 && value < LEAST_VERTICAL_TRAFFIC) {
      reading.warn?.(
        `Load ${row + 1} is Traffic of ${formatQuantity(value, 'pressure', units)}, read as a weight on the ground, so only Ka times it reaches the wall. Is it a pressure on the wall? Then its Type is Lateral.`,
      );
    }
  });
}

function doubtLayers({ layers }: Wall, reading: Reading): void {
  layers.forEach((layer, row) => {
    const refuse = (label: string, reason: string) =>
      raise(
        reading,
        new InputError(`${label} of layer ${row + 1} ${reason}.`, { table: 'layers', label, row }),
      );
    if (layer.activeFluid! < LEAST_FLUID) {
      refuse('Active fluid pressure', 'is too small to be one. A coefficient goes under Ka');
    }
    if (layer.dryWeight && !layer.unitWeight && !layer.activeFluid) {
      refuse(
        'Unit weight',
        'is blank. A dry weight leaves out the moisture: give it times (1 + water content)',
      );
    }
  });
}

export function raiseDoubts(wall: Wall, reading: Reading): void {
  doubtLoads(wall, reading);
  doubtLayers(wall, reading);
  limitWork(wall, reading);
}
