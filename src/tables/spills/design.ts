/** A design's companion tables, as ranges in the user's units. */
import { designWall } from '../../engine/design';
import { underCode } from '../../engine/design/cases/code';
import { compareMethods, type Comparison } from '../../engine/design/compare';
import { laggingRulesOf } from '../../engine/design/lagging-load';
import type { StageResult, WallDesign } from '../../engine/design/result';
import { validateWall } from '../../engine/design/validate';
import { designPressures } from '../../engine/methods/apparent/ground-envelope';
import { traitsOf } from '../../engine/model/methods';
import type { Dimension } from '../../engine/model/units';
import type { Wall } from '../../engine/model/wall';
import { buildGround } from '../../engine/soil/ground';
import { flatten, intensityAt } from '../../engine/statics/diagram';
import type { Spill } from '../cells';
import { readWall, type WallRanges } from '../reading/wall';
import { laggingRulesSpill } from './lagging';
import { tableSpill } from './results';

export function designRanges(ranges: WallRanges): WallDesign & { wall: Wall } {
  const { wall, warnings, harmless } = readWall(ranges);
  return { ...designWall(wall, warnings, harmless), wall };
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
  // Every calc sheet asks, and Excel can leave a function that throws inside IFERROR on #BUSY!.
  if (forces.length === 0) return [['None']];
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
export function pressureSpill(typed: Wall): Spill {
  const wall = underCode(typed);
  if (traitsOf(wall).hasEnvelope) validateWall(wall);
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

export function laggingSpill(design: WallDesign & { wall: Wall }): Spill {
  return laggingRulesSpill(laggingRulesOf(design.wall, design), design.wall.units);
}

export function comparisonSpill(wall: Wall): Spill {
  const column = (
    label: string,
    dimension: Dimension,
    of: (design: WallDesign) => number | string,
  ) => [label, dimension, (row: Comparison) => ('report' in row ? of(row) : '')] as const;
  return tableSpill(
    compareMethods(wall),
    [
      ['Method', 'none', (row) => row.method],
      column('Theoretical embedment', 'length', ({ pile }) => pile.theoreticalEmbedment),
      column('Design embedment', 'length', ({ pile }) => pile.embedment),
      column('Max moment', 'moment', ({ pile }) => pile.maxMoment),
      column('Max shear', 'force', ({ pile }) => pile.maxShear),
      ...wall.supports.map((_, i) =>
        column(
          `Support ${i + 1} horizontal load`,
          'force',
          ({ supports }) => supports[i]!.horizontalLoad,
        ),
      ),
      column('Max deflection', 'size', ({ pile }) => pile.maxDeflection),
      column('Section', 'none', ({ pile }) => pile.sectionName),
      ['Status', 'none', (row) => ('report' in row ? row.report.status() : row.reason)],
    ],
    wall.units,
  );
}

export function stagesSpill({ stages, supports, report }: WallDesign): Spill {
  return tableSpill<StageResult>(
    stages,
    [
      ['Stage', 'none', (stage) => stages.indexOf(stage) + 1],
      ['Excavation', 'length', (stage) => stage.excavation],
      ['Supports', 'none', (stage) => stage.supportCount ?? stage.supportLoads.length],
      ['Moment', 'moment', (stage) => stage.moment],
      ['Shear', 'force', (stage) => stage.shear],
      ['Tip depth', 'length', (stage) => stage.tip],
      ...supports.map(
        (_, i) =>
          [
            `Support ${i + 1}`,
            'force',
            (stage: StageResult) => stage.supportLoads[i] ?? '',
          ] as const,
      ),
    ],
    report.units,
  );
}
