/** A short wale that joins two piles to one tieback between them. */
import type { Support, Wall } from '../../model/wall';

/** Of the spacing. Nearer a pile than this, a tieback is taken to be on a wale that runs on. */
const LEAST_OFFSET = 0.25;

/** With `Wale spans` blank, one tieback between every two piles may be on either kind of wale. */
export function mayBeTwoPile(
  { spacing, supportSpacing = spacing, supportOffset, waleSpans }: Wall,
  { type }: Support,
): boolean {
  const isPaired = Math.abs(supportSpacing / spacing - 2) < 1e-6;
  return waleSpans === undefined && type === 'Tieback' && isPaired && supportOffset > 0;
}

/** Feet from the support to the nearer pile of a two-pile wale; undefined for any other layout. */
export function twoPileOffset(wall: Wall, support: Support): number | undefined {
  const offset = Math.min(wall.supportOffset, wall.spacing - wall.supportOffset);
  if (wall.waleSpans === 'Two piles') return offset > 0 ? offset : wall.spacing / 2;
  return mayBeTwoPile(wall, support) && offset >= LEAST_OFFSET * wall.spacing ? offset : undefined;
}

/**
 * What the support puts on the nearer pile, over what the ground does. The farther pile gets e/S of
 * the support's load, which must still be its own load, so the nearer gets (S − e)/e times that.
 */
export function nearPileShare(wall: Wall, support: Support): number {
  const offset = twoPileOffset(wall, support);
  return offset === undefined ? 1 : (wall.spacing - offset) / offset;
}
