import { NoSolutionError } from '../model/errors';

const MAX_ITERATIONS = 200;
const MAX_DOUBLINGS = 40;

/**
 * The root of `f` between `a` and `b`, whose values differ in sign, to machine precision.
 * Chandrupatla's method (1997): inverse quadratic interpolation where it is safe, else bisection.
 */
export function bracketedRoot(
  f: (x: number) => number,
  a: number,
  b: number,
  fa = f(a),
  fb = f(b),
): number {
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) throw new RangeError('The root is not bracketed.');
  const floor = 1e-18 * Math.abs(b - a);
  let t = 0.5;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const x = a + t * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) break;
    let [c, fc] = [a, fa];
    if (Math.sign(fx) !== Math.sign(fa)) {
      [c, fc] = [b, fb];
      [b, fb] = [a, fa];
    }
    [a, fa] = [x, fx];
    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const leastStep = (4 * Number.EPSILON * Math.abs(best) + floor) / Math.abs(b - a);
    if (fx === 0 || leastStep > 0.5) return best;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    t =
      phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
        ? ((fa / (fb - fa)) * fc) / (fb - fc) +
          ((((c - a) / (b - a)) * fa) / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
    t = Math.min(1 - leastStep, Math.max(leastStep, t));
  }
  throw new NoSolutionError('The solver did not converge. Check the inputs for extreme values.');
}

/**
 * The first point past `stations[0]` at which `f` falls from above zero to zero, or undefined.
 *
 * `stations` ascend and include the turning points of `f`, so no crossing hides between two of
 * them. Past the last one the search doubles its stride, beginning with `stride`, up to `limit`.
 */
export function firstDescent(
  f: (x: number) => number,
  stations: readonly number[],
  stride: number,
  limit = Infinity,
): number | undefined {
  let x = stations[0]!;
  let fx = f(x);
  for (let i = 1; i < stations.length + MAX_DOUBLINGS && x < limit; i++) {
    const next = Math.min(limit, stations[i] ?? x + stride * 2 ** (i - stations.length));
    const fNext = f(next);
    if (fx > 0 && fNext <= 0) return bracketedRoot(f, x, next, fx, fNext);
    [x, fx] = [next, fNext];
  }
  return undefined;
}

/** The real roots of a·x² + b·x + c, ascending, without cancellation; `a` may be zero. */
export function quadraticRoots(a: number, b: number, c: number): number[] {
  if (a === 0) return b === 0 ? [] : [-c / b];
  const discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return [];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  if (q === 0) return [0];
  const [first, second] = [q / a, c / q];
  return first < second ? [first, second] : [second, first];
}
