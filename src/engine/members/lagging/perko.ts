/**
 * Perko and Boulden's silo model of flexible lagging in granular soil above the water table.
 * Clear span l, unit weight γ and vertical surcharge w are in consistent units, φ in degrees.
 */
import { tanDeg } from '../../model/angles';

export const PERKO_PHI_RANGE = { min: 15, max: 45 };

/** The χ that Eq. 9 to 11 take for any granular soil. */
export const TYPICAL_CHI = 1.4;

/** The silo height at the greatest pressure, over the clear span: 1/(4·Ka·tan φ). Eq. 6. */
export function perkoChi(ka: number, phi: number): number {
  return 1 / (4 * ka * tanDeg(phi));
}

/** Greatest pressure, K·(w + l·γ·(1 + χ)/2). Eq. 8; with Kp for K it bounds a stressed tieback. */
export function perkoMaxPressure(
  k: number,
  clearSpan: number,
  unitWeight: number,
  surcharge: number,
  chi: number,
): number {
  return k * (surcharge + (clearSpan * unitWeight * (1 + chi)) / 2);
}

/** Greatest pressure with χ taken as 1.4, Ka·(w + 1.2·l·γ). Eq. 10. */
export function perkoSimplifiedPressure(
  ka: number,
  clearSpan: number,
  unitWeight: number,
  surcharge: number,
): number {
  return ka * (surcharge + 1.2 * clearSpan * unitWeight);
}

export interface Silo {
  ka: number;
  phi: number;
  clearSpan: number;
  unitWeight: number;
  surcharge: number;
}

/** Pressure at a depth below the ground: Eq. 3 with D = depth − l/2, held at its maximum below. */
export function perkoPressureAt(silo: Silo, depth: number): number {
  const { ka, phi, clearSpan, unitWeight, surcharge } = silo;
  const peakHeight = perkoChi(ka, phi) * clearSpan;
  const wedge = Math.min(depth, clearSpan / 2);
  const height = Math.min(depth - wedge, peakHeight);
  return ka * (surcharge + unitWeight * (wedge + height - height ** 2 / (2 * peakHeight)));
}

/** The cohesion at which the soil's pressure on lagging vanishes, l·γ/2. Eq. 14. */
export function cohesionThreshold(clearSpan: number, unitWeight: number): number {
  return (clearSpan * unitWeight) / 2;
}

/** Terzaghi's trap door, Ka·(l·γ − 2c)/(2·tan φ), and zero past the threshold. Eq. 12. */
export function trapDoorPressure(
  ka: number,
  clearSpan: number,
  unitWeight: number,
  phi: number,
  cohesion: number,
): number {
  return (ka * Math.max(0, cohesionThreshold(clearSpan, unitWeight) - cohesion)) / tanDeg(phi);
}
