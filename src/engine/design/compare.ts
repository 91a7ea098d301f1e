import { ShoringError } from '../model/errors';
import { type Method, methodsFor } from '../model/methods';
import type { Wall } from '../model/wall';
import { designWall } from '.';
import type { WallDesign } from './result';

/** A method's design of a wall, or why it has none. */
export type Comparison = { method: Method } & (WallDesign | { reason: string });

/** One wall by every method that takes its number of supports. */
export function compareMethods(wall: Wall): Comparison[] {
  return methodsFor(wall.supports.length).map((method) => {
    try {
      return { method, ...designWall({ ...wall, method }) };
    } catch (error) {
      if (!(error instanceof ShoringError)) throw error;
      return { method, reason: error.message };
    }
  });
}
