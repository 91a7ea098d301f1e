/** What a design reports about its ground and loads, whatever the method. */
import { describeGroundLines } from './describe-ground-lines';
import { endlessSlope } from '../soil/ground-line';
import { designPressures } from '../methods/apparent/ground-envelope';
import { hasTypedLoad } from '../methods/apparent/reported-envelope';
import { traitsOf } from '../model/methods';
import type { Report, Step } from '../model/report';
import type { Wall } from '../model/wall';
import { type ActiveSlice, LEAST_CLAY_KA } from '../soil/active-pressure';
import { criticalHeight } from '../soil/arching';
import type { Ground } from '../soil/ground';
import { frontWaterLevel, stressAt } from '../soil/strata';
import { MINIMUM_SURCHARGE } from '../soil/surcharges';
import { clip, flatten, intensityAt, intensityOf, resultant } from '../statics/diagram';
import { warnAboutGround } from './ground-cautions';

/** Caltrans asks for its minimum surcharge down to at least this depth, in feet. */
const MINIMUM_SURCHARGE_DEPTH = 10;
const ACTIVE_EQUATIONS = {
  Typed: 'as typed, or the fluid pressure over γ',
  Rankine: 'cos²β·(cos β − r) / (cos β + r), r = √(cos²β − cos²φ)',
  Coulomb: 'cos²φ / [1 + √(sin(φ + δ)·sin(φ − β) / (cos δ·cos β))]²',
  'At rest': '(1 − sin φ)·OCR^sin φ, raised for a slope',
};
const PASSIVE_EQUATIONS = {
  Typed: 'as typed, or the fluid pressure over γ',
  Rankine: 'cos²β·(cos β + r) / (cos β − r), r = √(cos²β − cos²φ)',
  Coulomb: 'cos²φ / [1 − √(sin(φ + δ)·sin(φ − β) / (cos δ·cos β))]²',
  'Log-spiral': 'Kp(φ, δ, β)·cos δ, on a curved failure surface',
};

/** The first slice of each layer. */
function byLayer<T extends ActiveSlice>(soils: readonly T[]): T[] {
  return soils.filter((soil, i) => soil.slice.strength !== soils[i - 1]?.slice.strength);
}

function describeCoefficients(wall: Wall, ground: Ground, tip: number, report: Report): void {
  const embedded = ground.embedded.filter((soil) => soil.slice.top < tip);
  const describe = (soil: ActiveSlice, symbol: 'Ka' | 'Kp', value: number) => {
    const { index, phi, delta, isClay, activeTheory, passiveTheory } = soil.slice.strength;
    if (!soil.slice.strength.isWeighed) return;
    const name = `Layer ${index + 1} ${symbol}`;
    const isAlternate = symbol === 'Ka' && isClay && soil.ignoresCohesion;
    const theory = symbol === 'Ka' ? activeTheory : passiveTheory;
    report.result(name, value);
    report.result(`${name} theory`, theory);
    report.explain(() => ({
      name,
      symbol,
      equation:
        (symbol === 'Ka' ? ACTIVE_EQUATIONS[activeTheory] : PASSIVE_EQUATIONS[passiveTheory]) +
        (symbol === 'Kp' && wall.kh > 0 ? ', times KPE/KP' : ''),
      terms:
        theory === 'Typed'
          ? undefined
          : {
              φ: [isAlternate ? wall.alternatePhi : phi, 'angle'],
              δ: [theory === 'Coulomb' || theory === 'Log-spiral' ? delta : 0, 'angle'],
              β: [symbol === 'Ka' ? endlessSlope(wall) : wall.frontSlope, 'angle'],
            },
      value,
      dimension: 'none',
      source: theory === 'Typed' ? 'Soils report' : `${theory}, horizontal component`,
    }));
  };
  for (const soil of byLayer([...ground.retainedSlices, ...embedded]))
    describe(soil, 'Ka', soil.ka);
  for (const soil of byLayer(embedded)) {
    describe(soil, 'Kp', soil.kp);
    const { passiveTheory, delta, phi, index, isClay } = soil.slice.strength;
    if (passiveTheory === 'Coulomb' && delta > phi / 3) {
      report.warn(
        `Coulomb overstates Kp as wall friction grows, and layer ${index + 1} has δ above φ/3. Use Log-spiral.`,
      );
    }
    if (passiveTheory === 'Rankine' && wall.frontSlope > 0) {
      report.warn(
        "Rankine's Kp on a Front slope counts on wall friction equal to the slope. Log-spiral does not.",
      );
    }
    if (passiveTheory === 'Typed' && wall.frontSlope > 0) {
      report.warn(
        `The Kp typed for layer ${index + 1} is not reduced for the Front slope. Check that it allows for it.`,
      );
    }
    if (isClay && wall.kh > 0)
      report.warn(`The clay of layer ${index + 1} keeps its static pressures in the earthquake.`);
  }
  const typed = [...ground.retainedSlices, ...embedded].find(
    (soil) => soil.slice.strength.activeTheory === 'Typed',
  );
  if (typed && endlessSlope(wall) > 0) {
    report.warn(
      `The Ka typed for layer ${typed.slice.strength.index + 1} is not raised for the Back slope. Check that it allows for it.`,
    );
  }
}

