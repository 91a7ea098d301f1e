import { DESIGN_PROFILE, WANG_REESE } from '../../src/functions/library';
import * as walls from '../engine/apparent/walls';
import { design, rangesOf, withInputs } from '../support/design';

/** Rows of quantity, unit, printed figure, its tolerance, the recomputed figure, ours and a note. */
const from = (source, rows) =>
  rows.map(([quantity, unit, published, tolerance, exact, ours, note]) => ({
    source,
    quantity,
    unit,
    published,
    tolerance,
    exact,
    ours,
    note,
  }));

const of =
  (wall) =>
  (label, per = 1) =>
  () =>
    design(wall)[label] / per;
const gec4 = of(walls.GEC4);
const full = of(walls.GEC4_FULL);
const toe = of(withInputs(walls.GEC4_FULL, { Embedment: 2 }));
const shaft = of(withInputs(walls.GEC4_FULL, { Embedment: 2.5 }));
const single = of(walls.CALTRANS_8_1);
const several = of(walls.CALTRANS_8_2);
const braced = of(walls.BRACED_SAND);

const resistance = (label, depth) => () =>
  Object.fromEntries(WANG_REESE(depth, 18, 39, 0.6, 2.5, 39))[label];

/** The magnitude of the shear just above (0) or below (1) a depth. */
const shearAt = (wall, depth, side) => () =>
  Math.abs(DESIGN_PROFILE(...rangesOf(wall)).filter((row) => row[0] === depth)[side][2]);

const spanMoment = () =>
  -Math.min(
    ...DESIGN_PROFILE(...rangesOf(walls.CALTRANS_8_1), 2000)
      .slice(1)
      .map((row) => row[3]),
  );

const SLIP = 'The print adds 6,228 and 8,026 lb/ft to 14,387.';
const TRAPEZOIDS = 'The print sums by trapezoids of 0.5 m; ours is the integral.';

