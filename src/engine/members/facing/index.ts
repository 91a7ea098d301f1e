/**
 * A cast-in-place facing on studs welded to the front flange. It carries the whole pressure, with no
 * arching and no help from the lagging (Ohio DOT, section A). Inches and psi, per foot of height.
 */
import { InputError } from '../../model/errors';
import { CONCRETE_WEIGHT, facingWeightOf } from '../../model/inputs/permanent';
import { PartReport, type Working } from '../../model/part-report';
import { type Check, passes, ratioOf, type Report } from '../../model/report';
import type { Wall } from '../../model/wall';
import type { Retained } from '../../soil/retained';
import { bandsOf, governing } from '../lagging/ground';
import {
  flexuralStrength,
  minimumSteel,
  shearStrength,
  widestSpacing,
} from '../lagging/panel-strength';
import { BARS } from '../lagging/panels';
import { gaugeOf, studInteraction, studOf, studRow, STUDS_PER_ROW } from './studs';
import type { Section } from '../sections';

/** The facing that is built. Inches. */
export interface FacingResult {
  thickness: number;
  /** Horizontal, in each face. */
  bar: string;
  barSpacing: number;
  cover: number;
  studs: { diameter: number; length: number; perRow: number; gauge: number; spacing: number };
}

const ACI = 'ACI 318-19';
/** ACI's factor on earth and water, and Ohio's on a live load: the greater of the two codes' for each. */
const [EARTH_FACTOR, SURCHARGE_FACTOR] = [1.6, 1.75];
const WEIGHT_FACTOR = 1.25;
const BAR_YIELD = 60_000;
/** Of the middle pile of two bays, over p·S. It is the most that any number of equal bays gives. */
const CONTINUITY = 1.25;

/** Widest first. */
const SPACINGS = {
  US: { bars: [12, 10, 9, 8, 7, 6, 5, 4], studs: [24, 18, 15, 12, 9, 6] },
  SI: {
    bars: [300, 250, 200, 175, 150, 125, 100].map((mm) => mm / 25.4),
    studs: [600, 450, 375, 300, 225, 150].map((mm) => mm / 25.4),
  },
};

type Worked = Check & Working;
const size = (inches: number) => [inches, 'size'] as const;

function slabChecks(wall: Wall, pressure: number, spacing: number): Worked[] {
  const { facingThickness: thickness, facingCover: cover, facingFc } = wall;
  const bar = BARS[wall.facingBar];
  const materials = { panelFc: facingFc, panelFy: BAR_YIELD };
  const [steel, depth] = [(12 * bar.area) / spacing, thickness - cover - bar.diameter / 2];
  const terms = {
    pu: [pressure, 'pressure'],
    S: [wall.spacing, 'length'],
    Ab: [bar.area, 'sectionArea'],
    s: size(spacing),
    d: size(depth),
    'f′c': [facingFc, 'stress'],
  } as const;
  const percent = (area: number) => (100 * area) / (12 * thickness);
  return [
    {
      name: 'bending',
      demand: (pressure * wall.spacing ** 2) / 8,
      capacity: flexuralStrength(steel, depth, materials),
      dimension: 'momentPerLength',
      source: `${ACI} 22.3`,
      symbol: 'Mu',
      equation: 'pu·S²/8, against 0.9·(Ab/s)·fy·(d − a/2)',
      terms: { ...terms, fy: [BAR_YIELD, 'stress'] },
    },
    {
      name: 'shear',
      demand: (CONTINUITY * pressure * wall.spacing) / 2,
      capacity: shearStrength(steel, depth, materials),
      dimension: 'lineLoad',
      source: `${ACI} Table 22.5.5.1(c)`,
      symbol: 'Vu',
      equation: '0.625·pu·S, against 0.75·8·λs·ρ^⅓·√f′c·d (psi)',
      terms,
    },
    {
      name: 'minimum steel',
      demand: percent(minimumSteel(thickness, materials)),
      capacity: percent(steel),
      dimension: 'percent',
      source: `${ACI} 7.6.1.1`,
      symbol: 'ρmin',
      equation: 'against Ab/(s·t)',
      terms: { Ab: terms.Ab, s: terms.s, t: size(thickness) },
      isFit: true,
    },
    {
      name: 'crack control',
      demand: spacing,
      capacity: widestSpacing(thickness, cover, materials),
      dimension: 'size',
      source: `${ACI} 7.7.2, Table 24.3.2`,
      symbol: 's',
      equation: 's, against the limit for t, cc and fs = ⅔·fy',
      terms: { t: size(thickness), cc: size(cover) },
      isFit: true,
    },
  ];
}

function studChecks(wall: Wall, pressure: number, pitch: number): Worked[] {
  const stud = studOf(wall.studDiameter, wall.studLength);
  const row = studRow(stud, pitch, wall.facingFc);
  const area = (wall.spacing * pitch) / 12;
  const tension = CONTINUITY * pressure * area;
  const pulled: Worked = {
    name: 'stud tension',
    demand: tension,
    capacity: row.tension,
    dimension: 'force',
    source: `${ACI} 17.6`,
    symbol: 'Nu',
    equation:
      '1.25·pu·S·sv on a row of two, against the least of 1.5·As·futa, 0.7·ψ·24·√f′c·hef^1.5 (psi, in) and 1.4·8·Abrg·f′c',
    terms: {
      pu: [pressure, 'pressure'],
      S: [wall.spacing, 'length'],
      sv: size(pitch),
      hef: size(stud.embedment),
      ψ: [row.group, 'none'],
      'f′c': [wall.facingFc, 'stress'],
    },
  };
  if (wall.facing !== 'On piles') return [pulled];
  const shear = WEIGHT_FACTOR * CONTINUITY * CONCRETE_WEIGHT * (wall.facingThickness / 12) * area;
  return [
    pulled,
    {
      name: 'stud interaction',
      demand: studInteraction(tension / row.tension, shear / row.shear),
      capacity: 1,
      dimension: 'none',
      source: `${ACI} 17.7 and 17.8`,
      symbol: '',
      equation:
        'the greatest of Nu/φNn, Vu/φVn and their sum over 1.2, with Vu the factored weight',
      terms: {
        Nu: [tension, 'force'],
        φNn: [row.tension, 'force'],
        Vu: [shear, 'force'],
        φVn: [row.shear, 'force'],
      },
    },
  ];
}

