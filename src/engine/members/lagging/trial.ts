/** One rule applied to one bay. */
import type { PressureRule } from '../../model/inputs/lagging';
import type { Step } from '../../model/report';
import type { Retained } from '../../soil/retained';
import type { Bay } from './bay';
import { fhwaEntry } from './fhwa';
import { bandsOf, type Governing, governing } from './ground';
import { chiOf, passiveBehind, RULE_MODELS } from './rules';
import type { Strip } from './strip';
import { hasReportedPressure, shareOf } from './wall';

export interface Trial {
  rule: PressureRule;
  strip: Strip;
  worst: Governing;
  /** Its pressure is the share or the figure that a soils report gives. */
  isReported?: boolean;
}

const lacksWeight = ({ wall, retained }: Bay) =>
  wall.layers?.some(
    ({ unitWeight, saturatedWeight }, row) =>
      row <= retained.strata.at(-1)!.layer && !(unitWeight ?? saturatedWeight),
  );

/**
 * The rule's load on the lagging, or why it has none, in a word or two.
 *
 * @param depth Only the lagging above this is loaded.
 */
export function tryRule(rule: PressureRule, bay: Bay, depth?: number): Trial | string {
  const model = RULE_MODELS[rule];
  const typedSpan = bay.wall.laggingSpan;
  const span = typedSpan ?? model.span(bay);
  const obstacle = span > 0 ? model.obstacle?.(bay) : 'no span';
  if (obstacle) return obstacle;
  if (model.isSilo && lacksWeight(bay)) return 'needs γ';
  const bands = depth === undefined ? bay.bands : bandsTo(bay.retained, depth);
  const limit = bay.wall.laggingLimit;
  const worst = governing(bands, (stratum) => ({ ...model.reduction(stratum, span, bay), limit }));
  const forShear = model.shearReduction?.(bay);
  const strip = {
    span,
    pressure: worst.pressure,
    endPressure: forShear
      ? governing(bands, () => ({ ...forShear, limit })).pressure
      : worst.pressure,
    shearSpan: typedSpan ?? model.shearSpan?.(bay) ?? span,
    bearing: bay.bearing,
  };
  return { rule, strip, worst };
}

const bandsTo = (retained: Retained, height: number) => bandsOf({ ...retained, height });

/** The load that the lagging is designed for: the soils report's, where it gives one, on the rule's span. */
export function tryDesign(rule: PressureRule, bay: Bay, depth?: number): Trial | string {
  const trial = tryRule(rule, bay, depth);
  const { wall, retained } = bay;
  if (typeof trial === 'string' || !hasReportedPressure(wall)) return trial;
  const { laggingPressure: floor, laggingLimit: limit } = wall;
  const share = shareOf(wall) ?? 0;
  const bands = bandsTo(
    { ...retained, soil: retained.onPiles ?? retained.soil },
    depth ?? retained.height,
  );
  const worst = governing(bands, () => ({
    soil: share,
    surcharge: share,
    seismic: share,
    floor,
    limit,
  }));
  const { pressure } = worst;
  return {
    rule,
    worst,
    isReported: true,
    strip: { ...trial.strip, pressure, endPressure: pressure },
  };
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

type Working = Pick<Step, 'symbol' | 'equation' | 'terms' | 'source'>;

function reportedStep({ worst: { at } }: Trial, { wall }: Bay): Working {
  const [share, typed = 0] = [shareOf(wall), wall.laggingPressure];
  const seismic = at.seismic ?? 0;
  const terms: Step['terms'] = {
    z: [at.depth, 'length'],
    ...(share === undefined
      ? { pt: [typed, 'pressure'] }
      : {
          r: [share, 'none'],
          ps: [at.soil, 'pressure'],
          pq: [at.surcharge, 'pressure'],
          pe: [seismic, 'pressure'],
        }),
    pw: [at.unreduced - seismic, 'pressure'],
  };
  const equation = share === undefined ? 'pt + pw, with pt as typed' : 'r·(ps + pq + pe) + pw';
  return { symbol: 'p', equation, terms, source: 'Soils report' };
}

export function pressureStep(trial: Trial, bay: Bay): Working {
  const step = trial.isReported ? reportedStep(trial, bay) : ruleStep(trial, bay);
  const limit = bay.wall.laggingLimit;
  if (limit === undefined) return step;
  const terms = { ...step.terms, plim: [limit, 'pressure'] } as const;
  return { ...step, equation: `${step.equation}; all but the water at most plim`, terms };
}

function ruleStep({ rule, strip, worst: { at, stratum } }: Trial, bay: Bay): Working {
  const { equation, source, isSilo } = RULE_MODELS[rule];
  const terms: Record<string, NonNullable<Step['terms']>[string]> = {
    z: [at.depth, 'length'],
    ps: [at.soil, 'pressure'],
    pq: [at.surcharge, 'pressure'],
    pw: [at.unreduced, 'pressure'],
  };
  const cap = rule === 'Caltrans' && RULE_MODELS[rule].reduction(stratum, strip.span, bay).cap;
  if (cap) terms.pcap = [cap, 'pressure'];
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
