/** The greatest forces and movement of one solved stage, by statics. */
import type { LateralDemand } from '../../model/pile';
import type { Peak } from '../../statics/beam';
import type { Lumped, WallMesh } from './mesh';
import type { StageState } from './solve';
import type { SpringStage, StageGround, SupportSpring } from './stage';

const { abs, max } = Math;

/** Signed as in statics/beam.ts: ft, lb and ft-lb. */
export interface StagePeaks {
  moment: Peak;
  shear: Peak;
  demand: LateralDemand;
}

export function netForces({ load }: StageGround, { behind, front }: StageState): Lumped {
  const net = load.slice();
  for (let i = 0; i < net.length; i++) net[i]! += behind[i]! - front[i]!;
  return net;
}

function raise(peak: Peak, value: number, depth: number): void {
  if (abs(value) <= abs(peak.value)) return;
  peak.value = value;
  peak.depth = depth;
}

export function peakDeflection({ depths }: WallMesh, { deflection }: StageState): Peak {
  const peak = { value: 0, depth: 0 };
  for (let i = depths.indexOf(0); i < depths.length; i++) raise(peak, deflection[i]!, depths[i]!);
  return peak;
}

/** The front's force over the most that it could give. It is no measure of safety against collapse. */
export function passiveMobilised({ front: limits }: StageGround, { front }: StageState): number {
  const sum = (forces: Lumped) => forces.reduce((total, force) => total + force, 0);
  return sum(front) / (sum(limits.passive) || 1);
}

export function peaksOf(
  mesh: WallMesh,
  stage: SpringStage,
  state: StageState,
  supports: readonly SupportSpring[],
): StagePeaks {
  const { excavation } = stage.ground;
  const net = netForces(stage.ground, state);
  supports.forEach(({ point }, i) => (net[point]! -= state.supportLoads[i]!));
  const [moment, shear] = [
    { value: 0, depth: 0 },
    { value: 0, depth: 0 },
  ];
  let [V, M, exposedMoment, brace, unbracedLength, isHeld] = [0, 0, 0, 0, 0, false];
  let point = 0;
  for (const element of mesh.elements) {
    const { top, bottom, start, slope } = mesh.loadOn(element, net);
    for (; point < element.point; point++) {
      V += net[point]!;
      M += net[point]! * (top - mesh.depths[point]!);
      raise(moment, M, top);
      if (point === element.point - 1) raise(shear, V, top);
      if (!isHeld && supports.some((support, i) => support.point === point && stage.inPlace[i]))
        [unbracedLength, brace] = [max(unbracedLength, top - brace), top];
    }
    point += 2;
    const h = bottom - top;
    const end = start + slope * h;
    const below = V + (h * (start + end)) / 2;
    const atZeroLoad = start * end < 0 ? -start / slope : 0;
    raise(shear, V + (atZeroLoad * start) / 2, top + atZeroLoad);
    raise(shear, below, bottom);
    if (V * below < 0) {
      const x = (h * V) / (V - below);
      raise(moment, M + x * (V + x * (start / 2 + (x * slope) / 6)), top + x);
    }
    M += h * (V + h * (start / 2 + (h * slope) / 6));
    V = below;
    raise(moment, M, bottom);
    if (top + h / 2 < excavation) exposedMoment = abs(moment.value);
    else if (!isHeld && (start <= 0 || end <= 0 || bottom === mesh.tip)) {
      // The ground braces the pile from where the net load stops driving.
      isHeld = true;
      unbracedLength = max(unbracedLength, top + (start <= 0 ? 0 : atZeroLoad || h) - brace);
    }
  }
  const demand = {
    moment: abs(moment.value),
    exposedMoment,
    shear: abs(shear.value),
    unbracedLength,
  };
  return { moment, shear, demand };
}
