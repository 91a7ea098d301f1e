/** The sections that a search may put in a wall, and how short a pile of any of them can be. */
import { sectionsOf } from '../design/shafts/search';
import { effectiveWidth, seatedSections } from '../design/widths/choose-section';
import { diagonalOf, type Section } from '../members/sections';
import { coverFor } from '../methods/ohio/rules';
import { buildSite, givenDiameter } from '../methods/ohio/site';
import { traitsOf } from '../model/methods';
import { pileCountOf, type Wall } from '../model/wall';
import type { Outcome } from './outcome';

/** Those that `designWall` chooses among, lightest first. A p-y wall must be one that it accepts. */
export function sectionsFor(wall: Wall): readonly Section[] {
  if (traitsOf(wall).sizing !== 'shaft') {
    const fits = (section: Section) => effectiveWidth(wall, section) <= wall.spacing * (1 + 1e-12);
    return seatedSections(wall).filter(fits);
  }
  const site = buildSite(wall);
  const shaft = givenDiameter(wall) ?? site.diameters.at(-1)!;
  const room = shaft - 2 * coverFor(shaft) + 1e-6;
  return sectionsOf(site).filter((section) => diagonalOf(section) <= room);
}

/** lb/ft, as in `Outcome`. */
export const weightOf = (wall: Wall, section: Section): number =>
  pileCountOf(wall) * section.weight;

/** The widest and the stiffest: those that need the least embedment and the thinnest lagging. */
export function extremeSections(sections: readonly Section[]): Section[] {
  if (sections.length === 0) return [];
  const most = (key: 'bf' | 'Ix') => sections.reduce((a, b) => (b[key] >= a[key] ? b : a));
  return [...new Set([most('bf'), most('Ix')])];
}

/** Embedment does not always fall as a pile widens or stiffens, so a bound leaves this margin. */
export const BOUND_MARGIN = 0.9;

/** A length that no section's pile is under, from designs of the lightest and the extreme ones. */
export function lengthFloor(wall: Wall, probes: readonly Outcome[]): number {
  const embedments = probes.map(({ length }) => length - wall.height);
  const isOneWidth =
    traitsOf(wall).sizing === 'width' &&
    (wall.pileWidth !== undefined ||
      (wall.holeDiameter !== undefined && wall.backfill !== 'Granular'));
  const isExact = isOneWidth || wall.embedment !== undefined;
  return wall.height + (isExact ? 1 : BOUND_MARGIN) * Math.min(...embedments);
}