function pressureSteps(ground: Ground, report: Report): Step[] {
  const { retained } = ground;
  const raised = `${ground.slope ? ' + Δp of the slope' : ''}, raised as Clay pressure and Minimum Ka ask`;
  const soil = ground.retainedSlices.flatMap(({ slice, ka, pressure, ignoresCohesion }) =>
    [slice.top, slice.bottom]
      .filter((depth) => depth > 0)
      .map((depth): Step => {
        const cohesion = ignoresCohesion ? 0 : slice.strength.activeCohesion;
        const stress = stressAt(slice, 'behind', depth);
        const value = intensityAt(pressure(0), depth, depth === slice.top ? 'below' : 'above');
        const name = `Layer ${slice.strength.index + 1} active pressure at ${report.show(depth, 'length')}`;
        const step = { name, symbol: 'pa', value, dimension: 'pressure' } as const;
        if (!slice.strength.isWeighed) {
          const terms = {
            Ga: [ka * slice.behind.weight, 'unitWeight'],
            z: [depth, 'length'],
          } as const;
          return { ...step, equation: 'ΣGa·Δz', terms, source: 'Soils report' };
        }
        const isPlain = Math.abs(value - (ka * stress - 2 * cohesion * Math.sqrt(ka))) < 1e-6;
        return {
          ...step,
          equation: `Ka·σv′ − 2c·√Ka${isPlain ? '' : raised}`,
          terms: { Ka: [ka, 'none'], 'σv′': [stress, 'pressure'], c: [cohesion, 'pressure'] },
          source: 'Rankine and Bell',
        };
      }),
  );
  const thrusts = (['soil', 'surcharge', 'water', 'seismic'] as const)
    .filter((part) => retained[part].length > 0)
    .map((part): Step => ({
      name: THRUST_LABELS[part],
      symbol: 'P',
      equation: 'the area of its pressure diagram above the excavation',
      terms: {
        'p at the top': [intensityAt(retained[part], 0, 'below'), 'pressure'],
        'p at H': [intensityAt(retained[part], retained.height, 'above'), 'pressure'],
        H: [retained.height, 'length'],
      },
      value: resultant(retained[part]),
      dimension: 'lineLoad',
      source: 'Statics',
    }));
  return [...soil, ...thrusts];
}

const THRUST_LABELS = {
  soil: 'Soil thrust',
  surcharge: 'Surcharge thrust',
  water: 'Water thrust',
  seismic: 'Seismic thrust',
} as const;

