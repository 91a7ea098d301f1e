/** Refuses a code, a load case or a limit that cannot be honoured on this wall. */
import { isAashtoLrfd } from '../../model/design-code';
import { InputError } from '../../model/errors';
import { traitsOf } from '../../model/methods';
import { movesOnSprings, type Wall } from '../../model/wall';

const refuse = (label: string, reason: string) =>
  new InputError(`${label} ${reason}.`, { table: 'inputs', label });

const refuseLayer = (row: number, label: string, reason: string) =>
  new InputError(`${label} of layer ${row + 1} ${reason}.`, { table: 'layers', label, row });

const OTHERWISE = 'or set Design code to Allowable stress';

function validateLrfd(wall: Wall): void {
  if (!traitsOf(wall).takesLrfd) {
    const method = wall.supports.length > 0 ? 'Apparent pressure' : 'Simplified';
    throw refuse(
      'Method',
      `is ${wall.method}, which Design code AASHTO LRFD does not take. Use ${method}, ${OTHERWISE}`,
    );
  }
  if (wall.supports.length > 0 && wall.toeMethod === 'Wang-Reese') {
    throw refuse(
      'Toe method',
      `is Wang-Reese, which has a factor of safety and no resistance factor. Use Moment balance, ${OTHERWISE}`,
    );
  }
  wall.supports.forEach(({ type }, row) => {
    if (type === 'Tieback') return;
    throw new InputError(
      `Type of support ${row + 1} is ${type}, but AASHTO LRFD has factors only for tiebacks. Use a Tieback, ${OTHERWISE}.`,
      { table: 'supports', label: 'Type', row },
    );
  });
  wall.layers.forEach((layer, row) => {
    if (layer.allowablePassiveFluid) {
      throw refuseLayer(
        row,
        'Allowable passive fluid pressure',
        `has a factor of safety in it. Give the ultimate Passive fluid pressure, ${OTHERWISE}`,
      );
    }
    if (
      wall.service === 'Permanent' &&
      layer.phi === 0 &&
      layer.cohesion > 0 &&
      !layer.drainedPhi
    ) {
      throw refuseLayer(
        row,
        'Drained phi',
        'is blank, but AASHTO LRFD lets only a temporary wall rely on undrained strength alone. Give it',
      );
    }
  });
}

export function validateCases(wall: Wall): void {
  if (isAashtoLrfd(wall)) validateLrfd(wall);
  const takesCases = traitsOf(wall).sizing === 'width';
  const hasOneCase = `is given, but Method ${wall.method} takes one load case. Choose another Method, or design each case apart`;
  if (wall.seismicSafety && !takesCases) throw refuse('Seismic safety factor', hasOneCase);
  wall.layers.forEach(({ drainedPhi, drainedCohesion }, row) => {
    if (drainedPhi && !takesCases) throw refuseLayer(row, 'Drained phi', hasOneCase);
    if (drainedPhi && movesOnSprings(wall))
      throw refuseLayer(
        row,
        'Drained phi',
        'is given, but movement on springs takes one set of strengths. Find the movement of each term apart',
      );
    if (drainedCohesion && !drainedPhi)
      throw refuseLayer(row, 'Drained phi', 'is blank beside a Drained cohesion; give both');
  });
  for (const [zone, distance, deflection] of [
    ['Near', wall.nearDistance, wall.nearDeflection],
    ['Far', wall.farDistance, wall.farDeflection],
  ] as const) {
    if (deflection && !distance)
      throw refuse(`${zone} distance`, `is blank beside a ${zone} deflection; give both`);
    if (distance && !deflection)
      throw refuse(`${zone} deflection`, `is blank beside a ${zone} distance; give both`);
  }
}
