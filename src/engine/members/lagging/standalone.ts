/** Lagging on its own, away from a wall's design. Engine units. */
import { InputError, NoSolutionError } from '../../model/errors';
import type { LaggingInputs, SoilClass } from '../../model/inputs/lagging';
import type { Report } from '../../model/report';
import { rankineActive, rankinePassive } from '../../soil/coefficients';
import type { Retained } from '../../soil/retained';
import { trapezoid } from '../../statics/diagram';
import { wantedBearing } from './bay';
import { compareLagging, type LaggingComparison } from './compare';
import { fhwaEntry, fhwaNotes } from './fhwa';
import { perkoNotes } from './notes';
import {
  cohesionThreshold,
  perkoChi,
  perkoMaxPressure,
  perkoSimplifiedPressure,
  type Silo,
} from './perko';
import { sizeLagging } from './size';
import { reportSized, uniformStrip } from './strip';

/** A level bay of dry granular soil under a uniform vertical surcharge. */
export interface UniformBay {
  height: number;
  spacing: number;
  unitWeight: number;
  phi: number;
  surcharge: number;
  flangeWidth?: number;
}

/** The report's warnings about the inputs join the note of the rule that is used. */
export function compareInOneSoil(
  bay: UniformBay,
  inputs: LaggingInputs,
  report: Report,
): LaggingComparison[] {
  const { height, spacing, unitWeight, phi, surcharge, flangeWidth = 0 } = bay;
  if (flangeWidth >= 12 * spacing) {
    throw new InputError(
      `bf is ${report.show(flangeWidth, 'size')}; it must be less than the spacing, ${report.show(spacing, 'length')}.`,
    );
  }
  const [ka, kp] = [rankineActive(phi, 0), rankinePassive(phi, 0)];
  const soil = { unitWeight, effectiveWeight: unitWeight, phi, cohesion: 0, ka, kp };
  const retained: Retained = {
    height,
    strata: [{ top: 0, bottom: height, layer: 0, stress: 0, ...soil }],
    soil: [trapezoid(0, height, 0, ka * unitWeight * height)],
    surcharge: [trapezoid(0, height, ka * surcharge, ka * surcharge)],
    water: [],
    seismic: [],
  };
  // A tieback brings the passive bound into the comparison.
  const wall = { ...inputs, spacing, loads: [], supports: [{ type: 'Tieback' }] };
  return compareLagging(wall, retained, bay.flangeWidth).map((row) => ({
    ...row,
    note: [row.note, ...(row.used ? report.warnings : [])].join(' ').trim(),
  }));
}

/** Sizes or checks lagging under a uniform pressure, with its shear taken `setback` from each end. */
export function reportUniformLagging(
  load: { pressure: number; span: number; setback?: number },
  inputs: LaggingInputs,
  report: Report,
): void {
  const { pressure, span, setback = 0 } = load;
  if (setback >= span / 2) {
    throw new InputError(
      `setback is ${report.show(setback, 'length')}; it must be less than half the span, ${report.show(span / 2, 'length')}.`,
    );
  }
  const strip = uniformStrip(pressure, span, wantedBearing(inputs), setback);
  reportSized(strip, sizeLagging(strip, inputs), inputs.laggingThickness !== undefined, report);
}

export function reportPerko(silo: Silo, kp: number, report: Report): void {
  const { ka, phi, clearSpan, unitWeight, surcharge } = silo;
  const chi = perkoChi(ka, phi);
  const greatest = (k: number) => perkoMaxPressure(k, clearSpan, unitWeight, surcharge, chi);
  const simplified = perkoSimplifiedPressure(ka, clearSpan, unitWeight, surcharge);
  report.result('Max pressure', greatest(ka), 'pressure');
  report.result('Simplified max pressure', simplified, 'pressure');
  report.result('Passive bound', greatest(kp), 'pressure');
  report.result('Chi', chi);
  report.result('Silo height', chi * clearSpan, 'length');
  report.result('Depth of max pressure', (chi + 0.5) * clearSpan, 'length');
  report.result('Cohesion threshold', cohesionThreshold(clearSpan, unitWeight), 'pressure');
  for (const note of perkoNotes([phi], clearSpan)) report.warn(note);
}

export const TABLE_LOADINGS = ['None', 'Surcharge', 'Railroad'] as const;

export function reportTableEntry(
  wall: { soil: SoilClass; height: number; clearSpan: number },
  loading: (typeof TABLE_LOADINGS)[number],
  report: Report,
): void {
  const { soil, height, clearSpan } = wall;
  const entry = fhwaEntry(soil, height, clearSpan);
  if ('past' in entry) {
    const given = report.show(entry.past === 'depth' ? height : clearSpan, 'length');
    throw new NoSolutionError(
      `The FHWA table has no entry for a ${entry.past} of ${given} in ${soil.toLowerCase()} soil; there it stops at ${report.show(entry.limit, 'length')}.`,
    );
  }
  report.result('Lagging thickness', entry.thickness, 'size');
  for (const note of fhwaNotes(soil, loading === 'Surcharge', loading === 'Railroad')) {
    report.warn(note);
  }
}
