/** Timber lagging, laid flat. A board's width cancels, so it is checked per foot of height. */
import type { Check, Report } from '../../model/report';
import { dressed, NOMINAL_THICKNESSES, timberFactors } from '../timber';
import { deflectionOf, thicknessForDeflection } from './deflection';
import type { LaggingInputs } from '../../model/inputs/lagging';
import { CALTRANS } from './rules';
import {
  checkStep,
  momentOf,
  reactionOf,
  reportStep,
  shearOf,
  type Sized,
  type Strip,
  thinnest,
} from './strip';

const DRESSED_THICKNESSES = NOMINAL_THICKNESSES.map(dressed);
/** Inches: the thickest dimension lumber. */
const DIMENSION_LUMBER = 4;

/** The actual thickness. A dressed board typed by its nominal size is half an inch thinner. */
export function boardThickness(inputs: LaggingInputs, required: number): number {
  const typed = inputs.laggingThickness;
  const isDressed = inputs.laggingFinish === 'Dressed';
  if (typed === undefined) {
    return thinnest(isDressed ? DRESSED_THICKNESSES : NOMINAL_THICKNESSES, required);
  }
  const isNominal = typed > 1.5 && Math.abs(typed - Math.round(typed)) < 1e-6;
  return isDressed && isNominal ? dressed(typed) : typed;
}

export const boardKind = (inputs: LaggingInputs): string =>
  `${inputs.laggingFinish.toLowerCase()} timber`;

function stressCheck(name: string, demand: number, capacity: number, clause: string): Check {
  return { name, demand, capacity, dimension: 'stress', source: `NDS 2018 ${clause}` };
}

/** @param least Inches: the thinnest board to choose, whatever the load. */
export function sizeBoards(strip: Strip, inputs: LaggingInputs, least = 0): Sized {
  const factors = timberFactors({
    duration: inputs.laggingDuration,
    size: inputs.laggingSizeFactor,
    flatUse: inputs.laggingFlatUse,
    repetitive: inputs.laggingRepetitive,
    wet: inputs.laggingWet === 'Yes',
    incised: inputs.laggingIncised === 'Yes',
  });
  const fb = inputs.laggingFb * factors.fb;
  const fv = inputs.laggingFv * factors.fv;
  const fcPerp = inputs.laggingFcPerp * factors.fcPerp;
  const modulus = inputs.laggingE * factors.e;
  const limit = inputs.laggingDeflectionLimit;
  const [moment, shear, reaction] = [momentOf(strip), shearOf(strip), reactionOf(strip)];

  const required = Math.max(
    Math.sqrt((6 * moment) / fb),
    (1.5 * shear) / (12 * fv),
    thicknessForDeflection(strip, modulus, limit),
  );
  const thickness = boardThickness(inputs, Math.max(required, least));
  const bending = stressCheck('Lagging bending', (6 * moment) / thickness ** 2, fb, '3.3.2');
  const shearing = stressCheck('Lagging shear', (1.5 * shear) / (12 * thickness), fv, '3.4.2');
  const bearing = stressCheck('Lagging bearing', reaction / (12 * strip.bearing), fcPerp, '3.10.2');
  const deflection = deflectionOf(strip, modulus, thickness, limit);

  const [M, V, t] = [
    [moment, 'momentPerLength'],
    [shear, 'lineLoad'],
    [thickness, 'size'],
  ] as const;
  const detail = (report: Report) => {
    reportStep(report, 'Lagging allowable stress', fb, 'stress', () => ({
      symbol: 'F′b',
      equation: 'Fb·C, with C = CD·CM·CF·Cfu·Ci·Cr',
      terms: { Fb: [inputs.laggingFb, 'stress'], C: [factors.fb, 'none'] },
      source: 'NDS 2018 Table 4.3.1',
    }));
    const sectionModulus = (12 * moment) / fb;
    reportStep(report, 'Required lagging modulus', sectionModulus, 'sectionModulus', () => ({
      symbol: 'Sreq',
      equation: 'M·b/F′b, for a board of width b',
      terms: { M, b: [12, 'size'], 'F′b': [fb, 'stress'] },
      source: `${CALTRANS}, Problem 10-1`,
    }));
    report.explain(() => [
      checkStep(bending, 'fb', '6·M/t²', { M, t }),
      checkStep(shearing, 'fv', '1.5·V/t', { V, t }),
      checkStep(bearing, 'fc⊥', 'R/lb', { R: [reaction, 'lineLoad'], lb: [strip.bearing, 'size'] }),
    ]);
    deflection.detail(report);
    if (thickness > DIMENSION_LUMBER && inputs.laggingFlatUse * inputs.laggingRepetitive > 1) {
      report.warn(
        `Lagging Cfu and Lagging Cr above 1 are for boards up to ${report.show(DIMENSION_LUMBER, 'size')} thick, and this lagging is thicker.`,
      );
    }
  };
  return {
    thickness,
    required,
    kind: boardKind(inputs),
    checks: [bending, shearing, bearing, ...deflection.checks],
    basis: () => ({
      equation: `max(√(6·M/F′b), 1.5·V/F′v${limit === undefined ? '' : ', t at the deflection limit'})`,
      terms: { M, V, 'F′b': [fb, 'stress'], 'F′v': [fv, 'stress'] },
      source: `${CALTRANS}, Problem 10-3`,
    }),
    detail,
  };
}
