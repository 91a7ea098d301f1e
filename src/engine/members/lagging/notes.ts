/** Where a rule is outside the range its source states. */
import type { PressureRule } from '../../model/inputs/lagging';
import type { Bay } from './bay';
import { fhwaNotes } from './fhwa';
import { cohesionThreshold, PERKO_PHI_RANGE } from './perko';
import { RULE_MODELS } from './rules';
import { hasReportedPressure, isBesideRailroad } from './wall';

/** Feet: the longest span that Perko and Boulden compare with practice. */
const LONGEST_COMPARED_SPAN = 10;

export function perkoNotes(phis: readonly number[], clearSpan: number): string[] {
  const { min, max } = PERKO_PHI_RANGE;
  const notes: string[] = [];
  if (phis.some((phi) => phi > 0 && (phi < min || phi > max))) {
    notes.push(`Perko's lagging model is for granular soil with φ from ${min}° to ${max}°.`);
  }
  if (clearSpan > LONGEST_COMPARED_SPAN + 1e-9) {
    notes.push(
      "Perko's lagging model was compared with practice only for spans to 10 ft (3.05 m).",
    );
  }
  return notes;
}

/** Conditions in which the soil does not arch, whatever the rule. */
function archingNotes({ wall, isWet, hasSoftClay }: Bay): string[] {
  const doubts = [
    wall.lagging === 'Precast' && 'behind rigid precast panels',
    isWet && 'below the water table',
    hasSoftClay && 'in soft clay (γH/c above 5)',
  ].filter(Boolean);
  return doubts.length === 0
    ? []
    : [`Soil may not arch ${doubts.join(' or ')}; consider Full pressure as the Lagging rule.`];
}

export function ruleNotes(rule: PressureRule, span: number, bay: Bay): string[] {
  if (rule === 'Full pressure') return [];
  const { strata } = bay.retained;
  const notes = archingNotes(bay);
  if (rule.startsWith('Perko')) {
    const phis = strata.map(({ phi }) => phi);
    notes.push(...perkoNotes(phis, span));
  }
  const isSilo = RULE_MODELS[rule].isSilo && rule !== 'Perko passive';
  const takesNoCredit = strata.some(
    ({ phi, cohesion }) => phi === 0 && (rule !== 'Perko simplified' || cohesion > 0),
  );
  if (isSilo && takesNoCredit) {
    notes.push(`The ${rule} lagging rule needs φ, so layers without it take their full pressure.`);
  }
  if (rule === 'Trap door' && strata.some(({ phi, cohesion }) => phi > 0 && cohesion > 0)) {
    const vanishes = strata.some(
      ({ phi, cohesion, effectiveWeight }) =>
        phi > 0 && cohesion >= cohesionThreshold(span, effectiveWeight),
    );
    notes.push(
      `Cohesion ${vanishes ? 'cancels' : 'lowers'} the trap door's soil pressure on the lagging, and may be lost with time or wetting.`,
    );
  }
  return notes;
}

export const BEYOND_TABLE =
  'The FHWA lagging table allows for no surcharge, water, earthquake or deflection limit, so the boards must pass the Caltrans rule as well.';

/** Caltrans chapter 10 has such lagging analysed, and not taken from the table. */
export const isBeyondTable = ({ wall, hasSurcharge, bands }: Bay): boolean =>
  hasSurcharge ||
  hasReportedPressure(wall) ||
  wall.laggingDeflectionLimit !== undefined ||
  bands.some(({ top, bottom }) => top.unreduced > 0 || bottom.unreduced > 0);

export function tableNotes(bay: Bay): string[] {
  const { wall } = bay;
  const notes = fhwaNotes(wall.laggingSoilClass!, false, isBesideRailroad(wall));
  if (bay.hasSoftClay && wall.laggingSoilClass !== 'Potentially dangerous') {
    notes.push('The FHWA lagging table classes clay with γH/c above 5 as potentially dangerous.');
  }
  return notes;
}
