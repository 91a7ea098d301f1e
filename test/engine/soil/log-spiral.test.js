import fc from 'fast-check';
import { cosDeg, radians, sinDeg, tanDeg } from '../../../src/engine/model/angles';
import { coulombPassive, rankinePassive } from '../../../src/engine/soil/coefficients';
import { logSpiralPassive } from '../../../src/engine/soil/log-spiral';
import { expectNear } from '../../support/expect';

/**
 * Kérisel and Absi (1990) at δ = 0.66φ, as a third party read them from UFC 3-220-20 Figure 4-13:
 * slope/φ, then Kp at φ = 20°, 25°, 30°, 35° and 40°, as far as the chart goes.
 */
const KERISEL_ABSI = [
  [1, 4.3, 7.0, 12.5],
  [0.8, 4.0, 6.3, 10.9],
  [0.6, 3.7, 5.7, 9.3, 16.7],
  [0.4, 3.4, 5.0, 7.8, 13.0],
  [0.2, 3.1, 4.3, 6.5, 10.0, 17.5],
  [0, 2.75, 3.7, 5.3, 8.0, 12.0],
  [-0.2, 2.4, 3.1, 4.2, 5.7, 8.2],
  [-0.4, 2.1, 2.55, 3.2, 4.1, 5.4],
  [-0.6, 1.76, 2.05, 2.4, 2.8, 3.4],
];

test.each(KERISEL_ABSI)(
  'slope/φ %d is 3.6% below to 2% above Kérisel and Absi',
  (ratio, ...row) => {
    row.forEach((published, i) => {
      const phi = 20 + 5 * i;
      const share = logSpiralPassive(phi, 0.66 * phi, ratio * phi) / published;
      expect(share).toBeGreaterThan(0.964);
      expect(share).toBeLessThan(1.02);
    });
  },
);

/**
 * An upper bound by separate statics: the least Kp of a rigid mass that turns on one log spiral from
 * the foot of a wall of unit height. x runs away from the wall and y up from its top.
 */
function spiralMechanism(phi, delta, slope) {
  let least = Infinity;
  for (let bearing = -20; bearing < 80; bearing += 4) {
    for (let reach = 0.8; reach < 30; reach *= 1.2) {
      const pole = [-reach * sinDeg(bearing), reach * cosDeg(bearing) - 1];
      const arm = (pole[1] + 2 / 3) * cosDeg(delta) + pole[0] * sinDeg(delta);
      let [x, y, weightMoment] = [0, -1, 0];
      let gap = -1;
      for (let turn = 0; gap < 0 && x >= 0 && x < 15 && turn < 150;) {
        turn += 4 / reach;
        const r = reach * Math.exp(radians(turn) * tanDeg(phi));
        let [nx, ny] = [pole[0] + r * sinDeg(bearing + turn), pole[1] - r * cosDeg(bearing + turn)];
        const next = ny - nx * tanDeg(slope);
        const part = next > 0 ? gap / (gap - next) : 1;
        [nx, ny] = [x + part * (nx - x), y + part * (ny - y)];
        weightMoment += ((x * ny - nx * y) / 2) * ((x + nx) / 3 - pole[0]);
        [x, y, gap] = [nx, ny, next];
      }
      if (gap >= 0 && x > 0 && arm > 0) least = Math.min(least, (2 * weightMoment) / arm);
    }
  }
  return least;
}

test.each([
  [30, 15, 0],
  [30, 30, 0],
  [35, 10, 20],
  [35, 23, -14],
  [30, 0, -10],
  [36, 15, -22],
])('φ %d, δ %d, slope %d lies a little under a failure mechanism', (...angles) => {
  const share = logSpiralPassive(...angles) / spiralMechanism(...angles);
  expect(share).toBeLessThan(1);
  expect(share).toBeGreaterThan(0.9);
});

test('a smooth wall above a 1.5:1 slope has less than a spiral or a plane wedge gives', () => {
  const kp = logSpiralPassive(36, 0, -33.7);
  expect(kp).toBeLessThan(spiralMechanism(36, 0, -33.7));
  expect(kp).toBeLessThan(coulombPassive(36, 0, -33.7));
});

test.each([
  [30, 0],
  [45, 0],
  [36, 20],
  [40, 39],
])('φ %d meets Rankine from both sides where δ = −slope = %d', (phi, delta) => {
  const rankine = rankinePassive(phi, -delta);
  expect(logSpiralPassive(phi, delta, -delta)).toBe(rankine);
  for (const nudge of [-1e-4, 1e-4]) {
    expectNear(logSpiralPassive(phi, delta, nudge - delta), rankine, 1.5e-3);
  }
});

test('it solves over its whole range, grows with δ and never passes Coulomb', () => {
  const percent = (min) => fc.integer({ min, max: 100 }).map((n) => n / 100);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 50 }), percent(0), percent(-100), (phi, d, b) => {
      const [delta, slope] = [d * phi, b * phi];
      const kp = logSpiralPassive(phi, delta, slope);
      expect(kp).toBeGreaterThanOrEqual(logSpiralPassive(phi, delta / 2, slope));
      const coulomb = phi + delta + slope < 89 ? coulombPassive(phi, delta, slope) : Infinity;
      expect(kp).toBeLessThan(coulomb * (1 + 1e-9));
    }),
    { numRuns: 1000 },
  );
});
