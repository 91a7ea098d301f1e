/** Holds a typed envelope against the load that the soil itself gives. */
import { InputError } from '../../model/errors';
import { Report } from '../../model/report';
import { formatNumber, formatQuantity } from '../../model/units';
import type { Wall } from '../../model/wall';
import { overburdenOf } from '../../soil/ground';
import { totalLoad } from './envelopes';
import type { GroundEnvelope } from './ground-envelope';

/** Of the active thrust: below the first a typed envelope is a slip, and below the second it is doubtful. */
const [IMPOSSIBLE, LIGHT] = [0.5, 0.85];
/** A report may rely on cohesion that the thrust leaves out, so the thrust counts up to this Ka. */
const USUAL_KA = 1 / 3;

/** The envelope's load over the active thrust. */
function shareOfThrust({ envelope, thrust, ground }: GroundEnvelope): number {
  return (
    totalLoad(envelope) / Math.min(thrust, (USUAL_KA * overburdenOf(ground) * envelope.height) / 2)
  );
}

export function refuseLightEnvelope(wall: Wall, pressure: GroundEnvelope): void {
  if (wall.apparentPressure === undefined || !(shareOfThrust(pressure) < IMPOSSIBLE)) return;
  const typed = formatQuantity(wall.apparentPressure, 'pressure', wall.units);
  const percent = formatNumber((100 * totalLoad(pressure.envelope)) / pressure.thrust);
  throw new InputError(
    `Apparent pressure is ${typed}, whose envelope is only ${percent}% of the soil's active thrust. It is the whole ordinate: where a report gives a multiple of H, multiply by the height.`,
    { table: 'inputs', label: 'Apparent pressure' },
  );
}

export function warnOfLightEnvelope(wall: Wall, pressure: GroundEnvelope, report: Report): void {
  if (wall.apparentPressure === undefined || !(shareOfThrust(pressure) < LIGHT)) return;
  const [load, thrust] = [totalLoad(pressure.envelope), pressure.thrust].map((value) =>
    report.show(value, 'lineLoad'),
  );
  report.warn(
    `The Apparent pressure gives ${load}, which is less than the soil's active thrust of ${thrust}. Check it against the report.`,
  );
}
