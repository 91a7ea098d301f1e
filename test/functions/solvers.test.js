import fc from 'fast-check';
import { ARCHING, CANTILEVER_D, GOALSEEK_EMBED, LAGGING_PMAX } from '../../src/functions/library';
import { expectNear } from '../support/expect';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const RUNS = { numRuns: 500 };

describe('ARCHING', () => {
  test.each([
    ['the Caltrans example, capped at 3', [38, 14 / 12, 8], 0.4375],
    ['Caltrans Problem 10-4', [35, 1.5, 8], 0.525],
    ['piles so close that their widths would overlap', [35, 3, 6], 1],
  ])('%s', (_, args, expected) => expectNear(ARCHING(...args), expected, 1e-12));

  test('a width in inches is refused with a hint', () => {
    expect(() => ARCHING(38, 14, 8)).toThrow(/b is 14.*inches/);
  });
});

describe('GOALSEEK_EMBED', () => {
  test('PDH G112 Example 3', () => {
    expectNear(GOALSEEK_EMBED(12.5, 8.25, 100 / 3, 300, 2.42, 72), 19.7338, 1e-6);
  });

  test("the root satisfies the sheet's own equations, with a positive tip reaction", () => {
    const walls = fc.tuple(
      between(0.5, 60),
      between(4, 12),
      between(10, 90),
      between(50, 900),
      between(0.3, 4),
      between(0, 900),
    );
    fc.assert(
      fc.property(walls, ([H, B, Ga, Gp, Dp, Ge]) => {
        const Y = GOALSEEK_EMBED(H, B, Ga, Gp, Dp, Ge);
        const [N, P, R] = [Ge * H * B, (Ga * B * H * H) / 2, (Dp * Gp * Y * Y) / 2];
        const Z = (2 * (R - N - P)) / (Gp * Dp * (H + 2 * Y));
        expect(Z).toBeGreaterThan(0);
        expect(Z).toBeLessThan(Y);
        expectNear(N * (H / 2 + Y) + P * (H / 3 + Y) + ((R - N - P) * Z) / 3, (R * Y) / 3, 1e-11);
      }),
      RUNS,
    );
  });
});

describe('CANTILEVER_D', () => {
  test('Das, Principles of Foundation Engineering, dry sand, against separate statics', () => {
    const ka = Math.tan((29 * Math.PI) / 180) ** 2;
    expectNear(CANTILEVER_D(5, 15.9, ka, 1 / ka, 1), 4.528393, 1e-6);
  });

  test('the root satisfies the equations under Caltrans Figure 10-1', () => {
    const walls = fc.tuple(
      between(1, 40),
      between(90, 140),
      between(0.2, 0.8),
      between(1.5, 9),
      between(0.1, 1),
      between(0, 600),
      between(40, 140),
    );
    fc.assert(
      fc.property(walls, ([H, gamma, Ka, Kp, f, ps, below]) => {
        const D = CANTILEVER_D(H, gamma, Ka, Kp, f, ps, below);
        const PA1 = gamma * H * Ka;
        const PE = f * below * D * (Kp - Ka) - f * PA1;
        const PJ = f * below * D * (Kp - Ka) + f * gamma * H * Kp;
        const Z = ((PE - f * PA1) * D - H * PA1 - 2 * ps * (H + f * D)) / (PE + PJ);
        const driving =
          ((H * PA1) / 2) * (H / 3 + D) + ps * H * (H / 2 + D) + (f * (PA1 + ps) * D * D) / 2;
        expect(Z).toBeGreaterThan(0);
        expectNear(driving + ((PE + PJ) * Z * Z) / 6, ((PE + f * PA1) * D * D) / 6, 1e-11);
      }),
      RUNS,
    );
  });

  test('an omitted argument, null and 0 all mean the default', () => {
    const plain = CANTILEVER_D(12, 120, 0.33, 3, 0.5);
    expect(CANTILEVER_D(12, 120, 0.33, 3, 0.5, null, null)).toBe(plain);
    expect(CANTILEVER_D(12, 120, 0.33, 3, 0.5, 0, 0)).toBe(plain);
  });

  test.each([
    [[-12, 120, 0.33, 3, 0.5], /^H is -12; it must be above 0/],
    [[12, 'sand', 0.33, 3, 0.5], /^gamma is "sand"/],
    [[12, 120, 3, 0.33, 0.5], /^Kp is 0.33; it must be above Ka \(3\)/],
    [[12, 120, 0.33, 3, 1.5], /^f is 1.5; it must be above 0 and at most 1/],
    [[12, 120, 0.33, 3, null], /^f is blank/],
  ])('%j is refused by name', (args, message) => {
    expect(() => CANTILEVER_D(...args)).toThrow(message);
  });
});

test("LAGGING_PMAX gives 3.69 in for Perko and Boulden's difficult soil, by Eq. 10", () => {
  const pressure = LAGGING_PMAX(Math.tan((31 * Math.PI) / 180) ** 2, 8, 110, 200);
  expect(Math.sqrt((6 * pressure * 8) / 1600)).toBeCloseTo(3.69, 2);
});
