/** Turns a wall's loads into lateral pressure, in psf. */
import { traitsOf } from '../model/methods';
import { formatQuantity } from '../model/units';
import type { Load, Wall } from '../model/wall';
import { refineCurve } from '../statics/curve';
import {
  clip,
  type Diagram,
  flatten,
  intensityAt,
  type PointLoad,
  polyline,
  positivePart,
  ramp,
  scale,
  type Segment,
  trapezoid,
} from '../statics/diagram';
import { forcesOf, lateralEnd, refuseLoad, seismicLoadsOf } from './applied-loads';
import {
  cooperStrip,
  linePressure,
  NEAREST_TRACK_CENTRE,
  pointPressure,
  railroadPressure,
  stripPressureOn,
} from './surcharge-formulas';

/** Caltrans' least construction surcharge, lateral. */
export const MINIMUM_SURCHARGE = 72;
/** 2 ft of 125 pcf soil. AASHTO LRFD 3.11.6.4, as Ohio DOT applies it. */
export const TRAFFIC_SURCHARGE = 250;
export const COOPER_E80 = 80;

const NEED_A_VALUE = ['Lateral', 'Uniform', 'Strip', 'Line', 'Point', 'Force', 'Seismic'];

type Below = NonNullable<Load['below']>;

/** True of a vertical pressure with no far edge. */
export const coversGround = ({ type }: Load): boolean => type === 'Uniform' || type === 'Traffic';

export interface Surcharge {
  /** At every depth, without the tapered part. */
  diagram: Diagram;
  /** The pressure at the excavation that falls to zero at the tip. */
  taper: number;
  /** The vertical pressure of the loads that cover all the ground. */
  vertical: number;
  /** Horizontal, in lb per foot of wall; a depth may be negative. They are not in `diagram`. */
  forces: readonly PointLoad[];
  /** Of the loads of Type Seismic. It is not in `diagram`. */
  seismic: Diagram;
  warnings: string[];
}

/** What the loads act on. */
export interface Backfill {
  excavation: number;
  /** Curved pressures are traced down to here. */
  depthLimit: number;
  /** The lateral pressure of a uniform vertical one. */
  uniform(q: number): Diagram;
}

/** The pressure of a strip, line, point or railroad load, by depth below the level it bears on. */
function curveOf(wall: Wall, load: Load, row: number): (z: number) => number {
  const { type, value, from, to } = load;
  const length = (feet: number) => formatQuantity(feet, 'length', wall.units);
  if (type === 'Railroad') {
    if (value > 200)
      throw refuseLoad(
        row,
        'Value',
        `is ${value}; for Railroad it is the Cooper E number, such as 80`,
      );
    if (from < NEAREST_TRACK_CENTRE) {
      throw refuseLoad(
        row,
        'From',
        `is ${length(from)}; a track's centre must be at least ${length(NEAREST_TRACK_CENTRE)} from the wall`,
      );
    }
    return (z) => railroadPressure(wall.wallStiffness, value || COOPER_E80, from, z);
  }
  if (type === 'Strip') {
    if (to === undefined || to <= from)
      throw refuseLoad(row, 'To', `must be beyond From (${length(from)}) for a Strip`);
    return (z) => stripPressureOn(wall.wallStiffness, value, from, to, z);
  }
  const height = wall.height - load.depth;
  if (height <= 0)
    throw refuseLoad(row, 'Depth', `is ${length(load.depth)}; it must be above the excavation`);
  if (from === 0)
    throw refuseLoad(row, 'From', `is blank or 0; a ${type} load needs its distance from the wall`);
  return type === 'Line'
    ? (z) => linePressure(value, from, z, height)
    : (z) => pointPressure(value, from, load.offset, z, height);
}

/** The pressure of loads that bear at one level, traced as one curve. */
function curvedPressure(
  wall: Wall,
  all: readonly Load[],
  rows: number[],
  bottom: number,
  excavation: number,
): Diagram {
  const loads = rows.map((row) => all[row]!);
  const curves = rows.map((row, i) => curveOf(wall, loads[i]!, row));
  const curve =
    curves.length === 1 ? curves[0]! : (z: number) => curves.reduce((sum, f) => sum + f(z), 0);
  const level = loads[0]!.depth;
  const top = Math.max(0, level);
  if (top >= bottom) return [];
  const stations = new Set([top, bottom]);
  if (excavation > top) stations.add(excavation);
  const nearest = Math.min(...loads.map((load) => load.from || load.to!), wall.height);
  const first = Math.max(nearest / 2, 1e-3);
  for (let step = first; top + step < bottom; step *= 3) stations.add(top + step);
  return refineCurve(
    (depth) => curve(depth - level),
    [...stations].sort((a, b) => a - b),
  );
}

/** The rows from `row` on that make one polyline: Profile points at depths that do not decrease. */
export function profileRows(loads: readonly Load[], row: number): Load[] {
  let end = row + 1;
  while (loads[end]?.type === 'Profile' && loads[end]!.from >= loads[end - 1]!.from) end++;
  const points = loads.slice(row, end);
  if (points[points.length - 1]!.from === points[0]!.from) {
    throw refuseLoad(
      row,
      'From',
      'starts a Profile of one depth; give two or more rows, in order of depth',
    );
  }
  if (new Set(points.flatMap((point) => point.below ?? [])).size > 1) {
    throw refuseLoad(row, 'Below', 'differs between the rows of one Profile; give it once');
  }
  return points;
}

