/** One rule applied to one bay. */
import type { Step } from '../../model/report';
import type { Bay } from './bay';
import { fhwaEntry } from './fhwa';
import { type Governing, governing } from './ground';
import type { PressureRule } from '../../model/inputs/lagging';
import { caltransReduction, chiOf, passiveBehind, RULE_MODELS } from './rules';
import type { Strip } from './strip';

export interface Trial {
  rule: PressureRule;
  strip: Strip;
  worst: Governing;
}

/** The rule's load on the lagging, or why it has none, in a word or two. */
export function tryRule(rule: PressureRule, bay: Bay): Trial | string {
  const model = RULE_MODELS[rule];
  const typedSpan = bay.wall.laggingSpan;
  const span = typedSpan ?? model.span(bay);
  const obstacle = span > 0 ? model.obstacle?.(bay) : 'no span';
  if (obstacle) return obstacle;
  const worst = governing(bay.bands, (stratum) => model.reduction(stratum, span, bay));
  const forShear = model.shearReduction?.(bay);
  const strip = {
    span,
    pressure: worst.pressure,
    endPressure: forShear ? governing(bay.bands, () => forShear).pressure : worst.pressure,
    shearSpan: typedSpan ?? model.shearSpan?.(bay) ?? span,
    bearing: bay.bearing,
  };
  return { rule, strip, worst };
}

export const tableSpan = ({ wall, clearSpan }: Bay): number => wall.laggingSpan ?? clearSpan;

export const NO_ENTRY = 'no entry';

/** The FHWA table's thickness in inches, or why it has none. */
export function tryTable(bay: Bay): number | string {
  const { lagging, laggingSoilClass } = bay.wall;
  if (lagging !== 'Timber') return 'timber only';
  if (!laggingSoilClass) return 'needs soil class';
  const entry = fhwaEntry(laggingSoilClass, bay.retained.height, tableSpan(bay));
  return 'thickness' in entry ? entry.thickness : NO_ENTRY;
}

export function pressureStep(
  { rule, strip, worst: { at, stratum } }: Trial,
  bay: Bay,
): Pick<Step, 'symbol' | 'equation' | 'terms' | 'source'> {
  const { equation, source, isSilo } = RULE_MODELS[rule];
  const terms: Record<string, NonNullable<Step['terms']>[string]> = {
    z: [at.depth, 'length'],
    ps: [at.soil, 'pressure'],
    pq: [at.surcharge, 'pressure'],
    pw: [at.unreduced, 'pressure'],
  };
  if (rule === 'Caltrans') terms.pcap = [caltransReduction(false).cap!, 'pressure'];
  if (rule === 'Arched active') terms.m = [bay.wall.laggingMidspanShare, 'none'];
  if (rule === 'Perko passive') terms.Kp = [passiveBehind(stratum), 'none'];
  else if (isSilo && rule !== 'Perko simplified' && stratum.phi === 0) {
    return { symbol: 'p', equation: 'ps + pq + pw, in a layer with no φ', terms, source };
  } else if (rule === 'Perko simplified' && stratum.phi === 0 && stratum.cohesion > 0) {
    return { symbol: 'p', equation: 'ps + pq + pw, in clay', terms, source };
  }
  if (isSilo) {
    terms.Ka = [stratum.ka, 'none'];
    terms.l = [strip.span, 'length'];
    terms['γ'] = [stratum.effectiveWeight, 'unitWeight'];
  }
  if (equation.includes('χ')) terms['χ'] = [chiOf(stratum), 'none'];
  if (rule === 'Trap door') {
    terms['φ'] = [stratum.phi, 'angle'];
    terms.c = [stratum.cohesion, 'pressure'];
  }
  return { symbol: 'p', equation, terms, source };
}
