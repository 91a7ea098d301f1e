import fc from 'fast-check';
import { cosDeg, sinDeg, tanDeg } from '../../../src/engine/model/angles';
import { InputError } from '../../../src/engine/model/errors';
import {
  atRest,
  coulombActive,
  coulombPassive,
  mononobeOkabeActive,
  mononobeOkabePassive,
  rankineActive,
  rankinePassive,
} from '../../../src/engine/soil/coefficients';
import { logSpiralPassive } from '../../../src/engine/soil/log-spiral';
import { expectNear } from '../../support/expect';

/** K by the force polygon of every plane wedge, with no closed form; sense is 1 for active. */
function trialWedges(sense, phi, delta, slope, kh = 0, kv = 0) {
  let best = -Infinity;
  for (let plane = slope + 0.005; plane < 90; plane += 0.01) {
    const lean = plane - sense * phi;
    const share = cosDeg(lean - sense * delta);
    if (share <= 0) continue;
    const push = sinDeg(lean) + (sense * kh * cosDeg(lean)) / (1 - kv);
    best = Math.max(best, (sense * push) / share / (tanDeg(plane) - tanDeg(slope)));
  }
  return sense * best;
}

describe('plane wedges', () => {
  test.each([
    [30, 0, 0, 0, 0],
    [30, 15, 10, 0, 0],
    [36, 12, -20, 0, 0],
    [30, 15, 0, 0.2, 0],
    [35, 20, 10, 0.25, 0.1],
    [38, 10, -12, 0.3, -0.15],
  ])('φ %d, δ %d, slope %d, kh %d, kv %d match trial wedges', (...args) => {
    expectNear(mononobeOkabeActive(...args), trialWedges(1, ...args), 1e-5);
    expectNear(mononobeOkabePassive(...args), trialWedges(-1, ...args), 1e-5);
  });

  test.each([0, 10, 25])('Rankine is the wedge with a thrust parallel to a %d° slope', (slope) => {
    expectNear(rankineActive(32, slope), trialWedges(1, 32, slope, slope), 1e-5);
    expectNear(rankinePassive(32, -slope), trialWedges(-1, 32, slope, -slope), 1e-5);
  });

  test('a slope equal to φ gives the limits of the formulas', () => {
    expectNear(rankineActive(32, 32), cosDeg(32), 1e-12);
    expectNear(coulombActive(32, 0, 32), cosDeg(32) ** 2, 1e-12);
    expectNear(coulombPassive(32, 0, -32), cosDeg(32) ** 2, 1e-12);
  });
});

test('at rest follows OCR and a rising slope, and takes no credit for a falling one', () => {
  expectNear(atRest(30, 1, 0), 0.5, 1e-12);
  expectNear(atRest(30, 4, 0), 1, 1e-12);
  expectNear(atRest(30, 1, 30), 0.75, 1e-12);
  expectNear(atRest(30, 1, -20), 0.5, 1e-12);
});

test('φ = 0 on level ground gives 1', () => {
  const theories = [
    rankineActive,
    rankinePassive,
    coulombActive,
    coulombPassive,
    logSpiralPassive,
    mononobeOkabeActive,
    mononobeOkabePassive,
  ];
  for (const theory of theories) expect(theory(0, 0, 0, 0, 0)).toBe(1);
  expect(atRest(0, 3, 0)).toBe(1);
});

test('ground that falls more steeply never has a greater Kp', () => {
  const percent = fc.integer({ min: 0, max: 100 }).map((n) => n / 100);
  const theories = [
    (phi, _, slope) => rankinePassive(phi, slope),
    coulombPassive,
    logSpiralPassive,
  ];
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 44 }), percent, percent, percent, (phi, d, a, b) =>
      theories.every(
        (kp) => kp(phi, d * phi, -Math.max(a, b) * phi) <= kp(phi, d * phi, -Math.min(a, b) * phi),
      ),
    ),
    { numRuns: 500 },
  );
});

test.each([
  [() => rankinePassive(29, -51), /falls at 51°.*steeper than φ \(29°\)/],
  [() => coulombPassive(29, 0, -51), /falls at 51°/],
  [() => logSpiralPassive(29, 0, -51), /falls at 51°/],
  [() => rankineActive(0, 5), /rises at 5°/],
  [() => coulombActive(30, 31, 0), /δ is 31°.*at most φ \(30°\)/],
  [() => coulombActive(30, -1, 0), /δ is -1/],
  [() => coulombPassive(40, 30, 20), /is 90°.*below 90°/],
  [() => mononobeOkabeActive(30, 0, 20, 0.2, 0), /kh is 0.2.*above 0.176327/],
  [() => mononobeOkabePassive(30, 0, -20, 0.2, 0), /kh is 0.2.*above 0.176327/],
  [() => mononobeOkabeActive(30, 0, 0, 0.1, 1), /kv is 1/],
  [() => atRest(30, 0.5, 0), /OCR is 0.5/],
  [() => atRest(30, 40, 0), /OCR is 40.*at most 36/],
  [() => rankineActive(90, 0), /φ is 90/],
  [() => rankineActive(30, NaN), /slope is NaN/],
  [() => logSpiralPassive(51, 0, 0), /φ is 51°.*at most 50°/],
])('impossible input %# is refused with its values', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
