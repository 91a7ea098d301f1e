/** Whether a pile can stand at all, by limit equilibrium. */
import type { Spring } from './mesh';

// Looked up once: where the script runs in a sandbox, every use of a global is slow.
const { abs, min } = Math;

/** What the stick-up hands to the ground at the design grade: lb and ft-lb. */
export interface GradeLoad {
  shear: number;
  moment: number;
}

/**
 * The multiple of the load at which the pile turns as a rigid body with every spring at its full
 * resistance: the least, over all pivots, of resisting moment over driving moment. An elastic pile
 * on curves that never fall has an equilibrium exactly when this is above 1.
 */
export function collapseFactor(
  springs: readonly Spring[],
  load: GradeLoad,
  strength: 'ultimate' | 'residual' = 'ultimate',
): number {
  // Force, and moment about the grade, of the springs above the pivot less those below it.
  const isPeak = strength === 'ultimate';
  let force = 0;
  let moment = 0;
  for (const { depth, weight, curve } of springs) {
    const full = weight * (isPeak ? curve.ultimate : curve.residual);
    force -= full;
    moment -= full * depth;
  }
  let factor = Infinity;
  for (const { depth, weight, curve } of springs) {
    const driving = abs(load.moment + load.shear * depth);
    if (driving > 0) factor = min(factor, (force * depth - moment) / driving);
    const full = weight * (isPeak ? curve.ultimate : curve.residual);
    force += 2 * full;
    moment += 2 * full * depth;
  }
  return factor;
}
