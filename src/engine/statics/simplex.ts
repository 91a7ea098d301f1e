export interface Vertex {
  at: readonly number[];
  value: number;
}

/**
 * A local minimum of `f` by Nelder and Mead's simplex (1965), which needs no gradient and so follows
 * a crease. `f` is Infinity where it has no value. It stops when the corners agree to `tolerance`,
 * as a share of the least, or after 100 steps for each dimension.
 */
export function descend(
  f: (at: readonly number[]) => number,
  start: readonly number[],
  steps: readonly number[],
  tolerance: number,
): Vertex {
  const n = start.length;
  const vertex = (at: readonly number[]): Vertex => ({ at, value: f(at) });
  const corners = [vertex(start)];
  const insert = (corner: Vertex, from: number) => {
    let i = from;
    for (; i > 0 && corners[i - 1]!.value > corner.value; i--) corners[i] = corners[i - 1]!;
    corners[i] = corner;
  };
  steps.forEach((step, i) => insert(vertex(start.map((x, k) => (k === i ? x + step : x))), i + 1));
  for (let step = 0; step < 100 * n; step++) {
    const best = corners[0]!;
    const worst = corners[n]!;
    if (best.value === Infinity) break;
    if (step > n && worst.value - best.value <= tolerance * Math.abs(best.value)) break;
    const beyond = (share: number) => {
      const at: number[] = [];
      for (let k = 0; k < n; k++) {
        let middle = 0;
        for (let i = 0; i < n; i++) middle += corners[i]!.at[k]! / n;
        at.push(middle + share * (middle - worst.at[k]!));
      }
      return vertex(at);
    };
    const reflected = beyond(1);
    if (reflected.value < corners[n - 1]!.value) {
      const further = reflected.value < best.value ? beyond(2) : reflected;
      insert(further.value < reflected.value ? further : reflected, n);
      continue;
    }
    const nearer = beyond(reflected.value < worst.value ? 0.5 : -0.5);
    if (nearer.value < Math.min(reflected.value, worst.value)) insert(nearer, n);
    else
      for (let i = 1; i <= n; i++)
        insert(vertex(corners[i]!.at.map((x, k) => (x + best.at[k]!) / 2)), i);
  }
  return corners[0]!;
}
