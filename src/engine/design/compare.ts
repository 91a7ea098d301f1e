import { ShoringError } from '../model/errors';
import type { Report } from '../model/report';
import type { Method, Wall } from '../model/wall';
import { designWall } from '.';
import { methodsFor } from './validate';

/** A method's design of a wall, or why it has none. */
export type Comparison = { method: Method } & ({ report: Report } | { reason: string });

/** One wall by every method that takes its number of supports. */
export function compareMethods(wall: Wall): Comparison[] {
  return methodsFor(wall.supports.length).map((method) => {
    try {
      return { method, report: designWall({ ...wall, method }).report };
    } catch (error) {
      if (!(error instanceof ShoringError)) throw error;
      return { method, reason: error.message };
    }
  });
}
