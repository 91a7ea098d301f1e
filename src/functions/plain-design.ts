/** A whole wall for programs: plain objects in, and plain objects out in the design's own units. */
import { passes, ratioOf, type Report } from '../engine/model/report';
import { type Dimension, fromEngine, unitOf, type UnitSystem } from '../engine/model/units';
import { type Design, rangesOf } from '../tables/design';
import { readDesignObject } from '../tables/files/design-json';
import { designRanges } from '../tables/spills/design';
import { describeUnchecked, stepTerms } from '../tables/spills/results';
import { guardResult } from './guard';

export interface Quantity {
  value: number | string;
  /** Empty for text and for a pure number. */
  unit: string;
}

export interface DesignCheck {
  name: string;
  demand: number;
  capacity: number;
  unit: string;
  /** Demand over capacity. */
  ratio: number;
  ok: boolean;
  /** With edition and clause. */
  source: string;
}

export interface DesignStep extends Quantity {
  name: string;
  symbol: string;
  equation: string;
  /** The numbers put in, such as "H = 12.5 ft; Ka = 0.3333". */
  terms: string;
  source: string;
}

export interface DesignResult {
  /** True when nothing fails. There may still be warnings. */
  ok: boolean;
  /** "OK", or "NG: " and what fails. */
  status: string;
  units: UnitSystem;
  /** By the labels of SHORING.DESIGN, such as "Design embedment". Forces are per pile. */
  results: Record<string, Quantity>;
  /** The governing check first. */
  checks: DesignCheck[];
  /** Those that could make the wall unsafe come first. */
  warnings: string[];
  /** How many of the warnings could. */
  safetyWarnings: number;
  /** Each limit state that applies to the wall but was not checked, with what it needs. */
  notChecked: string[];
  /** Only when asked for. */
  steps?: DesignStep[];
}

export interface DesignOptions {
  /** Adds each line of the calculation. */
  steps?: boolean;
}

function plainResult(report: Report, options: DesignOptions): DesignResult {
  const { units } = report;
  const number = (value: number, dimension: Dimension) =>
    guardResult(fromEngine(value, dimension, units)) as number;
  const quantity = (value: number | string, dimension: Dimension): Quantity => ({
    value: typeof value === 'number' ? number(value, dimension) : value,
    unit: unitOf(dimension, units),
  });
  const status = report.status();
  return {
    ok: status === 'OK',
    status,
    units,
    results: Object.fromEntries(
      report.results.map(({ label, value, dimension }) => [label, quantity(value, dimension)]),
    ),
    checks: report.checksByRatio().map((check) => ({
      name: check.name,
      demand: number(check.demand, check.dimension),
      capacity: number(check.capacity, check.dimension),
      unit: unitOf(check.dimension, units),
      ratio: number(ratioOf(check), 'none'),
      ok: passes(check),
      source: check.source,
    })),
    warnings: report.warnings,
    safetyWarnings: report.safetyWarnings.length,
    notChecked: report.unchecked.map(describeUnchecked),
    ...(options.steps && {
      steps: report.workedSteps().map((step) => ({
        name: step.name,
        symbol: step.symbol,
        equation: step.equation,
        terms: stepTerms(step, units),
        ...quantity(step.value, step.dimension),
        source: step.source,
      })),
    }),
  };
}

/**
 * Designs a wall as SHORING.DESIGN does. A wall that fails a check is returned with `ok` false.
 * @throws InputError for an input that is unknown, missing or impossible.
 * @throws NoSolutionError when the inputs are valid but no wall of this kind stands.
 */
export function designWall(design: Design, options: DesignOptions = {}): DesignResult {
  return plainResult(designRanges(rangesOf(readDesignObject(design))).report, options);
}
