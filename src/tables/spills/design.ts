/** A design's companion tables, as ranges in the user's units. */
import { designPressures } from '../../engine/methods/apparent/ground-envelope';
import type { WallDesign } from '../../engine/model/analysis';
import { designWall } from '../../engine/design';
import { type Comparison, compareMethods } from '../../engine/design/compare';
import { laggingRulesOf } from '../../engine/design/lagging-load';
import { InputError } from '../../engine/model/errors';
import { validateWall } from '../../engine/design/validate';
import { buildGround } from '../../engine/soil/ground';
import { flatten, intensityAt } from '../../engine/statics/diagram';
import type { Dimension } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import type { Spill } from '../cells';
import { laggingRulesSpill } from './lagging';
import { readWall, type WallRanges } from '../reading/wall';
import { tableSpill } from './results';

export function designRanges(ranges: WallRanges): WallDesign & { wall: Wall } {
  const { wall, warnings } = readWall(ranges);
  return { ...designWall(wall, warnings), wall };
}

export function profileSpill(design: WallDesign, points: number): Spill {
  return tableSpill(
    design.profile(points),
    [
      ['Depth', 'length', (point) => point.depth],
      ['Load', 'lineLoad', (point) => point.load],
      ['Shear', 'force', (point) => point.shear],
      ['Moment', 'moment', (point) => point.moment],
      ['Deflection', 'size', (point) => point.deflection],
    ],
    design.report.units,
  );
}

export function forcesSpill(design: WallDesign): Spill {
  const forces = design.forces();
  if (forces.length === 0) {
    throw new InputError('Method is not one of limit equilibrium, so it has no table of forces.');
  }
  return tableSpill(
    forces,
    [
      ['Name', 'none', (row) => row.name],
      ['Force', 'force', (row) => row.force],
      ['Depth', 'length', (row) => row.depth],
    ],
    design.report.units,
  );
}

/** The pressures above the excavation at each depth where one of them bends or steps. */
export function pressureSpill(wall: Wall): Spill {
  if (wall.method === 'Apparent pressure') validateWall(wall);
  const { soil, water, surcharge, seismic, height } = designPressures(wall, buildGround(wall));
  const all = [...soil, ...water, ...surcharge, ...seismic];
  const at = (depth: number, side: 'above' | 'below') => ({
    depth,
    parts: [soil, water, surcharge, seismic, all].map((diagram) =>
      intensityAt(diagram, depth, side),
    ),
  });
  const points = flatten(all, [0, height])
    .flatMap((piece) => [at(piece.top, 'below'), at(piece.bottom, 'above')])
    .filter((point, i, list) => {
      const before = list[i - 1];
      return (
        before?.depth !== point.depth ||
        point.parts.some((p, k) => Math.abs(p - before.parts[k]!) > 1e-9)
      );
    });
  const pressures = ['Soil', 'Water', 'Surcharge', 'Seismic', 'Total'].map(
    (label, k) => [label, 'pressure', (point: (typeof points)[number]) => point.parts[k]!] as const,
  );
  return tableSpill(
    points,
    [['Depth', 'length', (point) => point.depth], ...pressures],
    wall.units,
  );
}

export function laggingSpill({ wall, report }: WallDesign & { wall: Wall }): Spill {
  return laggingRulesSpill(laggingRulesOf(wall, report), wall.units);
}

export function comparisonSpill(wall: Wall): Spill {
  const column = (label: string, dimension: Dimension) =>
    [
      label,
      dimension,
      (row: Comparison) => ('report' in row ? (row.report.find(label) ?? '') : ''),
    ] as const;
  return tableSpill(
    compareMethods(wall),
    [
      ['Method', 'none', (row) => row.method],
      column('Theoretical embedment', 'length'),
      column('Design embedment', 'length'),
      column('Max moment', 'moment'),
      column('Max shear', 'force'),
      ...wall.supports.map((_, i) => column(`Support ${i + 1} horizontal load`, 'force')),
      column('Max deflection', 'size'),
      column('Section', 'none'),
      ['Status', 'none', (row) => ('report' in row ? row.report.status() : row.reason)],
    ],
    wall.units,
  );
}
