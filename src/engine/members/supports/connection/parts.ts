/** What every kind of connection is made of: sized, checked and written up. Inches, lb and psi. */
import type { PartReport, Working } from '../../../model/part-report';
import { passes } from '../../../model/report';
import type { UnitSystem } from '../../../model/units';
import type { Wall } from '../../../model/wall';
import type { Steel } from '../../steel/aisc360';
import { AISC_360 } from '../../steel/pile-inputs';
import {
  FILLET_STRENGTH,
  leastFillet,
  plateColumnStress,
  plateThickness,
  type Web,
  webBuckling,
  webCrippling,
  webYielding,
} from '../concentrated-force';
import type { PlateSize } from '../result';
import { supportSteel } from '../steel';
import type { Tendon } from '../tendon';

const MM = 1 / 25.4;
/** The steps in which sizes are ordered. */
const STEPS = {
  US: { plate: 1 / 8, weld: 1 / 16, length: 1 },
  SI: { plate: 5 * MM, weld: MM, length: 25 * MM },
} satisfies Record<UnitSystem, object>;

export const LEAST_PLATE = 3 / 8;
/** Past these a size is not chosen, and its check fails. */
const MOST = { plate: 4, weld: 3 / 4 };
/** Cut from the corner of a stiffener, to clear the fillet of the shape. */
const CLIP = 0.75;

export const aisc = (clause: string): string => `${AISC_360} ${clause}, ASD`;
export const inches = (size: number) => [size, 'size'] as const;

export function roundUp(wall: Wall, kind: keyof typeof STEPS.US, size: number): number {
  const step = STEPS[wall.units][kind];
  return Math.ceil(size / step - 1e-9) * step;
}

/** The thinnest plate that is ordered and that `isEnough`, or the thickest. */
export function thinnest(wall: Wall, isEnough: (thickness: number) => boolean): number {
  let thickness = roundUp(wall, 'plate', LEAST_PLATE);
  while (thickness < MOST.plate && !isEnough(thickness)) thickness += STEPS[wall.units].plate;
  return thickness;
}

export function reportPlate(label: string, size: PlateSize, part: PartReport, what: string): void {
  const sizes = [size.thickness, size.width, size.length].map((each) =>
    part.report.show(each, 'size'),
  );
  part.value(label, sizes.join(' x '), 'none', 'Sized by the checks that follow', () => ({
    symbol: '',
    equation: what,
  }));
}

/** A hole that passes the tendon: an inch over a bar, or 1.5·√n inches for n strands. */
const holeFor = ({ kind, count, diameter }: Tendon): number =>
  kind === 'bar' ? diameter + 1 : Math.max(2, 1.5 * Math.sqrt(count));

/** Along the webs that it bears on: 3 in each side of the widest hole that the gap admits. */
export const plateWidthOf = (wall: Wall): number => roundUp(wall, 'length', wall.headGap + 6);

/** The plate under the head, which spans the gap between two webs or plates `support` thick. */
export function designBearingPlate(
  wall: Wall,
  tendon: Tendon,
  load: number,
  support: number,
  part: PartReport,
): PlateSize & { hole: number } {
  const [gap, steel, width] = [wall.headGap, supportSteel(wall), plateWidthOf(wall)];
  const wanted = holeFor(tendon);
  const hole = Math.min(wanted, gap);
  const span = gap + support;
  const required = plateThickness(load, { span, width, hole }, steel);
  const thickness = wall.plateThickness ?? thinnest(wall, (each) => each >= required);
  const plate = { thickness, width, length: roundUp(wall, 'length', gap + 2 * support + 2), hole };
  reportPlate('bearing plate', plate, part, 't x B x its length across the gap');
  part.check(
    {
      name: 'head gap',
      demand: wanted,
      capacity: gap,
      dimension: 'size',
      source: 'Geometry',
      isFit: true,
    },
    () => ({
      symbol: 'h',
      equation: "the plate's hole, 1 in over a bar or 1.5·√n in for n strands, against the gap",
    }),
  );
  const source = aisc('F11 and J4.2');
  part.check(
    {
      name: 'bearing plate',
      demand: required,
      capacity: thickness,
      dimension: 'size',
      source,
      isFit: wall.plateThickness === undefined,
    },
    () => ({
      symbol: 't',
      equation: 'max(√(4·1.67·P·(s/4 − h/8) / (Fy·(B − h))), P / (0.8·Fy·(B − h)))',
      terms: {
        P: [load, 'force'],
        s: inches(span),
        h: inches(hole),
        B: inches(width),
        Fy: [steel.Fy, 'stress'],
      },
    }),
  );
  return plate;
}

