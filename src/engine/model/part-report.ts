import type { Check, Report, Step } from './report';
import type { Dimension } from './units';

/** How a number was found: a step, less what its result or check already says. */
export type Working = Pick<Step, 'symbol' | 'equation' | 'terms' | 'isRestatement'>;

/** Writes results and checks under one prefix, such as "Support 2", each with its step. */
export class PartReport {
  constructor(
    readonly report: Report,
    readonly name = '',
  ) {}

  private labelOf(label: string): string {
    return this.name ? `${this.name} ${label}` : label;
  }

  value(
    label: string,
    value: number | string,
    dimension: Dimension,
    source: string,
    working: () => Working,
  ): void {
    const name = this.labelOf(label);
    this.report.result(name, value, dimension);
    this.report.explain(() => ({ name, value, dimension, source, ...working() }));
  }

  check(check: Check, working: () => Working): void {
    const name = this.labelOf(check.name);
    const { demand: value, dimension, source } = check;
    this.report.check({ ...check, name });
    this.report.explain(() => ({ name, value, dimension, source, ...working() }));
  }

  /** Says, in the results and in a warning that all supports share, what lacks its data. */
  unchecked(label: string, what: string, needs: string): void {
    this.report.result(this.labelOf(label), 'Not checked');
    this.report.leaveUnchecked(what, needs);
    this.report.warn(`${what} is not checked: give ${needs}.`);
  }
}