/** The spacing that is typed; else the widest that passes, or the one that comes nearest. */
function chooseSpacing(
  typed: number | undefined,
  spacings: number[],
  checksAt: (spacing: number) => Worked[],
) {
  const trials = (typed === undefined ? spacings : [typed]).map((spacing) => ({
    spacing,
    checks: checksAt(spacing),
  }));
  const worst = ({ checks }: (typeof trials)[number]) => Math.max(...checks.map(ratioOf));
  return (
    trials.find(({ checks }) => checks.every(passes)) ??
    trials.reduce((best, trial) => (worst(trial) < worst(best) ? trial : best))
  );
}

function requireRoom(wall: Wall, pile: Section, report: Report): void {
  const { facingThickness: thickness, facingCover: cover, studLength, studSpacing } = wall;
  const refuse = (label: string, value: number, limit: string) =>
    new InputError(`${label} is ${report.show(value, 'size')}; it must be ${limit}.`, {
      table: 'inputs',
      label,
    });
  const least = 2 * (cover + BARS[wall.facingBar].diameter) + 1;
  if (thickness < least - 1e-9)
    throw refuse(
      'Facing thickness',
      thickness,
      `at least ${report.show(least, 'size')}, for bars and their cover in each face`,
    );
  if (studLength > thickness - cover + 1e-9)
    throw refuse(
      'Stud length',
      studLength,
      `at most ${report.show(thickness - cover, 'size')}, the Facing thickness less its cover`,
    );
  const gauge = gaugeOf(wall.studDiameter);
  if (studSpacing !== undefined && studSpacing < gauge)
    throw refuse(
      'Stud spacing',
      studSpacing,
      `at least ${report.show(gauge, 'size')}, four diameters`,
    );
  if (pile.family === 'Pipe' || pile.bf < gauge + 2 * wall.studDiameter)
    report.warn(
      `${pile.name} has no flange that is wide enough for a pair of studs. Detail them separately.`,
    );
}

/** @param cases The pressures of each load case, unfactored. */
export function designFacing(
  wall: Wall,
  cases: readonly Retained[],
  pile: Section,
  report: Report,
): FacingResult {
  requireRoom(wall, pile, report);
  const part = new PartReport(report, 'Facing');
  const {
    facingThickness: thickness,
    facingBar: bar,
    studDiameter: diameter,
    studLength: length,
  } = wall;
  const { pressure: service, at } = governing(cases.flatMap(bandsOf), () => ({
    soil: 1,
    surcharge: SURCHARGE_FACTOR / EARTH_FACTOR,
  }));
  const pressure = EARTH_FACTOR * service;
  part.value(
    'factored pressure',
    pressure,
    'pressure',
    `${ACI} 5.3.8; Ohio DOT soldier pile guidance, A and C.2`,
    () => ({
      symbol: 'pu',
      equation: '1.6·(ps + pw) + 1.75·pq, at the depth z where it is greatest',
      terms: {
        ps: [at.soil, 'pressure'],
        pw: [at.unreduced, 'pressure'],
        pq: [at.surcharge, 'pressure'],
        z: [at.depth, 'length'],
      },
    }),
  );
  const spacings = SPACINGS[wall.units];
  const slab = chooseSpacing(wall.facingBarSpacing, spacings.bars, (each) =>
    slabChecks(wall, pressure, each),
  );
  const studs = chooseSpacing(wall.studSpacing, spacings.studs, (each) =>
    studChecks(wall, pressure, each),
  );
  const show = (inches: number) => report.show(inches, 'size');
  report.result('Facing bars', `${bar} at ${show(slab.spacing)}, each face`);
  report.result(
    'Facing studs',
    `Pairs of ${show(diameter)} x ${show(length)} at ${show(studs.spacing)}`,
  );
  report.result('Facing bar spacing', slab.spacing, 'size');
  report.result('Stud spacing', studs.spacing, 'size');
  if (wall.facing === 'On piles') {
    part.value('weight', facingWeightOf(wall), 'force', 'Statics', () => ({
      symbol: 'Wf',
      equation: 'γc·t·S·H, which is added to the Dead load of a pile',
      terms: {
        γc: [CONCRETE_WEIGHT, 'unitWeight'],
        t: size(thickness),
        S: [wall.spacing, 'length'],
        H: [wall.height, 'length'],
      },
    }));
  }
  for (const { symbol, equation, terms, ...check } of [...slab.checks, ...studs.checks])
    part.check(check, () => ({ symbol, equation, terms }));
  return {
    thickness,
    bar,
    barSpacing: slab.spacing,
    cover: wall.facingCover,
    studs: {
      diameter,
      length,
      perRow: STUDS_PER_ROW,
      gauge: gaugeOf(diameter),
      spacing: studs.spacing,
    },
  };
}
