/** Holds a typed envelope against the load that the soil itself gives. */
import { InputError } from '../../model/errors';
import { Report } from '../../model/report';
import { formatNumber, formatQuantity } from '../../model/units';
import type { Wall } from '../../model/wall';
import { refuseLoad } from '../../soil/applied-loads';
import { overburdenOf } from '../../soil/ground';
import { clip, polyline, resultant } from '../../statics/diagram';
import { totalLoad } from './envelopes';
import type { GroundEnvelope } from './ground-envelope';
import { hasTypedLoad, isDrawn } from './reported-envelope';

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
  if (!hasTypedLoad(wall) || !(shareOfThrust(pressure) < IMPOSSIBLE)) return;
  const typed = formatQuantity(pressure.envelope.pressure, 'pressure', wall.units);
  const percent = formatNumber((100 * totalLoad(pressure.envelope)) / pressure.thrust);
  if (isDrawn(wall)) {
    const row = wall.loads.findIndex(({ type }) => type === 'Envelope');
    throw refuseLoad(
      row,
      'Value',
      `starts an Envelope of only ${percent}% of the soil's active thrust. Each Value is a whole ordinate: for a multiple of H, type it as 22H`,
    );
  }
  throw new InputError(
    `Apparent pressure is ${typed}, whose envelope is only ${percent}% of the soil's active thrust. It is the whole ordinate: where a report gives a multiple of H, multiply by the height or type it as 22H.`,
    { table: 'inputs', label: 'Apparent pressure' },
  );
}

export function warnOfLightEnvelope(wall: Wall, pressure: GroundEnvelope, report: Report): void {
  if (!hasTypedLoad(wall) || !(shareOfThrust(pressure) < LIGHT)) return;
  const [load, thrust] = [totalLoad(pressure.envelope), pressure.thrust].map((value) =>
    report.show(value, 'lineLoad'),
  );
  report.warn(
    `The Apparent pressure gives ${load}, which is less than the soil's active thrust of ${thrust}. Check it against the report.`,
  );
}

/** A Profile is a surcharge. One as heavy as the soil was likely meant to replace the envelope. */
export function adviseOfProfile(wall: Wall, { thrust }: GroundEnvelope, report: Report): void {
  const points = wall.loads.filter(({ type }) => type === 'Profile');
  const drawn = polyline(points.map(({ from, value }) => [from, value]));
  if (hasTypedLoad(wall) || resultant(clip(drawn, 0, wall.height)) < LIGHT * thrust) return;
  report.advise(
    "The Profile is added to the soil's envelope. If it is the report's own envelope, make its Type Envelope.",
  );
}
