import { findEquilibrium } from '../../src/engine/methods/py/equilibrium';
import { buildMesh } from '../../src/engine/methods/py/mesh';
import { pileArgs } from '../../src/functions/py-arguments';
import { LINEAR_SAND, pyPile } from '../engine/py/piles';

const { args, EI, T } = LINEAR_SAND;

/** Inches at the grade under 1 in-lb alone. */
function deflectionUnderMoment() {
  const { shaft, embedment } = pileArgs(...args).pile;
  const { springs } = buildMesh(shaft, embedment, EI / 144);
  return 12 * findEquilibrium(springs, EI / 144, { shear: 0, moment: 1 / 12 }).gradeDeflection;
}

const row = (quantity, published, ours) => ({
  source: 'Matlock and Reese, long pile on p = k·z·y',
  quantity,
  unit: '',
  published,
  tolerance: 0.003,
  ours,
  note: 'As the coefficient is usually tabulated; not checked against the paper.',
});

export const CASES = [
  row(
    'Deflection under shear, Ay',
    2.435,
    () => (pyPile(...args)['Grade deflection'] * EI) / T ** 3,
  ),
  row('Deflection under moment, By', 1.623, () => (deflectionUnderMoment() * EI) / T ** 2),
  row('Largest moment under shear, Am', 0.772, () => (12 * pyPile(...args)['Max moment']) / T),
];
