import { solvedSteps } from '../support/spring-walls';

/**
 * Result files of D-Sheet Piling 24.1, by Deltares, in github.com/Deltares/GEOLib (MIT licence). Each
 * stage gives the greatest deflection in mm, the greatest moment, and the anchor's load.
 */
const WALLS = [
  {
    name: 'Tutorial-1',
    length: 16,
    EI: 41370,
    layers: [
      [4, 15, 16, 0, 10, 0.48446, 0.70763, 2.33323, 2000],
      [2, 10, 11, 0, 2, 0.49029, 0.65798, 2.03961, 800],
      [7, 15, 16, 0, 10, 0.48446, 0.70763, 2.33323, 2000],
      [100, 17, 19, 0, 0, 0.22456, 0.42642, 6.83958, 10000],
    ],
    stages: [[7, 2, 2, 0]],
    published: [[193.89808, 158.72755]],
  },
  {
    name: 'Tutorial-3a',
    length: 16,
    EI: 41370,
    layers: [
      [4, 15, 16, 0, 10, 0.48446, 0.70763, 2.33323, 2000],
      [2, 10, 11, 0, 2, 0.49029, 0.65798, 2.03961, 800],
      [7, 15, 16, 0, 10, 0.48446, 0.70763, 2.33323, 2000],
      [100, 17, 19, 0, 0, 0.22456, 0.42642, 6.83958, 10000],
    ],
    supports: [['Anchor', 1.5, 0, 3360, 1, 80]],
    stages: [
      [2, 2, 2, 0],
      [2, 2, 2, 0, '1'],
      [7, 2, 7, 0],
    ],
    published: [
      [7.04169, 11.77515],
      [6.62577, 35.28425, 80],
      [109.01797, 345.97525, 147.2205],
    ],
  },
  {
    name: 'Tutorial-5b',
    length: 12,
    EI: 41370,
    layers: [
      [4, 15, 16, 0, 10, 0.48446, 0.70763, 2.33323, 2000],
      [2, 10, 11, 0, 2, 0.49029, 0.65798, 2.03961, 800],
      [7, 15, 16, 0, 10, 0.48446, 0.70763, 2.33323, 2000],
      [100, 17, 19, 0, 0, 0.22456, 0.42642, 6.83958, 10000],
    ],
    stages: [[7, 2, 2, 0]],
    published: [[503.87752, 158.66341]],
  },
  {
    name: 'Tutorial-9',
    length: 10,
    widths: [2.33, 0.53, 0.53],
    EI: 1220227.524,
    layers: [
      [5, 14, 14, 0, 2, 0.43995, 0.65798, 2.5954, 800],
      [1, 14, 14, 0, 5, 0.21998, 0.65798, 5.1908, 3200],
      [100, 17, 20, 0, 0, 0.11175, 0.5, 14.3429, 62500],
    ],
    stages: [[5, 1, 1, 0]],
    EIBelow: [5, 843760],
    published: [[25.83355, 215.35374]],
  },
  {
    name: 'bm4-13g',
    length: 11,
    EI: 60000,
    water: 10,
    layers: [
      [5, 15, 15, 0, 15, 0.27, 0.5, 6.69997, 13000],
      [3, 15, 15, 0, 15, 0.21, 0.42642, 16.17317, 13000],
      [100, 15, 15, 0, 15, 0.18, 0.38434, 29.65257, 13000],
    ],
    stages: [[5, 1, 6, 10]],
    published: [[54.76156, 138.55534]],
  },
];

const QUANTITIES = [
  ['deflection', 'mm', (step) => Math.abs(step.deflection)],
  ['moment', 'kN·m', (step) => step.moment],
  ['anchor load', 'kN', (step) => step.supportLoads[0]],
];

export const CASES = WALLS.flatMap((wall) => {
  let steps;
  return wall.published.flatMap((figures, stage) =>
    figures.map((published, i) => {
      const [name, unit, of] = QUANTITIES[i];
      return {
        source: `Deltares, D-Sheet Piling 24.1, ${wall.name}`,
        quantity: `Stage ${stage + 1} ${name}`,
        unit,
        published: Number(published.toPrecision(5)),
        tolerance: 0.01,
        ours: () => of((steps ??= solvedSteps(wall))[stage]),
        note:
          wall.EIBelow &&
          'Its pile is less stiff below the cut, which only the solver takes, not DESIGN.',
      };
    }),
  );
});
