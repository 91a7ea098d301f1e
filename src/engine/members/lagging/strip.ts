/** Lagging as a simply supported strip one foot high. */
import { type Check, passes, type Report, type Step } from '../../model/report';
import type { Dimension } from '../../model/units';

export interface Strip {
  /** Feet. */
  span: number;
  /** The uniform pressures, in psf, that give the midspan moment and the end reaction. */
  pressure: number;
  endPressure: number;
  /** Feet: the length between the two sections at which shear is checked. */
  shearSpan: number;
  /** Inches of each end on a flange. */
  bearing: number;
}

/** Lagging of one material and thickness under a strip's load. Inches. */
export interface Sized {
  thickness: number;
  required: number;
  /** How `required` is found. */
  basis: () => Pick<Step, 'equation' | 'terms' | 'source'>;
  /** What follows the thickness in the description, such as "rough timber". */
  kind: string;
  checks: Check[];
  /** Adds the material's own results, warnings and the steps of its checks. */
  detail(report: Report): void;
}

export const STATICS = 'Simple span';

/** Ft-lb per foot of height, which is also in-lb per inch. */
export const momentOf = ({ pressure, span }: Strip): number => (pressure * span ** 2) / 8;

/** Pounds per foot of height. */
export const shearOf = ({ endPressure, shearSpan }: Strip): number => (endPressure * shearSpan) / 2;
export const reactionOf = ({ endPressure, span }: Strip): number => (endPressure * span) / 2;

/** Midspan deflection times t³, in inches: 5·p·l⁴/(32·E). An upper bound for an arched load. */
export function flexibilityOf({ endPressure, span }: Strip, modulus: number): number {
  return (5 * (endPressure / 144) * (12 * span) ** 4) / (32 * modulus);
}

export function uniformStrip(pressure: number, span: number, bearing: number, setback = 0): Strip {
  return { span, pressure, endPressure: pressure, shearSpan: span - 2 * setback, bearing };
}

/** The first size that is thick enough, or else the thickest, whose checks then fail. */
export function thinnest(sizes: readonly number[], required: number): number {
  return sizes.find((size) => size >= required * (1 - 1e-10)) ?? sizes[sizes.length - 1]!;
}

export const allPass = (checks: readonly Check[]): boolean => checks.every(passes);

/** Reports a number together with the step that gives it. */
export function reportStep(
  report: Report,
  name: string,
  value: number,
  dimension: Dimension,
  how: () => Pick<Step, 'symbol' | 'equation' | 'terms' | 'source' | 'isRestatement'>,
): void {
  report.result(name, value, dimension);
  report.explain(() => ({ name, value, dimension, ...how() }));
}

/** The step that gives a check's demand. */
export function checkStep(
  { name, demand, dimension, source }: Check,
  symbol: string,
  equation: string,
  terms: Step['terms'],
): Step {
  return { name, symbol, equation, terms, value: demand, dimension, source };
}

export function reportSized(strip: Strip, sized: Sized, isTyped: boolean, report: Report): void {
  const { pressure, endPressure, span, shearSpan } = strip;
  reportThickness(sized, isTyped, report);
  reportStep(report, 'Lagging moment', momentOf(strip), 'momentPerLength', () => ({
    symbol: 'M',
    equation: 'p·l²/8',
    terms: { p: [pressure, 'pressure'], l: [span, 'length'] },
    source: STATICS,
  }));
  reportStep(report, 'Lagging shear force', shearOf(strip), 'lineLoad', () => ({
    symbol: 'V',
    equation: 'p·(l/2 − x), at x from the end of the span',
    terms: {
      p: [endPressure, 'pressure'],
      l: [span, 'length'],
      x: [(span - shearSpan) / 2, 'length'],
    },
    source: STATICS,
  }));
  report.check(...sized.checks);
  sized.detail(report);
}

export const describeThickness = (
  { thickness, kind }: Pick<Sized, 'thickness' | 'kind'>,
  report: Report,
): string => `${report.show(thickness, 'size')} ${kind}`;

export function reportThickness(
  { thickness, required, kind, basis }: Pick<Sized, 'thickness' | 'required' | 'kind' | 'basis'>,
  isTyped: boolean,
  report: Report,
): void {
  report.result('Lagging', describeThickness({ thickness, kind }, report));
  reportStep(report, 'Required lagging thickness', required, 'size', () => ({
    symbol: 'treq',
    ...basis(),
  }));
  reportStep(report, 'Lagging thickness', thickness, 'size', () => ({
    symbol: 't',
    equation: isTyped ? 'as given' : 'the thinnest standard size that passes, or else the thickest',
    terms: { treq: [required, 'size'] },
    source: isTyped ? 'Input' : 'Standard sizes',
  }));
}
