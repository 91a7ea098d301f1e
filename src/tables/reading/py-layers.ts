/** The `layers` range of the PY functions, which starts at the design grade. */
import { buildPyGround, modelOf, type PyGround } from '../../engine/methods/py/layers';
import { InputError } from '../../engine/model/errors';
import { type Layering, LAYERINGS, type PyColumns } from '../../engine/model/inputs/py';
import type { Report } from '../../engine/model/report';
import type { SoilLayer } from '../../engine/model/wall';
import type { Fields } from '../fields/field';
import { SOIL_FIELDS } from '../fields/layers';
import { PY_LAYER_FIELDS } from '../fields/py';
import { LIMITS } from '../limits';
import { readTable } from './range';

interface PyRow extends PyColumns, Pick<SoilLayer, 'name' | 'thickness' | 'phi' | 'cohesion'> {
  effectiveWeight?: number;
  layering?: Layering;
  frontSlope?: number;
}

/** pcf. A lighter sand is taken to be under water when its k is chosen. */
const SUBMERGED_BELOW = 80;

const { name, thickness, phi, cohesion } = SOIL_FIELDS;
const { model, ...parameters } = PY_LAYER_FIELDS;

export const PY_TABLE_FIELDS = {
  model,
  thickness: { ...thickness, help: 'Layers start at the design grade. The last runs on.' },
  effectiveWeight: {
    label: 'Effective weight',
    aliases: ['Effective unit weight', 'γ′'],
    symbol: 'γ′',
    kind: 'number',
    dimension: 'unitWeight',
    bounds: { above: 0, max: 1000 },
    usual: { min: 20, max: 180, hint: 'Check its unit, and that units names the right system.' },
    help: 'The unit weight, less that of water below the water table.',
  },
  phi,
  cohesion,
  ...parameters,
  name,
  layering: {
    label: 'Layering',
    kind: 'choice',
    choices: LAYERINGS,
    whenBlank: 'true depth',
    help: 'Given on any row, it holds for every layer.',
  },
  frontSlope: {
    label: 'Front slope',
    aliases: ['Slope'],
    kind: 'number',
    dimension: 'angle',
    bounds: { min: 0, max: 60 },
    whenBlank: 'level',
    help: 'Of the ground falling away in front of the pile. Given on any row, it holds for every layer.',
  },
} as Fields<PyRow>;

/** An option of the whole profile, which any row may give. */
function sharedValue<Key extends 'layering' | 'frontSlope'>(rows: PyRow[], key: Key): PyRow[Key] {
  const values = new Set(rows.map((row) => row[key]).filter((value) => value !== undefined));
  if (values.size > 1) {
    const { label } = PY_TABLE_FIELDS[key];
    throw new InputError(`${label} differs between layers; it holds for all, so give it once.`);
  }
  return [...values][0];
}

export function readPyGround(range: unknown, report: Report): PyGround {
  const shape = { range: 'layers', noun: 'layer', maxRows: LIMITS.layers };
  const warn = (message: string) => report.warn(message);
  const rows = readTable(PY_TABLE_FIELDS, range, shape, { units: report.units, warn });
  if (rows.length === 0) throw new InputError('layers has no layer; give at least one.');
  const layers = rows.map((layer, row) => {
    if (layer.thickness === undefined && row < rows.length - 1) {
      throw new InputError(`Thickness of layer ${row + 1} is blank or 0; only the last runs on.`);
    }
    if (!layer.model && layer.phi > 0 && layer.cohesion > 0) {
      warn(`Layer ${row + 1} has both Phi and Cohesion; it is taken as ${modelOf(layer)}.`);
    }
    const submerged = (layer.effectiveWeight ?? 0) < SUBMERGED_BELOW;
    return { ...layer, row, thickness: layer.thickness ?? Infinity, submerged };
  });
  return buildPyGround(layers, sharedValue(rows, 'layering'), sharedValue(rows, 'frontSlope'));
}
