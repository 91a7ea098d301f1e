/** The ground in front of the pile, at the length that it is built to. */
import { PartReport } from '../model/part-report';
import { passes } from '../model/report';
import type { LimitState } from './limit-state';

export const toeHold: LimitState = {
  name: 'Embedment',
  answer({ toes, embedmentChecks }, report) {
    report.check(...embedmentChecks);
    if (toes.length === 0) return undefined;
    const { factor, required, forces } = toes.reduce((a, b) =>
      b.factor / b.required < a.factor / a.required ? b : a,
    );
    if (forces && forces.resisting > 0) {
      const { driving, resisting, source } = forces;
      new PartReport(report).check(
        {
          name: 'Toe resistance',
          demand: required * driving,
          capacity: resisting,
          dimension: 'force',
          source,
        },
        () => ({
          symbol: '',
          equation: `${required}·(R + Fa), against Fp`,
          terms: { Fp: [resisting, 'force'], 'R + Fa': [driving, 'force'] },
        }),
      );
    } else if (factor < required * (1 - 1e-9) && embedmentChecks.every(passes)) {
      // A pile that is long enough can still have been lengthened into weaker soil.
      report.fail(
        `the pile does not balance in the soil it reaches (moment factor ${factor.toFixed(2)})`,
      );
    }
    return factor > 0 ? required / factor : undefined;
  },
};

export const leastEmbedment: LimitState = {
  name: 'Least embedment',
  embedmentFrom: (embedment, { wall }) => Math.max(embedment, wall.leastEmbedment ?? 0),
  // The required embedment allows for it, so a typed one that is too short fails that check.
  answer: ({ wall, embedment }) => wall.leastEmbedment && wall.leastEmbedment / embedment,
};
