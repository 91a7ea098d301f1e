/** What a soils report gives in place of a soil's own properties. */
import type { ReportInputs, ReportLayer } from '../../engine/model/inputs/report';
import { traitsOf } from '../../engine/model/methods';
import type { Layer, Wall } from '../../engine/model/wall';
import { APPARENT_FIELDS } from './apparent';
import { type Fields, notForPy, type NumberField } from './field';
import { SOIL_FIELDS } from './layers';

const RAMP = {
  group: 'Apparent pressure',
  kind: 'number',
  dimension: 'length',
  bounds: { above: 0, max: 300 },
  usual: { min: 1, hint: 'It is a length; for a share of the height, type it as 0.2H.' },
  words: { none: 0 },
  advanced: true,
  whenBlank: 'by Envelope',
  applies: (wall: Wall) => traitsOf(wall).hasEnvelope === true,
  remedy: (wall: Wall) =>
    wall.supports.length > 0 ? 'set Method to Apparent pressure' : undefined,
} as const;

const allowable = (ultimate: NumberField, symbol: string): NumberField => ({
  ...ultimate,
  label: `Allowable ${ultimate.label.toLowerCase()}`,
  aliases: [],
  symbol,
  whenBlank: 'none',
  help: `In place of the ultimate ${ultimate.label}, in psf or kPa. No factor of safety is put on it.`,
});

export const REPORT_FIELDS: Fields<ReportInputs> = {
  maxPassive: {
    label: 'Maximum passive pressure',
    aliases: [
      'Max passive pressure',
      'Maximum passive',
      'Max passive',
      'Passive pressure limit',
      'Passive cap',
      'Maximum allowable passive pressure',
    ],
    symbol: 'pmax',
    group: 'Earth pressure',
    advanced: true,
    kind: 'number',
    dimension: 'pressure',
    bounds: { min: 50, max: 1e6 },
    usual: {
      min: 500,
      max: 50_000,
      hint: 'It is the greatest pressure, not the gain for each foot or metre.',
    },
    whenBlank: 'no limit',
    applies: (wall) => wall.method !== 'p-y',
    remedy: notForPy,
    help: 'The most passive pressure on either face of the pile, before it is spread over the passive width or divided by any factor.',
  },
  trafficReach: {
    label: 'Traffic reach',
    aliases: ['Traffic cut-off', 'Traffic cut-off distance', 'Traffic zone'],
    group: 'Earth pressure',
    advanced: true,
    kind: 'number',
    dimension: 'length',
    bounds: { above: 0, max: 1000 },
    whenBlank: 'H/2',
    applies: (wall) => wall.loads.some(({ type }) => type === 'Traffic'),
    help: 'A load of Type Traffic counts when it is within this distance of the wall, such as 1H or 10 ft.',
  },
  upperRamp: {
    ...RAMP,
    label: 'Envelope upper ramp',
    aliases: ['Upper ramp', 'Top ramp'],
    symbol: 'h1',
    help: 'The depth over which the report\'s envelope builds up, such as 0.2H; or "none".',
  },
  lowerRamp: {
    ...RAMP,
    label: 'Envelope lower ramp',
    aliases: ['Lower ramp', 'Bottom ramp'],
    symbol: 'h2',
    help: 'The height over which the report\'s envelope falls to nothing at the excavation, such as 0.2H; or "none".',
  },
  allowableSkinFriction: allowable(APPARENT_FIELDS.skinFriction, 'fsa'),
  allowableEndBearing: allowable(APPARENT_FIELDS.endBearing, 'qta'),
};

const { activeFluid, passiveFluid } = SOIL_FIELDS;

export const REPORT_LAYER_FIELDS: Fields<ReportLayer, Layer> = {
  allowablePassiveFluid: {
    ...passiveFluid,
    label: 'Allowable passive fluid pressure',
    aliases: [
      'Allowable passive',
      'Allowable passive EFP',
      'Allowable passive pressure',
      'Allowable passive resistance',
      'Allowable passive earth pressure',
    ],
    symbol: 'Gpa',
    applies: (wall) => wall.method !== 'p-y',
    remedy: notForPy,
    help: 'A Passive fluid pressure with its factor of safety in it. The embedment is not increased again.',
  },
  submergedActiveFluid: {
    ...activeFluid,
    label: 'Submerged active fluid pressure',
    aliases: [
      'Submerged active',
      'Submerged active EFP',
      'Submerged active pressure',
      'Buoyant active EFP',
    ],
    symbol: 'Ga′',
    usual: {
      min: 8,
      max: 62,
      hint: 'If it includes the water, type it as Active fluid pressure with water.',
    },
    whenBlank: 'by buoyancy',
    help: 'Of the soil alone, below the water table. It is not reduced for buoyancy again, and the water is added.',
  },
  activeFluidWithWater: {
    ...activeFluid,
    label: 'Active fluid pressure with water',
    aliases: ['Active with water', 'Active EFP with water', 'Undrained active EFP'],
    symbol: 'Gaw',
    bounds: { min: 65, max: 300 },
    whenBlank: 'by buoyancy',
    help: 'Of soil and water together, below the water table. The water is not added again.',
  },
  submergedPassiveFluid: {
    ...passiveFluid,
    label: 'Submerged passive fluid pressure',
    aliases: [
      'Submerged passive',
      'Submerged passive EFP',
      'Submerged passive pressure',
      'Buoyant passive EFP',
    ],
    symbol: 'Gp′',
    whenBlank: 'by buoyancy',
    help: 'Below the water table. It is not reduced for buoyancy again, and is allowable if the value above the water is.',
  },
};
