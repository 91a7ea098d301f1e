/** A wall typed line for line from a soils report, and the inputs that such a wall needs. */
import type { Wall } from '../../engine/model/wall';
import type { Example } from './example';

export const SOILS_REPORT_WALL: Example = {
  id: 'soils-report',
  title: 'From a soils report',
  description:
    'Fluid pressures, widths in diameters and multiples of H, as a report gives them. It needs no unit weight or friction angle.',
  design: {
    inputs: {
      Units: 'US',
      Height: 25,
      Spacing: 8,
      'Hole diameter': 24,
      Backfill: 'Concrete',
      'Active width': '1D',
      'Passive width': '2D',
      'Maximum passive pressure': 3000,
      'Ignored depth': 2,
      'Apparent pressure': '22H',
      'Envelope upper ramp': '0.2H',
      'Envelope lower ramp': '0.2H',
      'Lagging share': 50,
      'Allowable skin friction': 600,
      'Bond stress': 4000,
      'Bond diameter': 6,
      'Least embedment': 5,
    },
    layers: [{ 'Active fluid pressure': 35, 'Allowable passive fluid pressure': 300 }],
    loads: [
      { Type: 'Lateral', Value: 70, To: 10 },
      { Type: 'Seismic', Value: '8H' },
      { Type: 'Minimum', Value: 72 },
    ],
    supports: [
      { Depth: 7, Type: 'Tieback', Angle: 20 },
      { Depth: 17, Type: 'Tieback', Angle: 20 },
    ],
  },
};

/** The labels that a form shows for such a wall, in order. Any other is there on request. */
export const REPORT_BOXES = {
  wall: ['Units', 'Height', 'Spacing', 'Hole diameter', 'Backfill', 'Section'],
  report: [
    'Active width',
    'Passive width',
    'Maximum passive pressure',
    'Ignored depth',
    'Apparent pressure',
    'Envelope upper ramp',
    'Envelope lower ramp',
    'Lagging share',
    'Lagging pressure limit',
    'Allowable skin friction',
    'Allowable end bearing',
    'Bond stress',
    'Bond diameter',
    'Least embedment',
  ],
  layer: ['Thickness', 'Active fluid pressure', 'Allowable passive fluid pressure'],
};

/** True of ground that is given by fluid pressures, with no strength or coefficient of its own. */
export const isFromReport = ({ layers }: Wall): boolean =>
  layers.some((layer) => layer.activeFluid ?? layer.passiveFluid ?? layer.allowablePassiveFluid) &&
  layers.every(({ phi, cohesion, ka, kp }) => !(phi || cohesion || ka || kp));
