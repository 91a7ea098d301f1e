/** Designs to start from. Each wall type passes every check and has no warning. */
import type { Design, Entries } from '../design';
import type { Example } from './example';
import { SOILS_REPORT_WALL } from './soils-report';

export { WORKED_EXAMPLES } from './worked';

const MINIMUM = [{ Type: 'Minimum', Value: 72 }];
const SAND = [{ Name: 'Sand', 'Unit weight': 120, Phi: 34 }];
const CONCRETED = { 'Hole diameter': 30, Backfill: 'Concrete' };
const STAGED = { Method: 'Free earth', 'Check stages': 'Yes' };
const stiff = (Height: number) => ({ Height, 'Deflection limit': 'H/100' });
const BOND = { 'Bond stress': 3000, 'Bond diameter': 6, 'SPT N': 40 };

function wall(inputs: Entries, layers: Entries[] = SAND, supports: Entries[] = []): Design {
  return {
    inputs: { Units: 'US', ...inputs, 'Least embedment': 5, 'Overall stability': 'Bishop' },
    layers,
    loads: MINIMUM,
    supports,
  };
}

export const WALL_TYPES: readonly Example[] = [
  {
    id: 'pdh',
    title: 'Cantilever, PDH method',
    description: 'The method of PDH Course G112, with passive pressure on two flange widths.',
    design: wall(
      { Method: 'PDH', Height: 12.5, 'Deflection limit': 2, Spacing: 8.25, Section: 'W14X90' },
      [{ Name: 'Sand', 'Unit weight': 100, Phi: 30 }],
    ),
  },
  {
    id: 'caltrans-cantilever',
    title: 'Cantilever, Caltrans',
    description: 'Drilled piles in granular soil, with the pressure reversing near the tip.',
    design: wall({ Method: 'Conventional', ...stiff(12), Spacing: 8, ...CONCRETED }),
  },
  {
    id: 'simplified',
    title: 'Cantilever, simplified',
    description: 'Moments about a pivot, whose depth is then increased by a fifth.',
    design: wall({ Method: 'Simplified', ...stiff(12), Spacing: 8, ...CONCRETED }),
  },
  {
    id: 'clay',
    title: 'Cantilever in clay',
    description: 'The φ = 0 method, with a factor on the undrained strength.',
    design: wall(
      {
        Method: 'Conventional',
        ...stiff(11),
        Spacing: 7,
        ...CONCRETED,
        'Cohesion factor': 1.5,
      },
      [{ Name: 'Stiff clay', 'Unit weight': 125, Cohesion: 900 }],
    ),
  },
  {
    id: 'tieback',
    title: 'One row of tiebacks',
    description: 'Free earth support, with the unbonded and bond lengths of the tieback.',
    design: wall({ ...STAGED, Height: 18, Spacing: 7, ...CONCRETED, ...BOND }, SAND, [
      { Depth: 6, Type: 'Tieback', Angle: 25 },
    ]),
  },
  {
    id: 'raker',
    title: 'Raker',
    description: 'Free earth support on a timber raker, with its corbel and pad.',
    design: wall(
      {
        ...STAGED,
        Height: 12,
        Spacing: 7,
        ...CONCRETED,
        'Pad bearing': 2500,
        'Pad width': 3,
        'SPT N': 40,
      },
      SAND,
      [{ Depth: 4, Type: 'Raker', Angle: 30, Section: '12x12' }],
    ),
  },
  {
    id: 'aashto',
    title: 'Cantilever, AASHTO',
    description:
      'A temporary wall by allowable stress, with no passive resistance in the top 1.5 pile widths.',
    design: wall({ Method: 'AASHTO', ...stiff(12), Spacing: 8, ...CONCRETED }),
  },
  {
    id: 'adjacent-piles',
    title: 'Adjacent piles',
    description: "Two piles side by side that act as one, by Chouery's method.",
    design: wall({
      Method: 'Chouery',
      ...stiff(14),
      Spacing: 8,
      'Pile gap': 10,
      'Ignored depth': 2,
    }),
  },
  {
    id: 'ohio-p-y',
    title: 'Ohio p-y',
    description: "Piles in drilled shafts on p-y springs, by Ohio DOT's procedure.",
    design: wall({ Method: 'p-y', Height: 12, Spacing: 8 }, [
      { Name: 'Fill', Thickness: 12, 'Unit weight': 120, Phi: 32 },
      { Name: 'Dense sand', 'Unit weight': 125, Phi: 36, Model: 'API sand' },
    ]),
  },
  {
    id: 'several-tiebacks',
    title: 'Several rows of tiebacks',
    description: 'Apparent pressure by FHWA GEC 4, checked at every stage of digging.',
    design: wall(
      { Method: 'Apparent pressure', Height: 30, Spacing: 8, ...CONCRETED, ...BOND },
      SAND,
      [
        { Depth: 8, Type: 'Tieback', Angle: 20 },
        { Depth: 20, Type: 'Tieback', Angle: 20 },
      ],
    ),
  },
  {
    id: 'lrfd-anchored',
    title: 'Anchored, AASHTO LRFD',
    description: 'Two rows of tiebacks beside traffic, with load and resistance factors.',
    design: {
      ...wall(
        {
          'Design code': 'AASHTO LRFD',
          Method: 'Apparent pressure',
          Service: 'Permanent',
          ...stiff(28),
          Spacing: 8,
          ...CONCRETED,
          ...BOND,
          'Yield stress': 50_000,
        },
        SAND,
        [
          { Depth: 7, Type: 'Tieback', Angle: 25 },
          { Depth: 18, Type: 'Tieback', Angle: 20 },
        ],
      ),
      loads: [{ Type: 'Traffic', From: 3 }, ...MINIMUM],
    },
  },
  {
    id: 'braced-cut',
    title: 'Braced cut',
    description: "Two levels of struts on wales, under Peck's envelope.",
    design: wall(
      {
        Method: 'Apparent pressure',
        Height: 24,
        Spacing: 7,
        ...CONCRETED,
        Envelope: 'Peck',
        'Support spacing': 14,
      },
      SAND,
      [
        { Depth: 5, Type: 'Strut', Length: 25 },
        { Depth: 16, Type: 'Strut', Length: 25 },
      ],
    ),
  },
  {
    id: 'springs',
    title: 'Movement, on staged springs',
    description: 'Tiebacks beside a building, with the settlement and damage that it may see.',
    design: wall(
      {
        Method: 'Springs',
        Height: 28,
        Spacing: 8,
        ...CONCRETED,
        ...BOND,
        'Deflection limit': 0.5,
        'Building distance': 30,
        'Building width': 50,
        'Building height': 30,
      },
      SAND,
      [
        { Depth: 7, Type: 'Tieback', Angle: 25 },
        { Depth: 18, Type: 'Tieback', Angle: 20 },
      ],
    ),
  },
  SOILS_REPORT_WALL,
];

export type { Example };
