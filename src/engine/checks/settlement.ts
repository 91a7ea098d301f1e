/** What the movement of a wall on springs does to the ground, a building and a track behind it. */
import { PartReport } from '../model/part-report';
import type { Report } from '../model/report';
import { gec4 } from '../model/sources';
import type { Wall } from '../model/wall';
import { overburdenOf, type Ground } from '../soil/ground';
import { buildingResponse, damageCategory, lateralAt, settlementAt, type Trough } from './damage';

/** Inches, and in·ft. */
export interface WallMovement {
  /** The greatest toward the cut. */
  outward: number;
  /** The greatest either way, with the spring modulus halved. */
  softer: number;
  /** The parts of the deflected shape's area that lean from the toe, and that bulge beyond that. */
  cantileverArea: number;
  bulgeArea: number;
}

/** Of the height, in sand and stiff clay: the means that are observed, and the most. GEC 4, §5.11.1. */
const OBSERVED = { lateral: 0.002, settlement: 0.0015, most: 0.005 };
const SETTLEMENT_RATIO = OBSERVED.settlement / OBSERVED.lateral;
/** The bulge over the cantilever's area at which the trough becomes concave. Hsieh and Ou (1998). */
const CONCAVE_FROM = 1.6;
/** Of the level at which work stops. */
const ALERT = 0.75;
/** Feet: standard gauge; and a building's height where it is not given. */
const [GAUGE, USUAL_BUILDING_HEIGHT] = [56.5 / 12, 30];
/** Inches. */
const NOTABLE_FOR_TRACK = 0.25;

const TROUGH = 'Hsieh and Ou (1998)';
const LATERAL = "Clough and O'Rourke (1990)";
const DAMAGE = 'Burland (1995); Boscardin and Cording (1989)';

/** In feet. Lateral movement reaches 2·H in sand and soft clay, and 3·H in stiff clay. */
function troughOf({ height }: Wall, ground: Ground, movement: WallMovement): Trough {
  const stiffClay = ground.retainedSlices.reduce((sum, { slice: { top, bottom, strength } }) => {
    const isStiff = 4 * strength.nominalCohesion >= overburdenOf(ground);
    return sum + (isStiff ? strength.clayLikeness * (bottom - top) : 0);
  }, 0);
  return {
    shape: movement.bulgeArea >= CONCAVE_FROM * movement.cantileverArea ? 'Concave' : 'Spandrel',
    height,
    settlement: (SETTLEMENT_RATIO * movement.outward) / 12,
    lateral: movement.outward / 12,
    lateralReach: 2 * height + stiffClay,
  };
}

function describeTrough(trough: Trough, { outward }: WallMovement, report: Report): void {
  const part = new PartReport(report);
  const { shape, height } = trough;
  const H = [height, 'length'] as const;
  const δv = [12 * trough.settlement, 'size'] as const;
  part.value('Max settlement', δv[0], 'size', gec4('§5.11.1, the ratio of its means'), () => ({
    symbol: 'δv',
    equation: `${SETTLEMENT_RATIO}·δh, where δh is the greatest movement toward the cut`,
    terms: { δh: [outward, 'size'] },
  }));
  report.result(
    'Settlement trough',
    shape === 'Concave'
      ? 'Concave: deepest at H/2, ending at 4H'
      : 'Spandrel: deepest at the wall, ending at 4H',
  );
  for (const [name, x] of [
    ['the wall', 0],
    ['H/2', 0.5],
    ['H', 1],
    ['2H', 2],
  ] as const) {
    part.value(
      `Settlement at ${name}`,
      12 * settlementAt(trough, x * height),
      'size',
      TROUGH,
      () => ({
        symbol: 's',
        equation:
          shape === 'Concave'
            ? 'δv times 0.5 at the wall, 1 at H/2, 0.1 at 2H and 0 at 4H'
            : 'δv·(1 − 0.636·√(x/H))',
        terms: { δv, x: [x * height, 'length'], H },
      }),
    );
  }
  for (const [label, share] of [
    ['Observed mean deflection', OBSERVED.lateral],
    ['Observed mean settlement', OBSERVED.settlement],
    ['Observed greatest movement', OBSERVED.most],
  ] as const) {
    part.value(label, 12 * share * height, 'size', gec4('§5.11.1'), () => ({
      symbol: '',
      equation: `${share}·H, of anchored walls in sand and stiff clay`,
      terms: { H },
    }));
  }
  report.result(
    'Springs leave out',
    'Movement of the ground behind the anchors and below the toe, settlement of the piles, ground lost in drilling and lagging, consolidation and creep. These can exceed the estimate several times',
  );
}

function describeMonitoring(
  { deflectionLimit }: Wall,
  { softer }: WallMovement,
  report: Report,
): void {
  const part = new PartReport(report);
  const stop = deflectionLimit ?? softer;
  const source = 'Suggested; the engineer sets the levels';
  const δs = [stop, 'size'] as const;
  part.value('Monitoring stop level', stop, 'size', source, () => ({
    symbol: 'δs',
    equation:
      deflectionLimit === undefined ? 'the deflection at half modulus' : 'the Deflection limit',
  }));
  part.value('Monitoring alert level', ALERT * stop, 'size', source, () => ({
    symbol: '',
    equation: `${ALERT}·δs`,
    terms: { δs },
  }));
  part.value('Monitoring settlement level', SETTLEMENT_RATIO * stop, 'size', source, () => ({
    symbol: '',
    equation: `${SETTLEMENT_RATIO}·δs, at which work stops`,
    terms: { δs },
  }));
}

