import type { Job } from './job';

/** So many items are sorted, or merged, in a few milliseconds. */
const BLOCK = 5000;

/** A stable sort, lowest first, of a list so long that a caller may need to pause in it. */
export function* sortJob<Item>(
  items: readonly Item[],
  done: number,
  keyOf: (item: Item) => number,
): Job<Item[]> {
  yield done;
  if (items.length <= BLOCK) return [...items].sort((a, b) => keyOf(a) - keyOf(b));
  const half = items.length >> 1;
  const left = yield* sortJob(items.slice(0, half), done, keyOf);
  const right = yield* sortJob(items.slice(half), done, keyOf);
  const merged: Item[] = [];
  for (let i = 0, j = 0; merged.length < items.length;) {
    const isLeft = j === right.length || (i < left.length && keyOf(left[i]!) <= keyOf(right[j]!));
    if (merged.push(isLeft ? left[i++]! : right[j++]!) % BLOCK === 0) yield done;
  }
  return merged;
}
