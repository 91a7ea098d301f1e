/** Overall stability as ranges in the user's units. Distances are behind the wall, and depths below its top. */
import { type CriticalSlip, surfacesOf } from '../../engine/checks/stability/analyse';
import { nameOfSlip } from '../../engine/checks/stability/describe';
import { stabilityAlone } from '../../engine/design/stability-alone';
import { NoSolutionError } from '../../engine/model/errors';
import type { Result } from '../../engine/model/report';
import type { Dimension, UnitSystem } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import type { SliceRow, Slip } from '../../engine/soil/stability/slip';
import type { Spill } from '../cells';
import { readWall, type WallRanges } from '../reading/wall';
import { designSpill, resultRows, tableSpill } from './results';

const result = (label: string, value: number | string, dimension: Dimension = 'none'): Result => ({
  label,
  value,
  dimension,
});

function surfaceResults(critical: CriticalSlip): Result[] {
  const { circle, outline, of, absent, method } = critical;
  const lengths = {
    ...(circle && {
      'Centre distance': circle.centre.x,
      'Centre depth': 0 - circle.centre.y,
      Radius: circle.radius,
    }),
    'Exit distance': outline[0]!.x,
    'Entry distance': outline.at(-1)!.x,
    'Lowest depth': circle
      ? circle.radius - circle.centre.y
      : -Math.min(...outline.map(({ y }) => y)),
  };
  return [
    result('Critical surface', nameOfSlip(critical, of)),
    result('Critical factor', critical.factor),
    result('Required factor', of.required.factor),
    ...Object.entries(lengths).map(([label, value]) => result(label, value, 'length')),
    ...(method === 'Spencer'
      ? [result('Interslice angle', critical.intersliceAngle, 'angle')]
      : []),
    ...critical.anchors.map(({ force }, i) =>
      result(`Tieback ${i + 1} force across it`, force, 'lineLoad'),
    ),
    ...(absent.length > 0 ? [result('Surcharges left off', absent.length)] : []),
  ];
}

/** The wall is read as one that asks for overall stability, whatever it says. */
export function readStability(ranges: WallRanges) {
  const methodOf = (wall: Wall) => (wall.overallStability === 'Spencer' ? 'Spencer' : 'Bishop');
  const { wall, warnings, harmless } = readWall(ranges, undefined, (typed) => ({
    ...typed,
    overallStability: methodOf(typed),
  }));
  const { report, stability, embedment } = stabilityAlone(wall, methodOf(wall));
  for (const warning of warnings) {
    if (harmless.includes(warning)) report.advise(warning);
    else report.warn(warning);
  }
  const { cases, critical } = stability;
  const finished = cases.filter(({ stage }) => !stage);
  if (!critical || finished.some(({ isUnbounded }) => isUnbounded))
    throw new NoSolutionError(report.verdict().replace('NG: ', ''));
  return { wall, report, embedment, finished, critical };
}

export function stabilitySpill({
  wall,
  report,
  embedment,
  finished,
  critical,
}: ReturnType<typeof readStability>): Spill {
  const factors = (['Bishop', 'Spencer'] as const).map((method) => {
    const [lowest] = finished
      .map(({ slope }) => surfacesOf(slope, method))
      .sort((a, b) => (a.slip?.factor ?? 0) - (b.slip?.factor ?? 0));
    const { slip, isUnbounded } = lowest!;
    return result(
      `${method} factor`,
      slip?.method === method && !isUnbounded ? slip.factor : 'Not converged',
    );
  });
  const [status, ...rest] = designSpill(report);
  const own = [...factors, result('Embedment', embedment, 'length'), ...surfaceResults(critical)];
  return [status!, ...resultRows(own, wall.units), ...rest];
}

type Row = Partial<SliceRow> & { name: number | string };

/** The slices from the exit to the entry, then what each tieback takes off the driving sum. */
export function slicesSpill({ slices, anchors }: Slip, units: UnitSystem): Spill {
  const rows: Row[] = [
    ...slices.map((slice, i) => ({ name: i + 1, ...slice, y: 0 - slice.y })),
    ...anchors.flatMap(({ hold }, i) =>
      hold ? { name: `Tieback ${i + 1}`, resisting: 0, driving: -hold } : [],
    ),
  ];
  const column = (label: string, dimension: Dimension, key: keyof Row) =>
    [label, dimension, (row: Row) => row[key] ?? '–'] as const;
  return tableSpill(
    rows,
    [
      column('Slice', 'none', 'name'),
      column('Distance', 'length', 'x'),
      column('Depth', 'length', 'y'),
      column('Width', 'length', 'width'),
      column('Angle', 'angle', 'angle'),
      column('Weight', 'lineLoad', 'weight'),
      column('Load', 'lineLoad', 'load'),
      column('Thrust', 'lineLoad', 'thrust'),
      column('Thrust height', 'length', 'thrustHeight'),
      column('Pore pressure', 'pressure', 'porePressure'),
      column('Cohesion', 'pressure', 'cohesion'),
      column('Phi', 'angle', 'phi'),
      column('m', 'none', 'mAlpha'),
      column('Resisting', 'lineLoad', 'resisting'),
      column('Driving', 'lineLoad', 'driving'),
    ],
    units,
  );
}