function describeClay(wall: Wall, ground: Ground, report: Report): void {
  const { retainedSlices } = ground;
  const { slice } = ground.embedded[0] ?? {};
  if (slice?.strength.isClay) {
    const { cohesion } = slice.strength;
    const unitWeight = slice.behind.stress / wall.height;
    const value = criticalHeight(cohesion, unitWeight);
    report.result('Critical height', value, 'length');
    report.explain(() => ({
      name: 'Critical height',
      symbol: 'Hc',
      equation: '4c / γ',
      terms: { c: [cohesion, 'pressure'], γ: [unitWeight, 'unitWeight'] },
      value,
      dimension: 'length',
      source: 'Caltrans Trenching and Shoring Manual, chapter 10, Figure 10-18',
    }));
  }
  if (!retainedSlices.some((soil) => soil.slice.strength.activeCohesion > 0)) return;
  const isSwitched = (wall.clayPressure ? retainedSlices : retainedSlices.slice(-1)).some(
    ({ slice, ignoresCohesion }) =>
      ignoresCohesion &&
      (wall.clayPressure ? slice.strength.activeCohesion > 0 : slice.strength.isClay),
  );
  if (isSwitched && wall.clayPressure !== 'Alternate' && !traitsOf(wall).hasEnvelope) {
    report.advise(
      'Cohesion would cancel all the soil pressure at the excavation, so the alternate method is used: no ' +
        `cohesion above the excavation, and φ = ${wall.alternatePhi}° in a φ = 0 clay that this does not lighten.`,
    );
  }
  if (!wall.clayPressure || isSwitched) return;
  const overburden = retainedSlices.reduce(
    (sum, { slice: s }) => sum + stressAt(s, 'behind', (s.top + s.bottom) / 2) * (s.bottom - s.top),
    0,
  );
  const ratio = resultant(designPressures(wall, ground).soil) / overburden;
  const isTyped = traitsOf(wall).hasEnvelope && hasTypedLoad(wall);
  if (!isTyped && ratio < LEAST_CLAY_KA * (1 - 1e-9)) {
    report.warn(
      `Cohesion cuts the soil load to ${ratio.toFixed(2)} of the overburden. Cracking, rain or time can undo that; consider a Minimum Ka of ${LEAST_CLAY_KA}.`,
    );
  }
}

function warnAboutLoads(wall: Wall, ground: Ground, tip: number, report: Report): void {
  ground.surcharge.warnings.forEach((warning) => report.warn(warning));
  const depth = Math.min(wall.height, MINIMUM_SURCHARGE_DEPTH);
  const pieces = flatten(clip(ground.retained.surcharge, 0, depth), [0, depth]);
  const isLight = (pressure: number) => pressure < 0.99 * MINIMUM_SURCHARGE;
  if (
    pieces.some(
      (p) => p.bottom - p.top > 1e-6 && (isLight(p.start) || isLight(intensityOf(p, p.bottom))),
    )
  ) {
    report.warn(
      `The lateral surcharge is less than the Caltrans minimum of ${report.show(MINIMUM_SURCHARGE, 'pressure')} ` +
        `in the top ${report.show(depth, 'length')}. A load of Type Minimum tops it up.`,
    );
  }
  const inFront = frontWaterLevel(wall, wall.height);
  if (inFront < wall.height * (1 - 1e-9)) {
    report.warn(
      'Water stands in the excavation and is counted as resistance. If it is pumped down, type "excavation" for Water in front.',
    );
  }
  if (wall.waterBehind < tip && inFront === Infinity) {
    report.warn(
      'There is water behind the wall but none in front, so the passive soil is taken as dry. If it is not, give Water in front a depth, or "excavation".',
    );
  }
  if (inFront < tip && inFront < wall.waterBehind * (1 - 1e-9)) {
    report.warn(
      'The water in front is higher than that behind, and the difference helps hold the wall. Check Water behind.',
    );
  }
  if (wall.railroadReduction === 'No' && wall.loads.some((load) => load.type === 'Railroad')) {
    report.warn(
      'Beside a railroad, AREA takes 15% off laboratory values of φ and c. Set Railroad reduction if yours do not allow for it.',
    );
  }
}

export function describeGround(wall: Wall, ground: Ground, tip: number, report: Report): void {
  describeCoefficients(wall, ground, tip, report);
  for (const part of ['soil', 'surcharge', 'water', 'seismic'] as const) {
    report.result(THRUST_LABELS[part], resultant(ground.retained[part]), 'lineLoad');
  }
  report.explain(() => pressureSteps(ground, report));
  describeGroundLines(wall, ground, tip, report);
  describeClay(wall, ground, report);
  warnAboutLoads(wall, ground, tip, report);
  warnAboutGround(wall, ground, tip, report);
}
