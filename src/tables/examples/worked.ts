/** Published examples. Each description gives the printed answers, which are rounded. */
import type { Design, Entries } from '../design';
import type { Example } from './example';

/** The manual checks the finished wall alone, and does not test its tiebacks against the soil. */
const FINISHED = { 'Check stages': 'No' };
const UNTESTED = { ...FINISHED, 'Test factor': 'none' };
const ALLOWABLE = { 'Pile code': 'Allowable Sx' };

/** Profile loads through points of depth and pressure. */
function profile(points: Record<number, number>, Below?: string): Entries[] {
  return Object.entries(points)
    .map(([From, Value]) => ({
      Type: 'Profile',
      Value,
      From: Number(From),
      ...(Below && { Below }),
    }))
    .sort((a, b) => a.From - b.From);
}

function example(id: string, title: string, description: string, design: Design): Example {
  const inputs = { Units: 'US', ...design.inputs };
  return {
    id,
    title,
    description,
    design: { title: { project: title }, supports: [], ...design, inputs },
  };
}

export const WORKED_EXAMPLES: readonly Example[] = [
  example(
    'caltrans-10-1',
    'Caltrans Problem 10-1',
    'A cantilever under a building surcharge. Printed: D = 22.3 ft, M = 135,252 ft-lb per foot of wall.',
    {
      inputs: {
        Method: 'Conventional',
        Height: 14,
        Spacing: 8,
        'Pile width': 3,
        'Arching capability': 2,
        ...ALLOWABLE,
      },
      layers: [
        { Thickness: 14, 'Unit weight': 110, Ka: 0.3, Kp: 5.3 },
        { 'Unit weight': 65, Ka: 0.3, Kp: 5.3 },
      ],
      loads: profile({ 0: 72, 4: 540, 7: 540, 14: 342 }, 'Tapered'),
    },
  ),
  example(
    'caltrans-10-2',
    'Caltrans Problem 10-2',
    'One row of tiebacks. Printed: D = 7.1 ft; T = 8,352 lb and M = 21,184 ft-lb per foot of wall.',
    {
      inputs: {
        Method: 'Free earth',
        Height: 18,
        Spacing: 6,
        'Hole diameter': 24,
        Backfill: 'Concrete',
        'Arching capability': 2,
        Section: 'W14X53',
        ...UNTESTED,
        ...ALLOWABLE,
      },
      layers: [{ 'Unit weight': 115, Kp: 3.2857, 'Active fluid pressure': 35 }],
      loads: [{ Type: 'Uniform', Value: 1000, Below: 'None' }],
      supports: [{ Depth: 6, Type: 'Tieback', Angle: 20 }],
    },
  ),
  example(
    'caltrans-10-3',
    'Caltrans Problem 10-3',
    'Tiebacks, with water below the cut. Printed: D = 11.62 ft; T = 10,785 lb and M = 35,607 ft-lb per foot of wall.',
    {
      inputs: {
        Method: 'Free earth',
        Height: 20,
        Spacing: 7.5,
        'Pile width': 1.6667,
        'Arching capability': 1.5,
        'Kp factor': 1.5,
        'Water behind': 26,
        'Water in front': 26,
        Section: 'W14X99',
        'Bond stress': 600,
        'Bond diameter': 16,
        'Bond factor': 1,
        'Unbonded rule': 'Wedge only',
        ...UNTESTED,
        ...ALLOWABLE,
      },
      layers: [{ 'Unit weight': 115, 'Saturated weight': 132.4, Phi: 34, Ka: 0.28, Kp: 4.3 }],
      loads: profile({ 0: 72, 4: 510, 8: 510, 20: 206 }, 'Tapered'),
      supports: [{ Depth: 6, Type: 'Tieback', Angle: 22.5 }],
    },
  ),
  example(
    'caltrans-10-4',
    'Caltrans Problem 10-4',
    'A raker. Printed: D = 10.16 ft; T = 5,202 lb and M = 11,843 ft-lb per foot of wall.',
    {
      inputs: {
        Method: 'Free earth',
        Height: 10.5,
        Spacing: 8,
        'Pile width': 1.5,
        'Kp factor': 1.5,
        'Pad bearing': 2000,
        'Pad width': 5,
        ...FINISHED,
        ...ALLOWABLE,
      },
      layers: [{ 'Unit weight': 115, Phi: 35, Ka: 0.65 }],
      loads: profile({ 0: 72, 8.8: 192, 10.5: 192 }, 'Continued'),
      supports: [{ Depth: 4.2, Type: 'Raker', Angle: 29, Section: '12x12' }],
    },
  ),
  example(
    'caltrans-10-5',
    'Caltrans Problem 10-5',
    'The wall of Problem 10-4 before its raker goes in. Printed: D = 16.88 ft, M = 34,994 ft-lb per foot of wall.',
    {
      inputs: { Method: 'Conventional', Height: 8, Spacing: 8, 'Pile width': 1.5, ...ALLOWABLE },
      layers: [{ 'Unit weight': 115, Phi: 35, Ka: 0.65, Kp: 3.69 }],
      loads: [...profile({ 0: 72, 8: 181 }), { Type: 'Lateral', Value: 192, From: 8 }],
    },
  ),
  example(
    'caltrans-10-6',
    'Caltrans Problem 10-6',
    'A cantilever in clay. Printed: D = 21.71 ft, M = 33,731 ft-lb per foot of wall.',
    {
      inputs: {
        Method: 'Conventional',
        Height: 11,
        Spacing: 7,
        'Pile width': 2,
        'Cohesion factor': 1.6,
        'Clay pressure': 'Full triangle',
        ...ALLOWABLE,
      },
      layers: [{ 'Unit weight': 130, Cohesion: 1000 }],
      loads: [{ Type: 'Lateral', Value: 250 }],
    },
  ),
  example(
    'caltrans-10-7',
    'Caltrans Problem 10-7',
    'The AASHTO method. Printed: D = 16.56 ft, M = 449,454 ft-lb per pile.',
    {
      inputs: { Method: 'AASHTO', Height: 11, Spacing: 7, 'Pile width': 1.33, ...ALLOWABLE },
      layers: [{ 'Unit weight': 110, Phi: 32, Ka: 0.8, Kp: 3.4 }],
      loads: [{ Type: 'Lateral', Value: 100 }],
    },
  ),
  example(
    'caltrans-7-1b',
    'Caltrans (2025) Example 7-1B',
    'The simplified method. Printed: D = 14.73 ft, M = 379,697 ft-lb per pile.',
    {
      inputs: { Method: 'Simplified', Height: 15, Spacing: 8, 'Pile width': 2, 'Active width': 2 },
      layers: [{ 'Unit weight': 125, Phi: 35, Ka: 0.271, Kp: 3.69 }],
      loads: [{ Type: 'Lateral', Value: 72, To: 15 }],
    },
  ),
  example(
    'gec4-1',
    'FHWA GEC 4, Design Example 1',
    'Two rows of tiebacks, in SI. Printed, per metre of wall: loads of 168 and 172 kN, M = 76 kN·m.',
    {
      inputs: {
        Units: 'SI',
        Method: 'Apparent pressure',
        Height: 10,
        Spacing: 2.5,
        'Hole diameter': 600,
        Backfill: 'Concrete',
        'Yield stress': 345,
        'Load transfer': 100,
        'Toe method': 'Wang-Reese',
        'Wedge spread': 1,
        'Test Kp': 6,
        'SPT N': 45,
      },
      layers: [
        { Thickness: 10, 'Unit weight': 18, Phi: 33 },
        { 'Unit weight': 18, Phi: 39 },
      ],
      loads: [{ Type: 'Uniform', Value: 11, Below: 'None' }],
      supports: [
        { Depth: 2.5, Type: 'Tieback', Angle: 15 },
        { Depth: 6.25, Type: 'Tieback', Angle: 15 },
      ],
    },
  ),
];
