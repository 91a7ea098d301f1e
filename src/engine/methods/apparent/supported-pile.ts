import type { ForceRow } from '../../model/pile';
import { BalancedPile, type NamedLoad } from '../../statics/balanced-pile';
import { largestPeak, type Peak } from '../../statics/beam';

/** A pile that does not move at any of several depths, and may be hinged at those between. */
export class SupportedPile extends BalancedPile {
  /** @param held Two or more depths, ascending. */
  constructor(
    excavation: number,
    tip: number,
    loads: readonly NamedLoad[],
    reactions: readonly ForceRow[],
    readonly held: readonly number[],
  ) {
    super(excavation, tip, loads, reactions);
  }

  /** Span by span. The head carries on from the first span, and an overhang from the last. */
  override elasticCurve(): { at(depth: number): number; peak: Peak } {
    const { beam, held, tip } = this;
    const spans = held.slice(1).map((lower, i) => {
      const restraint = { pinnedAt: [held[i]!, lower] } as const;
      const [from, to] = [i === 0 ? 0 : held[i]!, i === held.length - 2 ? tip : lower];
      return {
        to,
        at: beam.elasticCurve(restraint),
        peak: beam.peakDeflection(restraint, from, to),
      };
    });
    return {
      at: (depth) => spans.find((span) => depth <= span.to)?.at(depth) ?? 0,
      peak: largestPeak(spans.map((span) => span.peak)),
    };
  }
}