export function surchargeOf(
  wall: Wall,
  { excavation, depthLimit, uniform }: Backfill,
  loads = wall.loads,
): Surcharge {
  const diagram: Segment[] = [];
  const warnings: string[] = [];
  const forces = forcesOf(loads);
  let taper = 0;
  // These methods put nothing on the pile below the excavation unless they are told to.
  const stopsAtExcavation = traitsOf(wall).stopsSurcharge?.includes(wall.service);
  const usualBelow: Below = stopsAtExcavation ? 'None' : 'Continued';

  /** With no `below`, the pressure acts just where it is drawn. */
  function add(pressure: Diagram, below: Below | undefined): void {
    const lower = clip(pressure, excavation, Infinity);
    const atExcavation = intensityAt(pressure, excavation, lower.length > 0 ? 'below' : 'above');
    diagram.push(...clip(pressure, 0, excavation));
    if (below === 'Tapered') taper += atExcavation;
    else if (below === 'Continued' && lower.length === 0)
      diagram.push(ramp(excavation, atExcavation, 0));
    else if (below !== 'None') diagram.push(...lower);
  }

  // Vertical loads are stacked, since together they may close a tension crack that none would alone.
  let stacked = 0;
  function addUniform(q: number, below: Below): void {
    const total = uniform(stacked + q);
    add(stacked === 0 ? total : flatten([...total, ...scale(uniform(stacked), -1)]), below);
    stacked += q;
  }

  const minimums: Load[] = [];
  // Traced apart, many curves would make a diagram too fine to solve on in good time.
  const curved = new Map<string, { mode: Below; rows: number[] }>();
  for (let row = 0; row < loads.length; row++) {
    const load = loads[row]!;
    const { type, value, from, below } = load;
    const to = lateralEnd(load);
    if (value === 0 && NEED_A_VALUE.includes(type)) {
      warnings.push(`Value of load ${row + 1} is blank or 0, so that ${type} load adds nothing.`);
    } else if (type === 'Lateral') {
      if (to !== undefined && to <= from) throw refuseLoad(row, 'To', 'must be deeper than From');
      if (to !== load.to) {
        warnings.push(
          `Load ${row + 1} starts above the top of the wall and its To is blank or 0, so it ends at the top. Type "top" or a depth for To.`,
        );
      }
      const isPlaced = to !== undefined || from >= wall.height;
      add(
        [{ top: from, bottom: to ?? Infinity, start: value, slope: 0 }],
        below ?? (isPlaced ? undefined : usualBelow),
      );
    } else if (type === 'Profile') {
      const points = profileRows(loads, row);
      add(
        polyline(points.map((point) => [point.from, point.value])),
        points.find((point) => point.below)?.below,
      );
      row += points.length - 1;
    } else if (type === 'Minimum') {
      minimums.push(load);
    } else if (type === 'Uniform') {
      addUniform(value, below ?? usualBelow);
    } else if (type === 'Traffic') {
      const reach = wall.trafficReach;
      if (from <= (reach ?? wall.height / 2) * (1 + 1e-12))
        addUniform(value || TRAFFIC_SURCHARGE, below ?? usualBelow);
      else
        warnings.push(
          reach === undefined
            ? `Load ${row + 1} is traffic more than H/2 from the wall, so it adds nothing. Give a Traffic reach if it counts from farther.`
            : `Load ${row + 1} is traffic beyond the Traffic reach, so it adds nothing.`,
        );
    } else if (type !== 'Force' && type !== 'Seismic' && type !== 'Envelope') {
      const mode = below ?? usualBelow;
      if (load.depth >= excavation && mode !== 'Continued') {
        warnings.push(
          `Load ${row + 1} bears below the excavation, so it adds nothing unless its Below is Continued.`,
        );
      }
      const key = `${mode} ${load.depth}`;
      curved.set(key, { mode, rows: [...(curved.get(key)?.rows ?? []), row] });
    }
  }

  for (const { mode, rows } of curved.values()) {
    const bottom = mode === 'Continued' ? depthLimit : excavation;
    add(curvedPressure(wall, loads, rows, bottom, excavation), mode);
  }

  for (const { value, below } of minimums) {
    const least = value || MINIMUM_SURCHARGE;
    const shortfall = [
      trapezoid(0, excavation, least, least),
      ...scale(clip(diagram, 0, excavation), -1),
    ];
    add(flatten(shortfall).flatMap(positivePart), below ?? 'None');
  }
  const seismic = seismicLoadsOf(wall, loads, excavation);
  return { diagram, taper, vertical: stacked, forces, seismic, warnings };
}

/**
 * lb per foot of wall that a strip, track, line or point load puts on the ground within `reach` of
 * the wall. A point load is spread along the wall over that reach.
 */
export function loadWithin({ type, value, from, to = from }: Load, reach: number): number {
  const covered = (near: number, far: number) => Math.max(0, Math.min(far, reach) - near);
  if (type === 'Strip') return value * covered(from, to);
  if (type === 'Railroad') {
    const { pressure, width } = cooperStrip(value || COOPER_E80);
    return pressure * covered(from - width / 2, from + width / 2);
  }
  if (from > reach) return 0;
  return type === 'Line' ? value : type === 'Point' ? value / reach : 0;
}
