/** Walls on springs in SI, as DESIGN's ranges, from a compact description. */
import { designRanges } from '../../src/tables/spills/design';
import { rangesOf } from '../../src/tables/design';
import { readWall } from '../../src/tables/reading/wall';
import { situationsOf } from '../../src/engine/design/situations';
import { historiesOf } from '../../src/engine/design/springs/histories';
import { SpringModel } from '../../src/engine/design/springs/model';
import { stressingOf } from '../../src/engine/design/springs/stressing';
import { candidateSections } from '../../src/engine/members/steel/pile';
import { passiveMobilised } from '../../src/engine/methods/springs/peaks';
import { fromEngine, toEngine } from '../../src/engine/model/units';

export const designOf = (wall) => designRanges(rangesOf(wall));

/** The outline of a W14X90, scaled to an Ix in cm⁴. */
function shapeOf(Ix) {
  const scale = (Ix / 40_917) ** 0.25;
  return {
    'Section depth': 356 * scale,
    'Flange width': 368 * scale,
    'Flange thickness': 18 * scale,
    'Web thickness': 11.2 * scale,
    Ix,
  };
}

const level = (depth) => depth ?? 'none';

/**
 * kN and m. A layer is [thickness, γ, γsat, φ, c, Ka, K0, Kp, kh in kN/m³, passive width]; a support is
 * [type, depth, angle, EA/L, spacing, lock-off]; a stage is [dig, water behind, water in front,
 * surcharge, install, remove]. A support is put on every pile, with its share of stiffness and load.
 */
export function springWall({
  length,
  widths = [1, 1, 1],
  EI,
  water = 9.81,
  layers,
  supports = [],
  stages,
}) {
  const [spacing, active, passive] = widths;
  const height = stages.at(-1)[0];
  return {
    inputs: {
      Units: 'SI',
      Method: 'Springs',
      Height: height,
      Embedment: length - height,
      Spacing: spacing,
      'Pile width': active,
      'Active width': active,
      'Water unit weight': water,
      ...shapeOf(EI / 2),
      'Steel modulus': 200_000,
      Lagging: 'None',
    },
    layers: layers.map(([Thickness, dry, wet, Phi, Cohesion, Ka, K0, Kp, kh, width = passive]) => ({
      Thickness,
      'Unit weight': dry,
      'Saturated weight': wet,
      Phi,
      Cohesion,
      Ka,
      K0,
      Kp,
      'Spring modulus': kh / 1000,
      'Arching capability': width / active,
    })),
    supports: supports.map(([Type, Depth, Angle, stiffness, apart, lockOff]) => ({
      Type,
      Depth,
      Angle,
      Stiffness: (stiffness * spacing) / apart,
      'Lock-off': (lockOff * spacing) / apart || 'none',
    })),
    stages: stages.map(([Excavation, behind, front, surcharge, Install, Remove]) => ({
      Excavation,
      'Water behind': level(behind),
      'Water in front': level(front),
      Surcharge: surcharge || 'none',
      Install,
      Remove,
    })),
  };
}

/** Each stage of a described wall, in kN, m and mm. `EIBelow` is a depth and the EI under it. */
export function solvedSteps(described) {
  const { wall } = readWall(rangesOf(springWall(described)));
  const situations = situationsOf(wall);
  const loads = wall.supports.map(() => 0);
  const stressing = stressingOf(wall, situations[0].ground, loads, '');
  const model = new SpringModel(wall, historiesOf(situations).slice(0, 1), stressing);
  const pile = model.place(wall.pileWidth, wall.embedment);
  const [section] = candidateSections(wall);
  if (described.EIBelow) {
    const [from, EI] = described.EIBelow;
    const above = model.rigidityOf(section);
    const { depths } = pile.mesh;
    // The span that crosses the change takes the mean flexibility of its two parts.
    const rigidities = depths.map((depth, i) => {
      const lower = Math.max(0, depth - toEngine(from, 'length', 'SI'));
      const share = i > 0 ? Math.min(1, lower / (depth - depths[i - 1])) : 0;
      return above / (1 - share + (share * described.EI) / EI);
    });
    model.modulusOf = ({ index }) => ({ value: wall.layers[index].springModulus });
    model.rigidityOf = () => rigidities;
  }
  const si = (value, dimension) => fromEngine(value, dimension, 'SI');
  const solved = model.solve(pile, section, () => true);
  return pile.runs[0].map(({ collapseFactor }, i) => ({
    collapseFactor,
    ...(solved[i] && {
      deflection: si(12 * solved[i].deflection.value, 'size'),
      top: si(12 * solved[i].state.deflection[0], 'size'),
      moment: si(solved[i].demand.moment, 'moment'),
      shear: si(solved[i].demand.shear, 'force'),
      mobilised: passiveMobilised(solved[i].stage.ground, solved[i].state),
      supportLoads: solved[i].state.supportLoads.map((load) => si(load, 'force')),
    }),
  }));
}
