/**
 * Which surcharges to try absent. A load on the head of a pile lifts the span below its top support,
 * so it lightens that span, the next support and the toe. No load relieves a cantilever.
 */
import type { Load, Wall } from '../model/wall';
import { forcesOf, seismicLoadsOf } from '../soil/applied-loads';
import { type Ground, surchargeUnder } from '../soil/ground';
import { profileRows } from '../soil/surcharges';
import { Beam } from '../statics/beam';
import { scale } from '../statics/diagram';

/** Of the first span: the highest that its greatest moment is found. Below, a load relieves less. */
const HIGHEST_PEAK = 0.4;
/** Up to this many loads are left off in every combination. */
const FEW = 3;
const MOST_SETS = 2 ** FEW - 1;

/** A load that may be absent: its rows, and its pressures with and without the others. */
export interface Removable {
  rows: readonly number[];
  pressures: readonly Beam[];
}

export function removableLoads(wall: Wall, ground: Ground): Removable[] {
  const { loads } = wall;
  const found: Removable[] = [];
  for (let row = 0; row < loads.length;) {
    const own = loads[row]!.type === 'Profile' ? profileRows(loads, row) : [loads[row]!];
    const rows = own.map(() => row++);
    if (own.some(({ permanent }) => permanent === 'Yes') || own[0]!.type === 'Envelope') continue;
    const pressures = [
      loads.length === own.length ? ground.retained.surcharge : surchargeUnder(wall, ground, own),
    ];
    if (own[0]!.type === 'Minimum' && loads.length > 1) {
      const others = surchargeUnder(wall, ground, without(loads, rows));
      pressures.push([...ground.retained.surcharge, ...scale(others, -1)]);
    }
    const [forces, seismic] = [forcesOf(own), seismicLoadsOf(wall, own, wall.height)];
    found.push({
      rows,
      pressures: pressures.map((pressure) => new Beam([...pressure, ...seismic], forces)),
    });
  }
  return found;
}

/** The rows keep their places, so that messages keep their numbers and Profiles stay apart. */
export const without = (loads: readonly Load[], rows: readonly number[]): Load[] =>
  loads.map((load, row) => (rows.includes(row) ? { ...load, type: 'Lateral', value: 0 } : load));

/** Above 0 where a pressure bends the span backward; the greater, the more of it is on the head. */
function reliefOf(free: Beam, top: number, bottom: number): number {
  const turning = free.momentAt(bottom);
  return turning > 1e-6
    ? free.momentAt(top + HIGHEST_PEAK * (bottom - top)) / turning - HIGHEST_PEAK
    : -Infinity;
}

/** The sets of rows to leave off, for a wall with the supports that are in place at this depth of cut. */
export function absentSets(
  wall: Wall,
  excavation: number,
  removable: readonly Removable[],
): number[][] {
  const [first, second] = wall.supports;
  if (!first) return [];
  // Any load may relieve an overhanging pile, or hold down one that a raker lifts.
  const inclined = new Set(
    wall.supports.filter(({ angle }) => angle > 0).map(({ type }) => type === 'Tieback'),
  );
  const least = wall.toeMethod === 'No reaction' || inclined.size > 1 ? -Infinity : 0;
  const relieving = removable
    .map(({ rows, pressures }) => ({
      rows,
      relief: Math.max(
        ...pressures.map((free) => reliefOf(free, first.depth, second?.depth ?? excavation)),
      ),
    }))
    .filter(({ relief }) => relief >= least)
    .sort((a, b) => (a.relief > b.relief ? -1 : 1));
  const count = relieving.length;
  // Of many loads, those that relieve most go first: each force is worst at some point in that order.
  const isAbsent = (set: number, i: number) =>
    count <= FEW ? (set >> i) & 1 : i < (set * count) / MOST_SETS;
  return Array.from({ length: Math.min(2 ** count - 1, MOST_SETS) }, (_, set) =>
    relieving.flatMap(({ rows }, i) => (isAbsent(set + 1, i) ? rows : [])).sort((a, b) => a - b),
  );
}

/** Such as "load 2" or "loads 1, 3". */
export const nameLoads = (rows: readonly number[]): string =>
  `load${rows.length > 1 ? 's' : ''} ${rows.map((row) => row + 1).join(', ')}`;
