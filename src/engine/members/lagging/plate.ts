/** Steel plate lagging in elastic bending. */
import type { Check } from '../../model/report';
import { deflectionOf, thicknessForDeflection } from './deflection';
import type { LaggingInputs } from '../../model/inputs/lagging';
import { PDH } from './rules';
import { checkStep, momentOf, type Sized, type Strip, thinnest } from './strip';

/** Inches and psi. */
const PLATE_THICKNESSES = [0.25, 0.375, 0.5, 0.625, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3];
const STEEL_MODULUS = 29e6;

export function sizePlate(strip: Strip, inputs: LaggingInputs): Sized {
  const { plateFb, laggingDeflectionLimit: limit } = inputs;
  const moment = momentOf(strip);
  const required = Math.max(
    Math.sqrt((6 * moment) / plateFb),
    thicknessForDeflection(strip, STEEL_MODULUS, limit),
  );
  const thickness = inputs.laggingThickness ?? thinnest(PLATE_THICKNESSES, required);
  const bending: Check = {
    name: 'Lagging bending',
    demand: (6 * moment) / thickness ** 2,
    capacity: plateFb,
    dimension: 'stress',
    source: PDH,
  };
  const deflection = deflectionOf(strip, STEEL_MODULUS, thickness, limit);
  const M = [moment, 'momentPerLength'] as const;
  return {
    thickness,
    required,
    kind: 'steel plate',
    checks: [bending, ...deflection.checks],
    basis: () => ({
      equation: limit === undefined ? '√(6·M/Fb)' : 'max(√(6·M/Fb), t at the deflection limit)',
      terms: { M, Fb: [plateFb, 'stress'] },
      source: PDH,
    }),
    detail(report) {
      report.explain(() => checkStep(bending, 'fb', '6·M/t²', { M, t: [thickness, 'size'] }));
      deflection.detail(report);
    },
  };
}
