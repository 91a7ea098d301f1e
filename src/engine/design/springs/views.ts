/** The solved steps of a wall on springs, as diagrams. */
import type { Lumped, WallMesh } from '../../methods/springs/mesh';
import type { Wall } from '../../model/wall';
import { BalancedPile } from '../../statics/balanced-pile';
import { indexAt, scale } from '../../statics/diagram';
import type { FacePoint, StageView } from '../result';
import { greatestBy, type SolvedStep } from './model';

export function balancedPile(
  wall: Wall,
  mesh: WallMesh,
  { stage, state, step }: SolvedStep,
): BalancedPile {
  const loads = [
    { name: 'Soil behind', diagram: mesh.diagramOf(state.behind) },
    { name: 'Soil in front', diagram: scale(mesh.diagramOf(state.front), -1) },
    {
      name: 'Water and other loads',
      diagram: mesh.diagramOf(stage.ground.load.map(dropRounding(state.behind))),
    },
  ];
  const reactions = wall.supports.flatMap(({ depth }, i) =>
    step.inPlace[i] ? { name: `Support ${i + 1}`, force: -state.supportLoads[i]!, depth } : [],
  );
  const applied = [...new Set(mesh.marks.values())].flatMap((point) => {
    const [depth, force] = [mesh.depths[point]!, stage.ground.load[point]!];
    return force === 0
      ? []
      : { name: depth < 0 ? 'Load above the top' : 'Applied force', force, depth };
  });
  return new BalancedPile(step.excavation, mesh.tip, loads, [...reactions, ...applied]);
}

/** A uniform surcharge is added to the loads and taken out again, which leaves rounding. */
const dropRounding = (scale: Lumped) => (force: number, i: number) =>
  Math.abs(force) < 1e-12 * scale[i]! ? 0 : force;

/** Inches at any depth, straight between the points of the mesh. */
export function deflectionCurve(
  { depths }: WallMesh,
  { state }: SolvedStep,
): (depth: number) => number {
  const spans = depths.slice(0, -1).map((top) => ({ top }));
  const y = state.deflection;
  return (depth) => {
    const i = indexAt(spans, depth);
    const share = Math.min(1, (depth - depths[i]!) / (depths[i + 1]! - depths[i]!));
    return 12 * (y[i]! + share * (y[i + 1]! - y[i]!));
  };
}

function facesOf(mesh: WallMesh, { stage, state }: SolvedStep): FacePoint[] {
  return mesh.elements.flatMap(({ top, bottom, point }) =>
    [point, point + 1].map((i) => {
      const on = (side: 'behind' | 'front') => {
        const perFoot = (forces: Lumped) => (2 * forces[i]!) / (bottom - top);
        const { active, passive } = stage.ground[side];
        return { active: perFoot(active), actual: perFoot(state[side]), passive: perFoot(passive) };
      };
      return { depth: mesh.depths[i]!, behind: on('behind'), front: on('front') };
    }),
  );
}

/** Each step under the set of loads that bends it most. */
export function viewsOf(wall: Wall, mesh: WallMesh, estimate: readonly SolvedStep[]): StageView[] {
  const moment = ({ demand }: SolvedStep) => demand.moment;
  const governing = greatestBy(estimate, moment);
  const count = estimate[0]!.history.digs.length;
  return Array.from({ length: count }, (_, index) => {
    const solved = greatestBy(
      estimate.filter((_, i) => i % count === index),
      moment,
    );
    const { step, history } = solved;
    return {
      name: `Stage ${step.stage}: ${step.action}`,
      basis: history.difference,
      excavation: step.excavation,
      supports: wall.supports.filter((_, i) => step.inPlace[i]),
      governs: solved === governing,
      profile: (points) =>
        balancedPile(wall, mesh, solved).profile(points, deflectionCurve(mesh, solved)),
      faces: () => facesOf(mesh, solved),
    };
  });
}
