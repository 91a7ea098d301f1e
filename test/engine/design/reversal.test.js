// No source draws the toe reversal through several soils. This holds ours to Rankine's and Bell's
// limits, derived here: a pile in equilibrium under pressures within them is a safe solution.
import fc from 'fast-check';
import { NoSolutionError } from '../../../src/engine/model/errors';
import { DESIGN_PROFILE } from '../../../src/functions/library';
import { CONTINUOUS, design, rangesOf } from '../../support/design';

const between = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);
const layer = (strength) =>
  fc.record({ Thickness: between(0.5, 5), 'Unit weight': between(95, 140), ...strength });
const soil = fc.oneof(
  layer({ Phi: between(22, 44) }),
  layer({ Cohesion: between(400, 3000) }),
  layer({ Phi: between(15, 35), Cohesion: between(50, 600) }),
);

/** The most net pressure that a layer can give at a depth, toward the excavation and away from it. */
function limitsOf({ Phi = 0, Cohesion = 0 }, behind, inFront) {
  const root = Math.tan(Math.PI / 4 + (Phi * Math.PI) / 360);
  const passive = (stress) => root ** 2 * stress + 2 * Cohesion * root;
  // Caltrans lets a φ = 0 clay's active pressure fall below zero: 4c ∓ γH.
  const active = (stress) =>
    Math.max(Phi ? 0 : -Infinity, stress / root ** 2 - (2 * Cohesion) / root);
  return [passive(behind) - active(inFront), active(behind) - passive(inFront)];
}

test('no soil is asked for more than its own strength', () => {
  let crossings = 0;
  fc.assert(
    fc.property(
      between(6, 14),
      fc.array(soil, { minLength: 3, maxLength: 10 }),
      (Height, below) => {
        const layers = [{ Thickness: Height, 'Unit weight': 120, Phi: 30 }, ...below];
        const wall = { inputs: { ...CONTINUOUS, Height, Lagging: 'None' }, layers };
        let found;
        try {
          found = design(wall);
        } catch (error) {
          if (error instanceof NoSolutionError) return;
          throw error;
        }
        const tip = Height + found['Theoretical embedment'];
        const points = DESIGN_PROFILE(...rangesOf(wall), 200).slice(1);
        let [top, stress] = [Height, 0];
        for (const each of below) {
          const bottom = each === below.at(-1) ? tip : Math.min(tip, top + each.Thickness);
          if (top < tip && top > tip - found['Reversal height']) crossings++;
          for (const [depth, load] of points.filter(([z]) => z > top + 1e-6 && z < bottom - 1e-6)) {
            const inFront = stress + each['Unit weight'] * (depth - top);
            const [most, least] = limitsOf(each, inFront + 120 * Height, inFront);
            expect(load).toBeLessThanOrEqual(most + 1e-6);
            expect(load).toBeGreaterThanOrEqual(least - 1e-6);
          }
          [top, stress] = [bottom, stress + each['Unit weight'] * (bottom - top)];
        }
      },
    ),
    { numRuns: 300 },
  );
  expect(crossings).toBeGreaterThan(100);
});
