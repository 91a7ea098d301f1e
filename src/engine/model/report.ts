import { type Dimension, formatQuantity, type UnitSystem } from './units';

/** One row of a result spill. Labels are permanent. Numbers are in engine units. */
export interface Result {
  label: string;
  value: number | string;
  dimension: Dimension;
}

/** A demand against a capacity that is above zero. A factor of safety is required against achieved. */
export interface Check {
  /** Permanent, such as "Pile bending" or "Support 1 bond length". */
  name: string;
  demand: number;
  capacity: number;
  dimension: Dimension;
  /** With edition and clause. */
  source: string;
  /** Where a wall has several load cases, the one that governs, and its stage. `source` begins with it. */
  governedBy?: string;
  /** A pile is cut to its length and its hole, so such a ratio near 1 says nothing of its strength. */
  isFit?: boolean;
  /** While it passes it is left out of the table of checks, which has little room on a sheet of format 1. */
  isMinor?: boolean;
}

/** One line of the calculation. The equation holds in any consistent units. */
export interface Step {
  /** The label of the result or check it gives, where there is one. */
  name: string;
  symbol: string;
  equation: string;
  /** The numbers put in, by symbol. */
  terms?: Readonly<Record<string, readonly [number, Dimension]>>;
  value: number | string;
  dimension: Dimension;
  source: string;
  /** It only repeats an input or another step, so the written calculation leaves it out. */
  isRestatement?: boolean;
}

export const ratioOf = (check: Check): number => check.demand / check.capacity;

/** Allows for rounding where a member is sized to exactly its demand. */
export const passes = (check: Check): boolean => ratioOf(check) <= 1 + 1e-9;

/** A check that fails never reads 1.00. */
export function showRatio(check: Check): string {
  return (passes(check) ? ratioOf(check) : Math.max(ratioOf(check), 1.01)).toFixed(2);
}

/** A limit state that applies to a wall, with the input that it lacks. */
export interface Unchecked {
  name: string;
  needs: string;
}

/** Collects what a design finds, in the order it is found. */
export class Report {
  readonly results: Result[] = [];
  readonly checks: Check[] = [];
  /** What is inadequate but has no ratio, such as a wall for which no section can be found. */
  readonly failures: string[] = [];
  readonly unchecked: Unchecked[] = [];
  /** The warnings that could make the wall unsafe. */
  readonly safetyWarnings: string[] = [];
  private findRemedy = (): string | undefined => undefined;
  private readonly advice: string[] = [];
  private readonly stepBuilders: (() => Step | Step[])[] = [];

  constructor(readonly units: UnitSystem) {}

  result(label: string, value: number | string, dimension: Dimension = 'none'): void {
    this.results.push({ label, value, dimension });
  }

  check(...checks: Check[]): void {
    this.checks.push(...checks);
  }

  /** Of something that could make the wall unsafe. */
  warn(message: string): void {
    if (!this.safetyWarnings.includes(message)) this.safetyWarnings.push(message);
  }

  /** Of something worth knowing that cannot. */
  advise(message: string): void {
    if (!this.advice.includes(message)) this.advice.push(message);
  }

  /** Those that could make the wall unsafe come first. */
  get warnings(): string[] {
    return [...this.safetyWarnings, ...this.advice];
  }

  leaveUnchecked(name: string, needs: string): void {
    if (!this.unchecked.some((other) => other.name === name)) this.unchecked.push({ name, needs });
  }

  fail(message: string): void {
    this.failures.push(message);
  }

  /** Steps are built only when asked for, so that a bare number stays cheap. */
  explain(build: () => Step | Step[]): void {
    this.stepBuilders.push(build);
  }

  steps(): Step[] {
    return this.stepBuilders.flatMap((build) => build());
  }

  /** The steps of the written calculation. */
  workedSteps(): Step[] {
    return this.steps().filter((step) => !step.isRestatement);
  }

  /** A quantity for a message, in the user's units. */
  show(value: number, dimension: Dimension): string {
    return formatQuantity(value, dimension, this.units);
  }

  /** Highest ratio first, but a fit that passes comes after every check of strength. */
  checksByRatio(): Check[] {
    const isLast = (check: Check) => Number(check.isFit === true && passes(check));
    return this.checks
      .filter((check) => !check.isMinor || !passes(check))
      .sort((a, b) => isLast(a) - isLast(b) || ratioOf(b) - ratioOf(a));
  }

  get isOk(): boolean {
    return this.failures.length === 0 && this.checks.every(passes);
  }

  /** A remedy takes further designs to find, so it is sought only when it is asked for, and once. */
  remedyBy(find: () => string | undefined): void {
    this.findRemedy = () => {
      const remedy = this.isOk ? undefined : find();
      this.findRemedy = () => remedy;
      return remedy;
    };
  }

  /** The smallest change that was found to pass. */
  remedy(): string | undefined {
    return this.findRemedy();
  }

  /** "OK", or "NG: " and what fails. */
  verdict(): string {
    const failed = this.checksByRatio()
      .filter((check) => !passes(check))
      .map((check) => `${check.name} (${showRatio(check)})`);
    const faults = [...this.failures, ...failed];
    return faults.length === 0 ? 'OK' : `NG: ${faults.join('; ')}`;
  }

  /** The verdict, and after an NG its remedy. */
  status(): string {
    const remedy = this.remedy();
    return remedy ? `${this.verdict()}. To pass: ${remedy}` : this.verdict();
  }
}
