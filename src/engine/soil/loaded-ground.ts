import type { Wall } from '../model/wall';
import { buildGround, type Ground } from './ground';

/** The ground of a wall dug to some depth, with its loads of Type Seismic added to the earthquake. */
export function loadedGround(wall: Wall, excavation = wall.height): Ground {
  const ground = buildGround(wall, excavation);
  const { retained, surcharge } = ground;
  if (surcharge.seismic.length === 0) return ground;
  const seismic = [...retained.seismic, ...surcharge.seismic];
  return { ...ground, retained: { ...retained, seismic } };
}
