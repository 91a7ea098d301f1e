/** The results of a p-y design, each with its step. */
import { hasLagging } from '../../members/lagging';
import { yieldStressOf } from '../../members/steel/pile';
import { PASSIVE_FACTOR, TOE_ALLOWANCE } from '../../methods/ohio/moment-equilibrium';
import { coverFor, EARTH_FACTOR, LIVE_FACTOR, ohioSource } from '../../methods/ohio/rules';
import { givenDiameter, isNearPavement, type Site } from '../../methods/ohio/site';
import { isRock } from '../../methods/py/layers';
import { passes, type Report, type Step } from '../../model/report';
import type { Dimension } from '../../model/units';
import { intensityAt } from '../../statics/diagram';
import { bestLength, isEasedByLength } from './lengths';
import type { Trial } from './trial';

const RESTATEMENTS = new Set([
  'Pile width',
  'Max deflection',
  'Max deflection depth',
  'Yield stress',
]);

/** Adds results that come from one clause of the procedure. */
function adder(report: Report, clause: string) {
  const source = ohioSource(clause);
  return (
    name: string,
    value: number | string,
    dimension: Dimension,
    symbol: string,
    equation: string,
    terms?: Step['terms'],
  ) => {
    const found = { value, dimension: typeof value === 'number' ? dimension : 'none' };
    report.result(name, value, found.dimension);
    const isRestatement = RESTATEMENTS.has(name);
    report.explain(() => ({ name, symbol, equation, terms, ...found, source, isRestatement }));
  };
}

const feet = (value: number) => [value, 'length'] as const;

export const FORCE_BASIS = 'Strength I: moments and shears are factored unless named Service';
export const DEFLECTION_BASIS = 'Service I (unfactored); the steel alone on p-y springs';

/** @param stable The shortest embedment that stands under Strength I. */
export function describeSize(site: Site, trial: Trial, stable: number, report: Report): void {
  const { wall } = site;
  const { section, hole, embedment } = trial;
  const add = adder(report, 'B.8 and C.3');
  const length = wall.height + embedment;

  const free = { ...site, wall: { ...wall, embedment: undefined } };
  const required = wall.embedment ? (bestLength(free, section, hole) ?? trial) : trial;
  const searched = `the shortest that meets the checks, in steps of ${report.show(site.lengthStep, 'length')}`;
  add(
    'Theoretical embedment',
    stable,
    'length',
    'D0',
    'the shortest that is stable under Strength I',
  );
  const isEnough = required.checks.filter(isEasedByLength).every(passes);
  const found = isEnough ? searched : 'where more length stops helping the checks that fail';
  add('Design embedment', embedment, 'length', 'D', wall.embedment ? 'as given' : found);
  add(
    'Required embedment',
    isEnough ? required.embedment : 'none is enough',
    'length',
    'Dreq',
    searched,
  );
  add('Pile length', length, 'length', 'L', 'H + D', { H: feet(wall.height), D: feet(embedment) });
  add('Pile weight', section.weight * length, 'mass', 'W', 'w·L', {
    w: [section.weight, 'massPerLength'],
    L: feet(length),
  });
  const chosen = givenDiameter(wall) ? 'as given' : 'the smallest that passes with this section';
  add('Shaft diameter', hole.diameter, 'size', 'b', chosen);
  add('Pile width', hole.diameter / 12, 'length', 'b', 'the shaft diameter');
  adder(report, 'B.2')(
    'p-multiplier',
    hole.multiplier,
    'none',
    'pm',
    wall.pMultiplier ? 'as given' : 'min(1, 0.64·(S/b)^0.34)',
    { S: feet(wall.spacing), b: feet(hole.diameter / 12) },
  );
}

export function describeLoads(site: Site, report: Report): void {
  const { wall, serviceLoad, strengthLoad } = site;
  const add = adder(report, 'B.7');
  const states = [
    ['Service', serviceLoad, 'S·(EH + water + LS)'],
    ['Strength', strengthLoad, `S·(${EARTH_FACTOR}·(EH + water) + ${LIVE_FACTOR}·LS)`],
  ] as const;
  for (const [state, load, equation] of states) {
    for (const [place, depth, side] of [
      ['head', 0, 'below'],
      ['grade', wall.height, 'above'],
    ] as const) {
      const { soil, water, surcharge } = site.ground.retained;
      add(`${state} load at ${place}`, intensityAt(load, depth, side), 'lineLoad', 'w', equation, {
        S: feet(wall.spacing),
        EH: [intensityAt(soil, depth, side), 'pressure'],
        water: [intensityAt(water, depth, side), 'pressure'],
        LS: [intensityAt(surcharge, depth, side), 'pressure'],
      });
    }
  }
}

