/** What the saved files hold. The tests read the files back against these, so never edit one. */
import type { Design, FirmStandard } from '../../src/tables/design';

/** Caltrans Trenching and Shoring Manual (2025), Example 7-1A: the embedment is 13.53 ft. */
export const CANTILEVER: Design = {
  title: { project: 'Saved sheet' },
  inputs: { Units: 'US', Height: 15, Spacing: 8, 'Pile width': 2, 'Active width': 2 },
  layers: [{ 'Unit weight': 125, Phi: 35 }],
  loads: [{ Type: 'Minimum', Value: 72 }],
};

export const TIED_WALL: Design = {
  title: { project: 'Saved file, "east" wall', job: '007' },
  inputs: { Units: 'US', Height: '20\'-6"', Spacing: 8, 'Water behind': 'none' },
  layers: [
    { Name: 'Fill', Thickness: 6.5, 'Unit weight': 115, Phi: 30 },
    { Name: 'Sand', 'Unit weight': 125, Phi: 36 },
  ],
  loads: [{ Type: 'Strip', Value: 300, From: 3, To: 15 }],
  supports: [{ Depth: 6, Type: 'Tieback', Angle: 15 }],
};

export const BENCHED_WALL: Design = {
  ...CANTILEVER,
  ground: [
    { Side: 'Behind', Distance: 4 },
    { Side: 'Behind', Distance: 16, Rise: 6 },
  ],
};

export const STANDARD: FirmStandard = {
  firm: 'Saved standard',
  revision: 'A',
  methods: { cantilever: 'Conventional' },
  inputs: { Units: 'US', 'Lagging Fb': 1200 },
};

export const STATIONS = [
  ['Station', 'Top elevation', 'Excavation elevation'],
  ['1+00', 100, 90],
  ['1+16', 100, 88],
];

/** The next three leave the cantilever at its own height, spacing and width. */
export const LEVEL_STATIONS = [
  ['Station', 'Top elevation', 'Excavation elevation'],
  ['1+00', 100, 85],
  ['1+16', 100, 85],
];

export const SEARCH = { 'Keep typed': 'Yes', 'Walls listed': 2 };

export const QUESTIONS = {
  Vary: 'Height',
  Over: '13 to 17 by 2',
  Result: 'Theoretical embedment',
  'Also vary': 'Spacing',
  Across: '7 or 8',
  'Solve for': 'Height',
  From: 10,
  To: 20,
  'So that': 'Theoretical embedment',
  Is: 13.53,
};

export const LOADED_STANDARD: FirmStandard = {
  ...STANDARD,
  loads: [{ Type: 'Minimum', Value: 72 }],
};
