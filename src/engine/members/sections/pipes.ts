import { requireWithin, show } from '../../model/bounds';
import { type Section, WEIGHT_PER_AREA } from './section';

/** Design over nominal wall thickness, for the mill's tolerance (AISC 360-22 B4.2). */
const DESIGN_WALL = 0.93;

/** A pipe by its outside diameter and nominal wall, in inches. Its weight is the nominal one. */
export function pipeSection(diameter: number, wall: number, name?: string): Section {
  name ??= `Pipe${show(diameter)}X${show(wall)}`;
  requireWithin(`The diameter of ${name}, in inches,`, diameter, { min: 1, max: 144 });
  requireWithin(`The wall of ${name}, in inches,`, wall, { min: 0.05, below: diameter / 2 });
  const t = DESIGN_WALL * wall;
  const bore = diameter - 2 * t;
  const A = Math.PI * t * (diameter - t);
  const I = (Math.PI * (diameter ** 4 - bore ** 4)) / 64;
  const r = Math.sqrt(I / A);
  return {
    name,
    family: 'Pipe',
    weight: WEIGHT_PER_AREA * Math.PI * wall * (diameter - wall),
    A,
    d: diameter,
    bf: diameter,
    tf: t,
    tw: t,
    k: t,
    Ix: I,
    Sx: (2 * I) / diameter,
    Zx: (diameter ** 3 - bore ** 3) / 6,
    rx: r,
    Iy: I,
    ry: r,
    J: 2 * I,
    rts: r,
    ho: diameter - t,
  };
}

/** Nominal size, outside diameter, standard wall and extra-strong wall (ASME B36.10). */
const SCHEDULES = [
  [4, 4.5, 0.237, 0.337],
  [5, 5.563, 0.258, 0.375],
  [6, 6.625, 0.28, 0.432],
  [8, 8.625, 0.322, 0.5],
  [10, 10.75, 0.365, 0.5],
  [12, 12.75, 0.375, 0.5],
  ...[14, 16, 18, 20, 24, 26, 30, 36].map((size) => [size, size, 0.375, 0.5] as const),
] as const;

const HEAVY_DIAMETERS = [16, 18, 20, 24, 30, 36];
const HEAVY_WALLS = [0.625, 0.75, 1];

export const PIPES: readonly Section[] = [
  ...SCHEDULES.flatMap(([size, diameter, standard, extraStrong]) => [
    pipeSection(diameter, standard, `Pipe${size}STD`),
    pipeSection(diameter, extraStrong, `Pipe${size}XS`),
  ]),
  ...HEAVY_DIAMETERS.flatMap((diameter) => HEAVY_WALLS.map((wall) => pipeSection(diameter, wall))),
];
