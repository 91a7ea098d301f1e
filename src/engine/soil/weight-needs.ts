import { traitsOf } from '../model/methods';
import { movesOnSprings, type Wall } from '../model/wall';
import { hasGroundLine } from './ground-line';
import { FRICTIONAL_PHI } from './layer-strength';

/** What else in a wall would depend on the weight of a layer that is given by fluid pressures. */
export function needOfWeight(wall: Wall): string | undefined {
  const vertical = wall.loads.findIndex(({ type }) => type === 'Uniform' || type === 'Traffic');
  if (vertical >= 0) {
    return `load ${vertical + 1} is vertical and needs it. Give it; or, if that load is a pressure on the wall, make its Type Lateral`;
  }
  const uses: Record<string, boolean | undefined> = {
    [`Method ${wall.method}`]: traitsOf(wall).sizing !== 'width',
    'movement on springs': movesOnSprings(wall),
    'Seismic kh': wall.kh > 0,
    'a ground line':
      wall.backSlopeHeight !== undefined ||
      hasGroundLine(wall, 'Behind') ||
      hasGroundLine(wall, 'Front'),
    'Minimum Ka': wall.minimumKa > 0,
    'Toe method Wang-Reese': traitsOf(wall).hasEnvelope && wall.toeMethod === 'Wang-Reese',
    'Pad Ngq': wall.padNgq !== undefined,
    'a clay, which can heave,': wall.layers.some(
      ({ phi, cohesion }) => (phi > 0 || cohesion > 0) && phi < FRICTIONAL_PHI,
    ),
  };
  const use = Object.keys(uses).find((name) => uses[name]);
  return use && `${use} needs it`;
}
