/** The arguments that the PY functions share. */
import { LONGEST_EMBEDMENT, type PyPile } from '../engine/methods/py/pile';
import { buildShaft } from '../engine/methods/py/shaft';
import { Report } from '../engine/model/report';
import { polyline } from '../engine/statics/diagram';
import { readPyGround } from '../tables/reading/py-layers';
import { numberArg, quantityArgs, unitsArg } from './arguments';

const LOAD = { min: 0, max: 1e9 };

export function shaftArgs(b: unknown, pm: unknown, layers: unknown, units: unknown) {
  const report = new Report(unitsArg(units));
  const { required } = quantityArgs(report.units);
  const inches = required('b', b, 'size', { min: 4, max: 240 });
  const multiplier = numberArg('pm', pm, { min: 0.01, max: 1 });
  const ground = readPyGround(layers, report);
  return { report, required, ground, shaft: buildShaft(ground, inches / 12, multiplier) };
}

export function pileArgs(...[H, D, Ix, b, pm, wTop, wBottom, layers, units]: unknown[]) {
  const { report, required, ground, shaft } = shaftArgs(b, pm, layers, units);
  const height = required('H', H, 'length', { min: 1e-3, max: 300 });
  const pile: PyPile = {
    height,
    embedment: required('D', D, 'length', { min: 0.1, max: LONGEST_EMBEDMENT }),
    inertia: required('Ix', Ix, 'inertia', { min: 0.1, max: 1e12 }),
    shaft,
    load: polyline([
      [0, required('wTop', wTop, 'lineLoad', LOAD)],
      [height, required('wBottom', wBottom, 'lineLoad', LOAD)],
    ]),
  };
  return { report, ground, pile };
}