function describeBuilding(wall: Wall, near: number, trough: Trough, report: Report): void {
  const { buildingWidth = 2 * wall.height, buildingHeight = USUAL_BUILDING_HEIGHT } = wall;
  const building = { near, far: near + buildingWidth, height: buildingHeight };
  const { settlement, differential, distortion, worst } = buildingResponse(trough, building);
  const part = new PartReport(report, 'Building');
  const terms = { x: [near, 'length'], B: [buildingWidth, 'length'] } as const;
  const under = (equation: string) => () => ({ symbol: '', equation, terms });
  part.value(
    'settlement',
    12 * settlement,
    'size',
    TROUGH,
    under('the greatest of the trough from x to x + B'),
  );
  part.value(
    'differential settlement',
    12 * differential,
    'size',
    TROUGH,
    under('that, less the least'),
  );
  part.value(
    'angular distortion',
    distortion,
    'none',
    DAMAGE,
    under('the greatest slope of a quarter of B, less the tilt'),
  );
  part.value('tensile strain', 100 * worst.strain, 'percent', DAMAGE, () => ({
    symbol: 'ε',
    equation: `max(εb + εh, 0.35·εh + √((0.65·εh)² + εd²)); ${worst.isHogging ? 'hogging, εb = (Δ/L)/(r/12 + 1.3/r) and εd = (Δ/L)/(1 + r²/15.6)' : 'sagging, εb = (Δ/L)/(r/6 + 0.65/r) and εd = (Δ/L)/(1 + r²/3.9)'}; r = L/Hb`,
    terms: {
      'Δ/L': [100 * worst.deflectionRatio, 'percent'],
      εh: [100 * worst.horizontal, 'percent'],
      L: [worst.length, 'length'],
      Hb: [buildingHeight, 'length'],
    },
  }));
  const { rank, name } = damageCategory(worst.strain);
  report.result('Building damage category', name);
  const observed = {
    ...trough,
    settlement: OBSERVED.settlement * wall.height,
    lateral: OBSERVED.lateral * wall.height,
  };
  report.result(
    'Building damage at observed mean',
    damageCategory(buildingResponse(observed, building).worst.strain).name,
  );
  const message = `The building is in damage category ${name}. Stiffen the wall with a Deflection limit, or assess the building in detail.`;
  if (rank >= 3) report.warn(message);
  else if (rank === 2) report.advise(message);
  const isLoaded = wall.loads.some(
    ({ type }) => !['Minimum', 'Traffic', 'Railroad'].includes(type),
  );
  if (near < wall.height && !isLoaded)
    report.warn(
      'The building is nearer than the cut is deep, but no load stands for it. Add its footings to the loads.',
    );
}

function describeTrack(centre: number, trough: Trough, report: Report): void {
  const part = new PartReport(report, 'Track');
  const [near, far] = [Math.max(0, centre - GAUGE / 2), centre + GAUGE / 2];
  const rails = [near, far].map((x) => 12 * settlementAt(trough, x)) as [number, number];
  const [settlement, shift] = [Math.max(...rails), 12 * lateralAt(trough, centre)];
  const at = (equation: string) => () => ({
    symbol: '',
    equation,
    terms: { x: [centre, 'length'] as const },
  });
  part.value(
    'settlement',
    settlement,
    'size',
    TROUGH,
    at('that of the lower rail, with the centre at x'),
  );
  part.value(
    'cross-level',
    Math.abs(rails[0] - rails[1]),
    'size',
    TROUGH,
    at('the difference between the rails, at standard gauge'),
  );
  part.value(
    'lateral movement',
    shift,
    'size',
    LATERAL,
    at('δh at the wall, falling in a straight line to 0 at 2H, or 3H in stiff clay'),
  );
  const most = Math.max(settlement, shift);
  if (most > NOTABLE_FOR_TRACK)
    report.warn(
      `The track moves ${report.show(most, 'size')}. Check that against the railroad's limit.`,
    );
}

export function describeSettlement(
  wall: Wall,
  ground: Ground,
  movement: WallMovement,
  report: Report,
): void {
  const trough = troughOf(wall, ground, movement);
  describeTrough(trough, movement, report);
  describeMonitoring(wall, movement, report);
  if (wall.buildingDistance !== undefined)
    describeBuilding(wall, wall.buildingDistance, trough, report);
  const tracks = wall.loads.flatMap(({ type, from }) => (type === 'Railroad' ? from : []));
  const track = wall.trackDistance ?? Math.min(...tracks);
  if (Number.isFinite(track)) describeTrack(track, trough, report);
  if (
    wall.trackDistance !== undefined &&
    wall.trackDistance < 2 * wall.height &&
    tracks.length === 0
  )
    report.warn(
      'A Track distance is given, but no load of Type Railroad. The track is not loading the wall.',
    );
}
