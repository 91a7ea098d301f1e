/** Headed studs cast into cracked, normal-weight concrete, by ACI 318-19 chapter 17. Inches, lb and psi. */

/** Of a Type B stud. */
export const STUD_TENSILE = 65_000;
/** Past this, 24·√f′c·hef^1.5 is no longer the equation of breakout that the code prefers. */
export const LONGEST_STUD = 11;
export const STUDS_PER_ROW = 2;
/** The least by which a head is wider than its shank, and the thickest head, from ½ to ⅞ in. */
const [HEAD_OVERHANG, HEAD_THICKNESS] = [0.5, 0.375];

export interface Stud {
  diameter: number;
  /** From the flange to the underside of the head: hef. */
  embedment: number;
}

export const studOf = (diameter: number, length: number): Stud => ({
  diameter,
  embedment: length - HEAD_THICKNESS,
});

const circle = (diameter: number) => (Math.PI * diameter ** 2) / 4;

/** The nominal strengths of one stud, far from others and from any edge. 17.6.1 to 17.6.3. */
export function singleStud({ diameter, embedment }: Stud, fc: number) {
  return {
    steel: circle(diameter) * STUD_TENSILE,
    breakout: 24 * Math.sqrt(fc) * embedment ** 1.5,
    pullout: 8 * (circle(diameter + HEAD_OVERHANG) - circle(diameter)) * fc,
  };
}

/** Across the flange: the closest that cast-in studs may stand. Table 17.9.2(a). */
export const gaugeOf = (diameter: number): number => 4 * diameter;

/**
 * The design strengths of one row, in a column of rows `pitch` apart. The cones of breakout overlap
 * (17.6.2.1), and the row is taken as the last, half a pitch from the edge (17.6.2.4).
 */
export function studRow(stud: Stud, pitch: number, fc: number) {
  const one = singleStud(stud, fc);
  const cone = 3 * stud.embedment;
  const height = Math.min(1, pitch / cone);
  const width = Math.min(STUDS_PER_ROW, 1 + ((STUDS_PER_ROW - 1) * gaugeOf(stud.diameter)) / cone);
  const group = height * width * (0.7 + 0.3 * height);
  const breakout = 0.7 * group * one.breakout;
  return {
    group,
    tension: Math.min(
      0.75 * STUDS_PER_ROW * one.steel,
      breakout,
      0.7 * STUDS_PER_ROW * one.pullout,
    ),
    // Steel (17.7.1) and pryout (17.7.3).
    shear: Math.min(0.65 * STUDS_PER_ROW * one.steel, (stud.embedment < 2.5 ? 1 : 2) * breakout),
  };
}

/** Of the ratios in tension and in shear, against 1. 17.8. */
export const studInteraction = (tension: number, shear: number): number =>
  Math.max(tension, shear, (tension + shear) / 1.2);
