/** The loads that are no pressure of the ground on the lagging: forces, and a report's earthquake. */
import { InputError } from '../model/errors';
import type { Load, Wall } from '../model/wall';
import {
  clip,
  momentAbout,
  type PointLoad,
  resultant,
  type Segment,
  trapezoid,
} from '../statics/diagram';

/** The types of load whose From and To are depths, and so may be above the top of the wall. */
const AT_A_DEPTH: readonly Load['type'][] = ['Lateral', 'Profile', 'Force'];

export function refuseLoad(row: number, label: string, reason: string): InputError {
  return new InputError(`${label} of load ${row + 1} ${reason}.`, { table: 'loads', label, row });
}

/** Where a Lateral load ends. A blank may be a typed 0, so one that starts above the top ends there. */
export const lateralEnd = ({ from, to }: Load): number | undefined =>
  to ?? (from < 0 ? 0 : undefined);

/** True of a Force, and of a pressure above the top of the wall, which acts on the pile as one. */
export const isForce = ({ type, from, value }: Load): boolean =>
  (type === 'Force' && value > 0) || (type !== 'Force' && from < 0);

/** lb per foot of wall. The pressure above the top acts on the pile below it as its resultant does. */
export function forcesOf(loads: readonly Load[]): PointLoad[] {
  const forces: PointLoad[] = [];
  const addAboveTop = (pressure: Segment) => {
    const part = clip([pressure], -Infinity, 0);
    const force = resultant(part);
    if (force > 0) forces.push({ force, depth: -momentAbout(part, 0) / force });
  };
  loads.forEach((load, row) => {
    const { type, from, value } = load;
    const next = loads[row + 1];
    if (from < 0 && !AT_A_DEPTH.includes(type))
      throw refuseLoad(row, 'From', `is negative; for Type ${type} it must be at least 0`);
    if (!isForce(load)) return;
    if (type === 'Force') forces.push({ force: value, depth: from });
    else if (type === 'Lateral') addAboveTop(trapezoid(from, lateralEnd(load)!, value, value));
    else if (next?.type === 'Profile') addAboveTop(trapezoid(from, next.from, value, next.value));
  });
  return forces;
}

/** psf, down to the excavation. An earlier stage takes it in proportion to its depth. */
export function seismicLoadsOf(wall: Wall, loads: readonly Load[], excavation: number): Segment[] {
  return loads
    .filter(({ type }) => type === 'Seismic')
    .map(({ value, shape }) => {
      const peak = (value * excavation) / wall.height;
      const [top, base] = [shape !== 'Triangle', shape !== 'Inverted triangle'];
      return trapezoid(0, excavation, top ? peak : 0, base ? peak : 0);
    });
}
