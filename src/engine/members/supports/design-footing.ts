import type { PartReport, Working } from '../../model/part-report';
import { CALTRANS_RAKER } from '../../model/sources';
import type { Wall } from '../../model/wall';
import type { Retained } from '../../soil/retained';
import { frontWaterLevel } from '../../soil/strata';
import { type Overhang, PAD_SAFETY, padUltimateBearing, rakerFooting, type Timber } from './timber';

/** The lightest effective weight of the ground within one pad width below the excavation. */
function weightUnderPad(wall: Wall, retained: Retained, width: number): number {
  const isWet =
    Math.min(wall.waterBehind, frontWaterLevel(wall, wall.height)) < wall.height + width;
  let [top, lightest] = [0, Infinity];
  wall.layers.forEach((layer, i) => {
    const bottom = i === wall.layers.length - 1 ? Infinity : top + (layer.thickness ?? 0);
    if (bottom > wall.height && top < wall.height + width) {
      const weight = layer.unitWeight ?? retained.strata.at(-1)!.unitWeight;
      const buoyant = (layer.saturatedWeight ?? weight) - wall.waterUnitWeight;
      lightest = Math.min(lightest, isWet ? buoyant : weight);
    }
    top = bottom;
  });
  return lightest;
}

function allowableBearing(wall: Wall, retained: Retained, width: number, part: PartReport) {
  const { padNgq, padBearing } = wall;
  if (padNgq === undefined) return padBearing;
  const unitWeight = weightUnderPad(wall, retained, width);
  const ultimate = padUltimateBearing(unitWeight, width, padNgq);
  part.value('pad ultimate bearing', ultimate, 'pressure', CALTRANS_RAKER, () => ({
    symbol: 'qult',
    equation: 'γ·B·Nγq / 2',
    terms: { γ: [unitWeight, 'unitWeight'], B: [width, 'length'], Nγq: [padNgq, 'none'] },
  }));
  const allowable = Math.min(ultimate / PAD_SAFETY, padBearing ?? Infinity);
  part.value('pad allowable bearing', allowable, 'pressure', CALTRANS_RAKER, () => ({
    symbol: 'qa',
    equation: 'qult / 2, and at most the Pad bearing',
    terms: { qult: [ultimate, 'pressure'] },
  }));
  return allowable;
}

function overhangWorkings(name: string, beam: Overhang, breadth: number, depth: number) {
  const terms = {
    w: [beam.lineLoad, 'lineLoad'],
    l: [beam.arm, 'length'],
    b: [breadth, 'size'],
    d: [depth, 'size'],
  } as const;
  return {
    [`${name} bending`]: { symbol: 'fb', equation: '(w·l²/2) / (b·d²/6)', terms },
    [`${name} shear`]: { symbol: 'fv', equation: '1.5·w·(l − d) / (b·d)', terms },
  };
}

/** The pad and corbel of a raker. `post` is the size of its end, where that is known. */
export function designFooting(
  wall: Wall,
  retained: Retained,
  load: number,
  post: Timber | undefined,
  part: PartReport,
): void {
  const { padWidth: width, padLength: length, padThickness, corbelSize } = wall;
  const bearing = width === undefined ? undefined : allowableBearing(wall, retained, width, part);
  if (width === undefined || bearing === undefined) {
    part.unchecked('pad', 'The raker pad', 'Pad width and Pad bearing');
    return;
  }
  if (post === undefined) {
    part.unchecked('pad', 'The raker pad', 'a raker that is adequate');
    return;
  }
  const footing = rakerFooting(
    { load, bearing, width, length, padThickness, corbelSize, post },
    wall,
  );
  const F = [load, 'force'] as const;
  part.value('pad area required', footing.area, 'area', CALTRANS_RAKER, () => ({
    symbol: 'Ap',
    equation: 'F / qa',
    terms: { F, qa: [bearing, 'pressure'] },
  }));
  const lengthWorking = (): Working => ({
    symbol: 'Lp',
    equation: 'Ap / B',
    terms: { Ap: [footing.area, 'area'], B: [width, 'length'] },
  });
  part.value(
    'pad length required',
    footing.lengthRequired,
    'length',
    CALTRANS_RAKER,
    lengthWorking,
  );
  if (length !== undefined) part.check(footing.lengthCheck, lengthWorking);
  const workings = (): Record<string, Working> => ({
    'corbel crushing': {
      symbol: 'fc⊥',
      equation: 'F / A',
      terms: { F, A: [footing.contact, 'sectionArea'] },
    },
    ...overhangWorkings('pad', footing.pad, 12, padThickness),
    ...overhangWorkings('corbel', footing.corbel, corbelSize, corbelSize),
  });
  for (const check of footing.checks) part.check(check, () => workings()[check.name]!);
}
