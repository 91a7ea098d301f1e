import fc from 'fast-check';
import { ShoringError } from '../../../src/engine/model/errors';
import { designOf } from '../../support/spring-walls';

const between = (min, max) => fc.integer({ min, max });
const layer = fc
  .record({
    Thickness: between(2, 20),
    'Unit weight': between(95, 135),
    Phi: between(10, 42),
    Cohesion: between(0, 2500),
    k: between(0, 7),
  })
  .map(({ k, Phi, Cohesion, ...rest }) => ({
    ...rest,
    ...(Phi < 22
      ? { Cohesion: 300 + Cohesion }
      : { Phi, Cohesion: Cohesion % 3 ? 0 : 30 + Cohesion / 10 }),
    'Spring modulus': k && 3 ** k,
  }));
const support = fc.record({
  Type: fc.constantFrom('Tieback', 'Strut'),
  'Lock-off': fc.constantFrom(0, 'none', 20_000, 200_000),
  Stiffness: fc.constantFrom(0, 5e3, 1e7),
});
const wall = fc
  .record({
    Height: between(6, 50),
    Embedment: between(1, 40),
    Section: fc.constantFrom('W10X33', 'W14X90', 'W36X150'),
    water: between(1, 90),
    layers: fc.array(layer, { minLength: 1, maxLength: 4 }),
    supports: fc.array(support, { maxLength: 4 }),
  })
  .map(({ layers, supports, water, ...inputs }) => ({
    inputs: { ...inputs, Method: 'Springs', Spacing: 7, 'Water behind': water },
    layers,
    loads: [{ Type: 'Uniform', Value: 250 }],
    supports: supports.map((row, i) => ({
      ...row,
      Depth: (inputs.Height * (i + 0.6)) / (supports.length + 0.3),
    })),
  }));

test('a random wall balances in every stage, or names the stage that collapses', () => {
  let stood = 0;
  const property = fc.property(wall, (each) => {
    try {
      // A profile is only drawn for a pile in equilibrium.
      for (const view of designOf(each).views())
        expect(view.profile(9).every(({ deflection }) => Number.isFinite(deflection))).toBe(true);
      stood++;
    } catch (error) {
      if (!(error instanceof ShoringError && /collapses in stage \d/.test(error.message)))
        throw error;
    }
  });
  fc.assert(property, { numRuns: 150, endOnFailure: true });
  expect(stood).toBeGreaterThan(40);
});