/** A line of fillet weld: lb for each inch of it, and the thinner of the parts that it joins. */
export interface WeldLine {
  force: number;
  thinner: number;
  /** What it joins, and how its force is found. */
  basis: string;
}

/** One size of fillet for the whole connection, from the line that needs most. */
export function designWelds(wall: Wall, lines: readonly WeldLine[], part: PartReport): number {
  const sizeOf = ({ force, thinner }: WeldLine) =>
    Math.max(force / FILLET_STRENGTH, leastFillet(thinner));
  const worst = lines.reduce((most, line) => (sizeOf(line) > sizeOf(most) ? line : most));
  const demand = sizeOf(worst);
  const size = wall.weldSize ?? roundUp(wall, 'weld', Math.min(demand, MOST.weld));
  const source = aisc('J2.4 and Table J2.4');
  part.report.result(`${part.name} weld size`, size, 'size');
  const isFit = wall.weldSize === undefined;
  part.check({ name: 'weld', demand, capacity: size, dimension: 'size', source, isFit }, () => ({
    symbol: 'w',
    equation: `q / (0.707·0.6·FEXX / 2), and at least the least fillet; q is of ${worst.basis}`,
    terms: { q: [12 * worst.force, 'lineLoad'], FEXX: [70_000, 'stress'] },
  }));
  return size;
}

/** A force on the flange of one web. */
export interface Bearing {
  name: 'pile' | 'wale';
  shape: Web & { bf: number };
  steel: Steel;
  /** An I-shape takes a stiffener on each side of its web; a channel, on one. */
  sides: 1 | 2;
  load: number;
  length: number;
  fromEnd: number;
  isSqueezed?: boolean;
}

/**
 * Checks a web, and where it is too weak gives it full-depth stiffeners for the excess (J10.8). They
 * stand as a column with no help from the web.
 */
export function designWeb(
  wall: Wall,
  { name, shape, steel, sides, load, length, fromEnd, isSqueezed }: Bearing,
  part: PartReport,
): { stiffeners?: PlateSize; welds: WeldLine[] } {
  const { d, bf, tf, tw, k } = shape;
  const strengths = [
    webYielding(shape, steel, length, fromEnd),
    webCrippling(shape, steel, length, fromEnd),
    ...(isSqueezed ? [webBuckling(shape, steel, fromEnd)] : []),
  ];
  const web = Math.min(...strengths.map(({ nominal, omega }) => nominal / omega));
  const [width, height] = [(bf - tw) / sides, d - 2 * tf];
  const stress = plateColumnStress(supportSteel(wall), height, sides * width);
  const share = (thickness: number) => sides * Math.max(0, width - CLIP) * thickness * stress;
  const least = Math.max(tf / 2, width / 16);
  const isNeeded = load > web && wall.stiffenerThickness !== 0;
  const thickness = !isNeeded
    ? 0
    : (wall.stiffenerThickness ?? thinnest(wall, (t) => t >= least && web + share(t) >= load));
  const stiffeners = isNeeded ? { thickness, width, length: height } : undefined;
  const label = `${name} stiffeners`;
  if (!stiffeners) part.report.result(`${part.name} ${label}`, 'None');
  else
    reportPlate(
      label,
      stiffeners,
      part,
      `ts x b x h, on ${sides === 2 ? 'each side of the' : 'each'} web`,
    );
  for (const { limit, nominal, omega, equation, formula } of strengths) {
    const capacity = nominal / omega + share(thickness);
    const source = aisc(`Eq. ${equation}`);
    const working = (): Working => ({
      symbol: 'R',
      equation: `R on one web, against ${formula} / ${omega}${stiffeners ? ' + Rs of its stiffeners' : ''}`,
      terms: {
        Fy: [steel.Fy, 'stress'],
        ...{ d: inches(d), tf: inches(tf), tw: inches(tw), k: inches(k), lb: inches(length) },
        ...(stiffeners && { Rs: [share(thickness), 'force'] }),
      },
    });
    part.check(
      { name: `${name} web ${limit}`, demand: load, capacity, dimension: 'force', source },
      working,
    );
  }
  if (!stiffeners) return { welds: [] };
  const stocky = {
    name: label,
    demand: least,
    capacity: thickness,
    dimension: 'size',
    source: aisc('J10.8'),
  } as const;
  if (!passes(stocky))
    part.check(stocky, () => ({
      symbol: 'ts',
      equation: 'max(tf/2, b/16)',
      terms: { tf: inches(tf), b: inches(width) },
    }));
  const force = (load - web) / (2 * sides * (d - 2 * k));
  const basis = `the ${label}: what the web cannot take, over both faces of each`;
  return { stiffeners, welds: [{ force, thinner: Math.min(tw, thickness), basis }] };
}