export function describeResponse(site: Site, trial: Trial, report: Report): void {
  const { wall } = site;
  const { service, strength, section, hole } = trial;
  const add = adder(report, 'B.7 and B.8');
  const [moment, shear] = [strength.peakMoment(), strength.peakShear()];
  const { beam, length } = strength;
  const factored = (what: string) => `${what}, Strength I (factored)`;
  report.result('Force basis', FORCE_BASIS);
  add(
    'Max moment',
    Math.abs(moment.value),
    'moment',
    'Mu',
    factored('the largest |∬(w − p) dz dz|'),
  );
  add('Max moment depth', moment.depth, 'length', 'z', 'its depth below the top of the wall');
  add('Max shear', Math.abs(shear.value), 'force', 'Vu', factored('the largest |∫(w − p) dz|'));
  add('Max shear depth', shear.depth, 'length', 'z', 'its depth below the top of the wall');
  const atGrade = Math.abs(beam.momentAt(wall.height));
  add('Moment at excavation', atGrade, 'moment', 'Mu', factored('the moment of w about the grade'));
  add(
    'Service max moment',
    Math.abs(service.peakMoment().value),
    'moment',
    'M',
    'the largest |∬(w − p) dz dz|, Service I',
  );
  add(
    'Service max shear',
    Math.abs(service.peakShear().value),
    'force',
    'V',
    'the largest |∫(w − p) dz|, Service I',
  );

  const head = Math.abs(service.headDeflection);
  const equation = 'y at the head, from E·Ix·y⁗ = w − pm·p(y, z), Service I';
  const terms = { E: [wall.steelModulus, 'stress'], Ix: [section.Ix, 'inertia'] } as const;
  add('Head deflection', head, 'size', 'δ', equation, terms);
  add('Max deflection', head, 'size', 'δ', 'the head deflection');
  add('Max deflection depth', 0, 'length', 'z', 'the depth of the head');
  report.result('Deflection basis', DEFLECTION_BASIS);
  add(
    'Grade deflection',
    service.deflectionAt(wall.height),
    'size',
    'yg',
    'y at the grade, Service I',
  );
  const twoInches = report.show(2, 'size');
  const rule = isNearPavement(wall) ? `min(0.01·H, ${twoInches}), near pavement` : '0.01·H';
  add(
    'Allowable deflection',
    site.deflectionLimit,
    'size',
    'δa',
    wall.deflectionLimit ? 'as given' : rule,
    { H: feet(wall.height) },
  );
  add('Force residual', beam.shearAt(length), 'force', 'ΣF', factored('∫(w − p) dz, head to tip'));
  add(
    'Moment residual',
    beam.momentAt(length),
    'moment',
    'ΣM',
    factored('the moment of w − p about the tip'),
  );

  const overturning = adder(report, 'B.9');
  const factor = strength.collapseFactor();
  report.result('Overturning basis', wall.overturning);
  overturning(
    'Strength head deflection',
    Math.abs(strength.headDeflection),
    'size',
    'δu',
    factored('y at the head'),
  );
  overturning(
    'Collapse load factor',
    Number.isFinite(factor) ? factor : 'no load',
    'none',
    'λ',
    'the least ∫pm·pu·|z − zp| dz / Mu(zp) over all pivots zp; by trial where the soil softens',
  );
  overturning(
    'Moment equilibrium embedment',
    hole.equilibrium ?? 'none is enough',
    'length',
    'Dm',
    `${TOE_ALLOWANCE} times the depth at which factored moments about the toe balance, with active pressure on b and ${PASSIVE_FACTOR}·passive on min(3b, S)`,
    { b: feet(hole.diameter / 12), S: feet(wall.spacing) },
  );
}

/** Inches. From this diameter a shaft is mass concrete (Ohio DOT, B.6). */
const MASS_CONCRETE = 84;

/** Pay quantities for one pile and one bay, and the values that the plan notes leave blank. */
export function describePlans(
  { wall, pyGround }: Site,
  trial: Trial,
  thickness: number | undefined,
  report: Report,
): void {
  const { section, hole, embedment } = trial;
  const add = adder(report, 'D');
  const [H, D] = [feet(wall.height), feet(embedment)];
  const rock = pyGround.layers.find((layer) => isRock(layer.model))?.top;
  const inSoil = Math.min(rock ?? Infinity, embedment);
  const length = wall.height + embedment;
  add(
    'Yield stress',
    yieldStressOf(wall),
    'stress',
    'Fy',
    wall.yieldStress ? 'as given' : 'Grade 50',
  );
  add(
    'Bedrock depth',
    rock === undefined ? 'none' : wall.height + rock,
    'length',
    'zr',
    'the depth from the top of the wall to the first rock below the grade',
  );
  add(
    'Shaft above bedrock',
    wall.height + inSoil,
    'length',
    'La',
    'min(zr, H + D), drilled from the top of the wall',
    { H, D },
  );
  add('Shaft into bedrock', embedment - inSoil, 'length', 'Lr', 'H + D − La', { H, D });
  add('Lagging area', wall.height * wall.spacing, 'area', 'A', 'H·S', { H, S: feet(wall.spacing) });
  const volume = (Math.PI / 4) * (hole.diameter / 12) ** 2 * embedment;
  add('Shaft concrete', volume, 'volume', 'V', 'π·b²·D/4', { b: feet(hole.diameter / 12), D });

  const show = report.show.bind(report);
  const diameter = show(hole.diameter, 'size');
  const socket = embedment > inSoil ? `, ${show(embedment - inSoil, 'length')} into bedrock` : '';
  const isPrecast = wall.lagging === 'Precast';

  const lagging = thickness ? `, ${show(thickness, 'size')} thick` : '';
  const notes = {
    piles: `Item 507: ${section.name}, Fy ${show(yieldStressOf(wall), 'stress')}, ${show(length, 'length')} long, at ${show(wall.spacing, 'length')} centres`,
    shafts: `Item 524: ${diameter} diameter, ${show(wall.height + inSoil, 'length')} above bedrock${socket}`,
    concrete: `Class ${hole.diameter >= MASS_CONCRETE ? 'QC 4' : 'QC 5 or QC 1'} up to the design grade, with at least ${show(coverFor(hole.diameter), 'size')} of cover`,
    bedrock:
      embedment > inSoil
        ? `Assumed no deeper than ${show(wall.height + inSoil, 'length')} below the top of the wall`
        : 'The design does not rely on bedrock',
    lagging: `${wall.lagging}${lagging}; each end laps the flange by at least ${isPrecast ? `${show(1, 'size')} more than the cover to its bars` : show(2, 'size')}`,
  };
  for (const [subject, note] of Object.entries(notes)) {
    if (subject !== 'lagging' || hasLagging(wall)) report.result(`Plan note ${subject}`, note);
  }
}
