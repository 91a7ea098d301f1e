/** Standards that hold an agency's published figures. docs/firm-standards.md gives the source of each. */
import type { FirmStandard } from '../design';

export const AGENCY_STANDARDS: readonly FirmStandard[] = [
  {
    firm: 'Caltrans',
    revision: 'Trenching and Shoring Manual, 2025',
    methods: { cantilever: 'Conventional' },
    inputs: {
      Units: 'US',
      'Moment factor': 1.3,
      'Yield stress': 36_000,
      'Fixity share': 0.25,
      Envelope: 'Caltrans',
      'Load method': 'Hinge',
    },
    loads: [{ Type: 'Minimum', Value: 72 }],
  },
  {
    firm: 'Ohio DOT',
    revision: 'Soldier pile procedure, undated',
    methods: { cantilever: 'p-y' },
    inputs: {
      Units: 'US',
      'Least embedment': 10,
      'Yield stress': 50_000,
      'Deflection cap': 'H/100',
    },
    loads: [{ Type: 'Traffic', Value: 250 }],
  },
];
