import { sandCoefficients } from '../../../src/engine/methods/py/curves/sand';
import { layerAt, reactionIn } from '../../../src/engine/methods/py/shaft';
import { shaftArgs } from '../../../src/functions/py-arguments';
import { expectNear } from '../../support/expect';
import { layer, layersOf, pyPile, SAND, SOFT_CLAY, WEAK_ROCK, WET_CLAY } from './piles';

// Expected values are worked from the published equations, for a shaft 2.5 ft wide, in ft and lb.
const shaftIn = (layers, pm = 1) => shaftArgs(30, pm, layersOf(...layers)).shaft;
const p = (layers, z, y, pm) => reactionIn(layerAt(shaftIn(layers, pm), z), z, y);

test.each([
  [30, 1.912, 2.667, 28.75],
  [40, 4.624, 4.381, 104.15],
])('sand coefficients at %d°', (phi, ...expected) => {
  sandCoefficients(phi).forEach((value, i) => expectNear(value, expected[i], 3e-4));
});

test.each([
  [4, 0.588],
  [2, 0.406],
])('a %d:1 front slope weakens the sand wedge', (run, share) => {
  const sloped = { ...SAND, 'Front slope': (Math.atan(1 / run) * 180) / Math.PI };
  expectNear(p([sloped], 5, 10) / p([SAND], 5, 10), share, 2e-3);
});

test('a slope weakens the clay wedge, but not the flow around the shaft', () => {
  const sloped = { ...SOFT_CLAY, 'Front slope': 45 };
  expectNear(p([sloped], 2, 10), (3750 + 250 + 500) / 2);
  expectNear(p([sloped], 100, 10), 9 * 500 * 2.5);
});

test('soft clay gives half its resistance at y50, and is odd', () => {
  expectNear(p([SOFT_CLAY], 2, 0.125), 2250);
  expectNear(p([SOFT_CLAY], 2, -0.125 / 8), -1125);
});

test('stiff clay with water rises, falls and levels off', () => {
  const [pc, y50] = [11 * 3000 * 2.5, 0.0125];
  expectNear(p([WET_CLAY], 30, 0.25 * y50), 0.25 * pc);
  expectNear(p([WET_CLAY], 30, 1.2 * y50), (0.5 * Math.sqrt(1.2) - 0.055) * pc);
  expectNear(p([WET_CLAY], 30, 20 * y50), (0.5 * Math.sqrt(3.6) - 0.411 - 0.45) * pc, 3e-3);
});

test('weak rock counts depth from the rock surface and takes no p-multiplier', () => {
  const layers = [{ ...SAND, Thickness: 4 }, { ...WEAK_ROCK, Thickness: 1 }, WEAK_ROCK];
  expectNear(p(layers, 6.5, 1, 0.5), 0.8 * 300 * 144 * 2.5 * 2.4);
  expectNear(p(layers, 2, 1, 0.5), p(layers, 2, 1) / 2);
});

describe('Georgiadis', () => {
  test('leaves one soil at its true depth', () => {
    const layers = [{ ...SAND, Thickness: 7, Layering: 'Georgiadis' }, SAND];
    expectNear(shaftIn(layers).layers[1].equivalentTop, 7, 1e-6);
  });

  test('finds the depth of stiff clay that matches the soft clay above', () => {
    // Above: ∫(3750 + 375z) over 4 ft = 18,000 lb. Below: 15,000·h + 650·h².
    const stiff = layer('Stiff clay', 9, 120, { Cohesion: 2000 });
    const layers = [{ ...SOFT_CLAY, Thickness: 4, Layering: 'Georgiadis' }, stiff];
    const h = (Math.sqrt(15000 ** 2 + 4 * 650 * 18000) - 15000) / 1300;
    expectNear(shaftIn(layers).layers[1].equivalentTop, h, 1e-6);
    expectNear(p(layers, 5, 10), 15000 + 320 * 2.5 + 1000 * (h + 1), 1e-6);
  });
});

test.each([
  [{ Phi: 34 }, 120, 'API sand', 'k', 120],
  [{ Phi: 34 }, 60, 'API sand', 'k', 65],
  [{ Model: 'Reese sand', Phi: 38 }, 60, 'Reese sand', 'k', 125],
  [{ Cohesion: 999 }, 110, 'Soft clay', 'e50', 0.01],
  [{ Cohesion: 1000 }, 110, 'Stiff clay', 'e50', 0.007],
  [{ qu: 300, 'Rock modulus': 3e4 }, 140, 'Weak rock', 'krm', 0.0005],
])('%j at %d pcf reports its defaults', (given, weight, model, name, value) => {
  const layers = layersOf({ 'Effective weight': weight, ...given });
  const result = pyPile(8, 25, 1330, 30, 1, 500, 2000, layers);
  expect([result['Layer 1 model'], result[`Layer 1 ${name}`]]).toEqual([model, value]);
});
