import {
  endlessSlope,
  groundLine,
  hasGroundLine,
  surfaceDepth,
  type SurfacePoint,
} from '../../soil/ground-line';
import { cosDeg, degrees, sinDeg, tanDeg } from '../../model/angles';
import type { UnbondedRule } from '../../model/inputs/supports';
import type { PartReport } from '../../model/part-report';
import { CALTRANS_TIEBACK, gec4 } from '../../model/sources';
import { METRES_PER_FOOT } from '../../model/units';
import type { Support, Wall } from '../../model/wall';
import type { Retained } from '../../soil/retained';
import { describeTests, designTendon, tendonOrderOf, tiebackLoads } from './design-tendon';
import type { SupportMembers } from './result';
import {
  bondLength,
  bondSafety,
  FLATTEST,
  lengthInWedge,
  loadTransfer,
  unbondedLength,
  unbondedLimits,
  wedgeAngle,
} from './tieback';

const LONGEST_USEFUL_BOND = 12 / METRES_PER_FOOT;
const LEAST_COVER = 4.5 / METRES_PER_FOOT;

/** Returns the unbonded length that will be built. */
function designUnbonded(
  wall: Wall,
  retained: Retained,
  support: Support,
  rule: UnbondedRule,
  part: PartReport,
) {
  const theta = degrees(Math.atan(wall.kh / (1 - wall.kv)));
  const faces = retained.strata.map(({ top, bottom, phi }) => ({
    top,
    bottom: Math.min(bottom, wall.height),
    angle: Math.min(
      FLATTEST,
      wedgeAngle(phi, endlessSlope(wall), theta) + (retained.wedgeFlattening ?? 0),
    ),
  }));
  const inWedge = lengthInWedge(faces, support.depth, support.angle);
  part.value('length in wedge', inWedge, 'length', CALTRANS_TIEBACK, () => ({
    symbol: 'Lw',
    equation: faces.every((face) => face.angle === faces[0]!.angle)
      ? '(H − a)·sin ψ / sin(90° + μ − ψ)'
      : 'to a plane that rises from the foot of the wall at ψ from the vertical in each layer',
    terms: {
      H: [wall.height, 'length'],
      a: [support.depth, 'length'],
      μ: [support.angle, 'angle'],
      ψ: [faces.at(-1)!.angle, 'angle'],
    },
  }));

  const required = unbondedLength(inWedge, rule, wall.height);
  const source = rule === 'Wedge only' ? CALTRANS_TIEBACK : gec4('§5.3.4');
  const working = () => {
    const { clearance, least } = unbondedLimits(rule, wall.height);
    return {
      symbol: 'Lu',
      equation: 'max(Lw + x, Lmin)',
      terms: { Lw: [inWedge, 'length'], x: [clearance, 'length'], Lmin: [least, 'length'] },
    } as const;
  };
  part.value('unbonded length required', required, 'length', source, working);
  const capacity = support.unbondedLength;
  if (capacity === undefined) return required;
  part.check(
    { name: 'unbonded length', demand: required, capacity, dimension: 'length', source },
    working,
  );
  return capacity;
}

/** A row's own bond stress comes first, then the wall's load transfer, then its bond stress. */
function transferOf(wall: Wall, support: Support, part: PartReport): number | undefined {
  if (support.bondStress === undefined && wall.loadTransfer !== undefined) return wall.loadTransfer;
  const [stress, diameter] = [support.bondStress ?? wall.bondStress, wall.bondDiameter];
  if (stress === undefined || diameter === undefined) return undefined;
  const transfer = loadTransfer(diameter / 12, stress);
  part.value('load transfer', transfer, 'lineLoad', CALTRANS_TIEBACK, () => ({
    symbol: 'Qu',
    equation: 'π·db·τ',
    terms: { db: [diameter, 'size'], τ: [stress, 'pressure'] },
  }));
  return transfer;
}

