import { compareLagging, designLagging } from '../../../../src/engine/members/lagging';
import { Report } from '../../../../src/engine/model/report';
import { polyline, trapezoid } from '../../../../src/engine/statics/diagram';
import { readWall } from '../../../../src/tables/reading/wall';

export const SAND = { unitWeight: 120, phi: 30, ka: 1 / 3 };

/** Layers of { bottom, unitWeight, ka, ... }; surcharge, water and seismic as depth:pressure points. */
export function retainedOf({ H, layers = [SAND], surcharge = [], water = [], seismic = [], soil }) {
  let [top, stress] = [0, 0];
  const strata = layers.map((given, layer) => {
    const defaults = { bottom: H, effectiveWeight: given.unitWeight, phi: 0, cohesion: 0, kp: 1 };
    const stratum = { ...defaults, ...given, top, stress, layer };
    stress += stratum.effectiveWeight * (stratum.bottom - top);
    top = stratum.bottom;
    return stratum;
  });
  const active = strata.map((s) =>
    trapezoid(
      s.top,
      s.bottom,
      s.ka * s.stress,
      s.ka * (s.stress + s.effectiveWeight * (s.bottom - s.top)),
    ),
  );
  return {
    height: H,
    strata,
    soil: soil ? polyline(soil) : active,
    surcharge: polyline(surcharge),
    water: polyline(water),
    seismic: polyline(seismic),
  };
}

export function wallOf({ H, S, inputs = {}, loads = [], supports = [] }) {
  const { wall } = readWall({
    inputs: Object.entries({ Height: H, Spacing: S, ...inputs }),
    layers: [
      ['Unit weight', 'Phi'],
      [120, 30],
    ],
  });
  return { ...wall, loads, supports };
}

export function design(bay) {
  const wall = wallOf(bay);
  const report = new Report(wall.units);
  designLagging(wall, retainedOf(bay), bay.flange, report);
  return {
    report,
    value: (label) => report.results.find((result) => result.label === label)?.value,
    check: (name) => report.checks.find((check) => check.name === name),
    warnings: report.warnings.join(' '),
  };
}

export const compare = (bay) => compareLagging(wallOf(bay), retainedOf(bay), bay.flange);

export const uniform = (H, pressure) => [
  [0, pressure],
  [H, pressure],
];

export const lookup = (spill, label) => spill.find((row) => row[0] === label)?.[1];
