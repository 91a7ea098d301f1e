/** Refuses the values of a soils report that contradict each other, or that the method has no place for. */
import { InputError } from '../model/errors';
import { traitsOf } from '../model/methods';
import type { Wall } from '../model/wall';
import { refuseLoad } from '../soil/applied-loads';
import { activeFluidOf, isGiven, passiveFluidOf } from '../soil/fluid-pressures';

function refuseRepeats(wall: Wall): void {
  for (const [label, ultimate, allowable] of [
    ['Skin friction', wall.skinFriction, wall.allowableSkinFriction],
    ['End bearing', wall.endBearing, wall.allowableEndBearing],
  ] as const) {
    if (ultimate && allowable)
      throw new InputError(`${label} is given both as ultimate and as allowable; keep one.`, {
        table: 'inputs',
        label,
      });
  }
  wall.layers.forEach((layer, row) => {
    const refuse = (label: string, reason: string) =>
      new InputError(`${label} of layer ${row + 1} ${reason}.`, { table: 'layers', label, row });
    const active = activeFluidOf(wall, layer);
    if (layer.ka && isGiven(active))
      throw refuse('Ka', 'is given beside an Active fluid pressure; keep one');
    if (layer.kp && isGiven(passiveFluidOf(layer)))
      throw refuse('Kp', 'is given beside a Passive fluid pressure; keep one');
    if (layer.passiveFluid && layer.allowablePassiveFluid)
      throw refuse('Passive fluid pressure', 'is given beside an allowable one; keep one');
    if (layer.activeFluidWithWater && layer.submergedActiveFluid)
      throw refuse('Active fluid pressure with water', 'is given beside a submerged one; keep one');
    if (active.submerged !== undefined && active.submerged <= 0)
      throw refuse('Active fluid pressure with water', 'must be more than the Water unit weight');
  });
}

export function validateReportValues(wall: Wall): void {
  refuseRepeats(wall);
  const { hasEnvelope, sizing } = traitsOf(wall);
  wall.loads.forEach((load, row) => {
    if (load.type === 'Envelope' && !hasEnvelope) {
      const remedy =
        wall.supports.length > 0
          ? 'Set Method to Apparent pressure'
          : 'A cantilever takes the active pressure of its layers; to add to that, make the Type Profile';
      throw refuseLoad(
        row,
        'Type',
        `is Envelope, which Method ${wall.method} does not take. ${remedy}`,
      );
    }
    if (sizing !== 'shaft') return;
    const refuse = (label: string, what: string) =>
      refuseLoad(
        row,
        label,
        `is ${what}, which Method ${wall.method} does not take. Choose another Method, or give it as a Lateral load on the wall`,
      );
    if (load.type === 'Seismic' || load.type === 'Force') throw refuse('Type', load.type);
    if (load.from < 0) throw refuse('From', 'above the top of the wall');
  });
}
