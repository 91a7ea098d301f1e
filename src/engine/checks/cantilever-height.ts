/** An agency's limit on the height of a wall with no support. */
import type { LimitState } from './limit-state';

export const cantileverHeight: LimitState = {
  name: 'Cantilever height',
  answer({ wall }, report) {
    if (wall.cantileverLimit === undefined || wall.supports.length > 0) return;
    report.check({
      name: 'Cantilever height',
      demand: wall.height,
      capacity: wall.cantileverLimit,
      dimension: 'length',
      source: 'Cantilever limit of this design',
      isFit: true,
    });
  },
};