// prettier-ignore
export const CASES = [
  ...from('FHWA GEC 4, Design Example 1', [
    ['Apparent pressure', 'kPa', 43.6, 0.002, 43.5685, gec4('Apparent pressure')],
    ['TH1', 'kN/m', 168, 0.004, 168.492, gec4('Support 1 horizontal load', 2.5)],
    ['TH2', 'kN/m', 172, 0.004, 172.139, gec4('Support 2 horizontal load', 2.5)],
    ['Subgrade reaction', 'kN/m', 37, 0.014, 36.7143, gec4('Subgrade reaction', 2.5)],
    ['Moment at the top anchor', 'kN·m/m', 76, 0.007, 75.6882, full('Final stage moment', 2.5)],
    ['Span moment', 'kN·m/m', 66, 0.008, 65.8284, gec4('Span moment', 2.5)],
    ['Upper anchor load', 'kN', 435, 0.004, 436.09, gec4('Support 1 axial load')],
    ['Lower anchor load', 'kN', 445, 0.004, 445.527, gec4('Support 2 axial load')],
    ['Upper vertical load', 'kN', 113, 0.005, 112.868, gec4('Support 1 vertical load')],
    ['Lower vertical load', 'kN', 115, 0.005, 115.311, gec4('Support 2 vertical load')],
    ['Bond length', 'm', 8.9, 0.006, 8.9105, full('Support 2 bond length required')],
    ['Strands', '', 3, 0, undefined, full('Support 2 strands')],
    ['Wedge at 1 m', 'kN/m', 194, 0.003, 193.848, resistance('Wedge', 1)],
    ['Wedge at 2 m', 'kN/m', 680, 0.001, 680.449, resistance('Wedge', 2)],
    ['Wedge at 5 m', 'kN/m', 3897, 0.001, 3896.77, resistance('Wedge', 5)],
    ['Intersecting wedges at 1 m', 'kN/m', 169, 0.003, undefined, resistance('Intersecting wedges', 1)],
    ['Intersecting wedges at 2 m', 'kN/m', 419, 0.002, undefined, resistance('Intersecting wedges', 2)],
    ['Intersecting wedges at 5 m', 'kN/m', 1414, 0.001, undefined, resistance('Intersecting wedges', 5)],
    ['Flow at 2 m', 'kN/m', 1960, 0.001, 1959.6, resistance('Flow', 2)],
    ['Continuous wall at 2 m', 'kN/m', 396, 0.002, 395.595, resistance('Continuous wall', 2)],
    ['Toe active force at 2 m', 'kN', 54.1, 0.001, 54.0553, toe('Toe active force')],
    ['Toe passive force at 2 m', 'kN', 358, 0.008, undefined, toe('Toe passive force'), TRAPEZOIDS],
    ['Toe safety factor at 2 m', '', 2.4, 0.021, undefined, toe('Toe safety factor'), 'The print is rounded to two digits.'],
    ['Allowable end bearing', 'kN', 293, 0.002, 292.639, shaft('Allowable end bearing')],
    ['Allowable skin friction', 'kN', 190, 0.003, 190.015, shaft('Allowable skin friction')],
    ['Test load', 'kN', 559, 0.004, 560.237, full('Test load')],
    ['Passive force against the test', 'kN', 1898, 0.001, 1898.44, full('Test resistance')],
    ['Safety factor in the test', '', 3.4, 0.015, 3.38863, full('Test safety factor')],
  ]),
  ...from('Caltrans 2025, Example 8-1', [
    ['Apparent pressure', 'psf', 934.4, 1e-4, 934.375, single('Apparent pressure')],
    ['Embedment, factor 1.3', 'ft', 6.09, 0.001, 6.091, single('Design embedment')],
    ['Embedment, factor 1', 'ft', 4.89, 0.002, 4.89797, single('Theoretical embedment')],
    ['Shear above the anchor', 'lb/ft', 6228, 0.001, 6229.17, shearAt(walls.CALTRANS_8_1, 10, 0)],
    ['Shear below the anchor', 'lb/ft', 8026, 0.002, 8014.12, single('Max shear')],
    ['Horizontal anchor load', 'lb', 143870, 0.011, 142433, single('Support 1 horizontal load', 0.1), SLIP],
    ['Anchor load', 'lb', 148950, 0.011, 147457, single('Support 1 axial load'), SLIP],
    ['Moment at the anchor', 'ft-lb/ft', 22494, 1e-4, 22494.2, single('Max moment')],
    ['Span moment', 'ft-lb/ft', 13020, 0.01, 12902.3, spanMoment],
  ]),
  ...from('Caltrans 2025, Example 8-2', [
    ['Shear above anchor 1', 'lb', 77474, 0.001, 77493.3, shearAt(walls.CALTRANS_8_2, 10, 0)],
    ['Shear below anchor 1', 'lb', 86093, 0.001, 86103.7, shearAt(walls.CALTRANS_8_2, 10, 1)],
    ['Moment at anchor 1', 'ft-lb', 279729, 0.001, 279837, several('Support 1 moment')],
    ['Anchor 1', 'lb', 163567, 0.001, 163597, several('Support 1 final load')],
    ['Anchor 2', 'lb', 88267, 0.001, 88256.3, several('Support 2 final load')],
    ['Anchor 3', 'lb', 116240, 0.001, 116240, several('Support 3 final load')],
    ['Shear above anchor 4', 'lb', 58120, 0.001, 58120, shearAt(walls.CALTRANS_8_2, 40, 0)],
  ]),
  ...from('Caltrans 2025, Example 10-2', [
    ['Safety factor against heave', '', 1.54, 0.003, 1.53757, of(walls.CALTRANS_10_2)('Heave safety factor')],
  ]),
  ...from('Course notes, Braced Cut Example 1', [
    ['Apparent pressure', 'kPa', 26.95, 0.001, 26.95, braced('Apparent pressure')],
    ['Strut A', 'kN', 449.16, 0.001, 449.166, braced('Support 1 axial load')],
    ['Strut B', 'kN', 233.56, 0.001, 233.566, braced('Support 2 axial load')],
    ['Strut C', 'kN', 287.48, 0.001, 287.466, braced('Support 3 axial load')],
    ['Wale moment', 'kN·m', 224.58, 0.001, 224.583, braced('Support 1 wale moment')],
  ]),
];