/** Returns the bond length that will be built, where it is known. */
function designBond(wall: Wall, support: Support, load: number, part: PartReport) {
  const transfer = transferOf(wall, support, part);
  if (transfer === undefined) {
    part.unchecked('bond', 'Tieback bond', 'Bond stress and Bond diameter, or Load transfer');
    return support.bondLength;
  }
  const { report } = part;
  const source = gec4('§5.3.6');
  const required = bondLength(load, transfer, wall.bondFactor);
  const terms = { F: [load, 'force'], Qu: [transfer, 'lineLoad'] } as const;
  const working = () =>
    ({
      symbol: 'Lb',
      equation: 'FS·F / Qu',
      terms: { FS: [wall.bondFactor, 'none'], ...terms },
    }) as const;
  part.value('bond length required', required, 'length', source, working);
  if (required > LONGEST_USEFUL_BOND) {
    report.warn(
      `${part.name} needs ${report.show(required, 'length')} of bond. In soil, length past ${report.show(LONGEST_USEFUL_BOND, 'length')} adds little (GEC 4 §5.3.6): prove it by test or lower the load.`,
    );
  }
  const capacity = support.bondLength;
  if (capacity === undefined) return required;
  part.check(
    { name: 'bond length', demand: required, capacity, dimension: 'length', source },
    working,
  );
  if (load > 0) {
    const safety = bondSafety(load, transfer, capacity);
    part.value('bond safety factor', safety, 'none', CALTRANS_TIEBACK, () => ({
      symbol: 'FSb',
      equation: 'L·Qu / F',
      terms: { L: [capacity, 'length'], ...terms },
    }));
  }
  return capacity;
}

/** The depth of ground over a tieback, at a length along it. */
function coverAt(wall: Wall, { depth, angle }: Support, length: number): number {
  return (
    depth +
    length * sinDeg(angle) -
    surfaceDepth(groundLine(wall, 'Behind'), length * cosDeg(angle))
  );
}

function leavesGround(wall: Wall, support: Support, length: number): boolean {
  const { depth, angle } = support;
  const isUnder = (corner: SurfacePoint) =>
    corner.distance < length * cosDeg(angle) &&
    corner.depth > depth + corner.distance * tanDeg(angle);
  return coverAt(wall, support, length) < 0 || groundLine(wall, 'Behind').some(isUnder);
}

export function designTieback(
  wall: Wall,
  retained: Retained,
  row: number,
  load: number,
  part: PartReport,
): SupportMembers {
  const support = wall.supports[row]!;
  const order = tendonOrderOf(wall, row);
  // Strand loses more in seating, so it never takes the shorter least length of a bar.
  const rule =
    wall.unbondedRule === 'Bar' && order?.kind === 'strand' ? 'Strand' : wall.unbondedRule;
  const unbonded = designUnbonded(wall, retained, support, rule, part);
  const bond = designBond(wall, support, load, part);
  const loads = tiebackLoads(wall, support, load);
  const steel = designTendon(wall, support, order, loads, part);
  const lengths = { unbondedLength: unbonded, bondLength: bond, jackLength: wall.jackLength };
  const tieback =
    steel.tendon && load > 0 ? { tendon: steel.tendon, loads, ...lengths } : undefined;
  if (order && tieback) describeTests(tieback, part);
  const members = { unbondedLength: unbonded, ...steel, tieback };
  if (hasGroundLine(wall, 'Behind') && leavesGround(wall, support, unbonded + (bond ?? 0)))
    part.report.fail(
      `${part.name} comes out of the ground that falls away behind the wall; steepen it`,
    );
  if (bond === undefined) return members;
  part.value('length', unbonded + bond, 'length', gec4('Figure 37'), () => ({
    symbol: 'L',
    equation: 'Lu + Lb, as given or else as required',
    terms: { Lu: [unbonded, 'length'], Lb: [bond, 'length'] },
  }));
  const cover = coverAt(wall, support, unbonded + bond / 2);
  if (wall.unbondedRule !== 'Wedge only' && cover < LEAST_COVER) {
    const { report } = part;
    report.warn(
      `${part.name} has ${report.show(cover, 'length')} of cover over the middle of its bond; GEC 4 §5.3.7 asks for ${report.show(LEAST_COVER, 'length')}. Steepen or lengthen it.`,
    );
  }
  return { ...members, bondLength: bond, length: unbonded + bond };
}
