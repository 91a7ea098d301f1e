import type { PileDemand } from '../../model/pile';
import { passes, ratioOf, type Report, type Step } from '../../model/report';
import { PROPERTY_DIMENSIONS, type Section } from '../sections';
import { lookUpSection } from '../sections/catalogue';
import { reportContinuous } from './continuous-wall';
import { lengthsOf, pileChecks } from './pile-checks';
import {
  allowableStressOf,
  isLrfd,
  loadFactorOf,
  overstressOf,
  phiOf,
  pileCodeOf,
  type PileWall,
  steelOf,
  usesAisc360,
  yieldStressOf,
} from './pile-inputs';
import { compactnessOf, PileWorking } from './pile-steps';
import * as aisc from './aisc360';
import { describeCorrosion } from './corrosion';

const REPORTED_PROPERTIES = [
  ['Section weight', 'weight'],
  ['Section depth', 'd'],
  ['Flange width', 'bf'],
  ['Ix', 'Ix'],
  ['Sx', 'Sx'],
  ['Zx', 'Zx'],
] as const;

/** The advised limit on a column's Lc/r (AISC 360-22 E2, user note). */
const ADVISED_SLENDERNESS = 200;

const modulusOf = (wall: PileWall) =>
  ['Allowable Sx', 'AISC 9th'].includes(pileCodeOf(wall)) ? 'Sx' : 'Zx';

/** In in³, for a braced and compact section: Zx, or Sx under the codes that work on Sx. */
export function requiredModulus(moment: number, wall: PileWall): number {
  const Fy = yieldStressOf(wall);
  const strength = isLrfd(wall) ? phiOf(wall, 'flexure') * Fy : Fy / aisc.OMEGA;
  const stress = usesAisc360(wall) ? strength : allowableStressOf(wall);
  return (12 * loadFactorOf(wall) * moment) / (overstressOf(wall) * stress);
}

function propertySource(section: Section, property: (typeof REPORTED_PROPERTIES)[number][1]) {
  if (section.asRolled && property !== 'weight') return 'Less the Corrosion allowance';
  if (section.family === 'Pipe') return 'Diameter and wall; design wall by AISC 360-22 B4.2';
  if (!section.typed) return 'AISC Manual, 16th edition, Part 1';
  return section.typed.includes(property) ? 'Input' : 'From the typed properties';
}

function requiredModulusStep(moment: number, wall: PileWall, source: string): Step {
  const Fy = [yieldStressOf(wall), 'stress'] as const;
  const [equation, terms]: [string, Step['terms']] = !usesAisc360(wall)
    ? ['M/Fb', { Fb: [allowableStressOf(wall), 'stress'] }]
    : isLrfd(wall)
      ? [
          'LF·M/(φ·Fy)',
          { LF: [loadFactorOf(wall), 'none'], φ: [phiOf(wall, 'flexure'), 'none'], Fy },
        ]
      : ['Ω·M/Fy', { Ω: [aisc.OMEGA, 'none'], Fy }];
  const overstress = overstressOf(wall);
  return {
    name: 'Required modulus',
    symbol: `${modulusOf(wall)},min`,
    equation: overstress === 1 ? equation : `${equation}/Fo`,
    terms: {
      M: [moment, 'moment'],
      ...terms,
      ...(overstress !== 1 && { Fo: [overstress, 'none'] }),
    },
    value: requiredModulus(moment, wall),
    dimension: 'sectionModulus',
    source,
  };
}

function allowableStressStep(wall: PileWall, source: string): Step {
  const [Fy, Fb] = [yieldStressOf(wall), allowableStressOf(wall)];
  const isOnZx = pileCodeOf(wall) === 'Allowable Zx';
  const hasFactor = wall.steelSafetyFactor !== undefined || isOnZx;
  const rule = hasFactor ? 'Fy/Sf' : '0.6·Fy, taken as 22 ksi for 36 ksi steel';
  const isGiven = wall.allowableStress !== undefined;
  return {
    name: 'Allowable stress',
    symbol: 'Fb',
    equation: isGiven ? 'as given' : rule,
    terms: { Fy: [Fy, 'stress'], ...(hasFactor && !isGiven && { Sf: [Fy / Fb, 'none'] }) },
    value: Fb,
    dimension: 'stress',
    source: isGiven ? 'Input' : source,
  };
}

/** The section's name and main properties, and what typing some of them did to the rest. */
export function reportSection(section: Section, report: Report): void {
  report.result('Section', section.name);
  report.explain(() => ({
    name: 'Section',
    symbol: '',
    equation: 'Its properties',
    terms: Object.fromEntries(
      REPORTED_PROPERTIES.map(([, key]) => [key, [section[key], PROPERTY_DIMENSIONS[key]]]),
    ),
    value: section.name,
    dimension: 'none',
    source: [...new Set(REPORTED_PROPERTIES.map(([, key]) => propertySource(section, key)))].join(
      '; ',
    ),
  }));
  for (const [name, symbol] of REPORTED_PROPERTIES) {
    const [value, dimension] = [section[symbol], PROPERTY_DIMENSIONS[symbol]];
    report.result(name, value, dimension);
    report.explain(() => {
      const source = propertySource(section, symbol);
      const equation = `that of ${section.name}`;
      return { name, symbol, equation, value, dimension, source, isRestatement: true };
    });
  }
  describeCorrosion(section, report);
  const { typed } = section;
  const listed = typed && lookUpSection(section.name);
  if (!listed) return;
  const moved = (['A', 'Ix', 'Sx', 'Zx', 'Iy'] as const)
    .filter((key) => !typed.includes(key) && Math.abs(section[key] / listed[key] - 1) > 0.01)
    .map((key) => `${key} ${report.show(section[key], PROPERTY_DIMENSIONS[key])}`);
  if (moved.length > 0) {
    report.advise(
      `With ${typed.join(', ')} typed, ${section.name} is taken to have ${moved.join(', ')}. Type these too if you know them.`,
    );
  }
}

/** The allowable-stress codes take the pile as held sideways. Warns where that decides the result. */
function warnOfBracing(section: Section, demand: PileDemand, wall: PileWall, report: Report): void {
  const checksOver = (unbracedLength?: number) =>
    pileChecks(section, demand, { ...wall, pileCode: 'AISC ASD', unbracedLength });
  const braced = checksOver(0);
  const bracedRatio = (name: string) => {
    const like = name === 'Pile lateral buckling' ? 'Pile bending' : name;
    return ratioOf(braced.find((check) => check.name === like)!);
  };
  const { Lb } = lengthsOf(demand, wall);
  const steel = steelOf(wall);
  const buckles =
    aisc.flexure(section, steel, Lb).nominal < aisc.bracedFlexure(section, steel).nominal;
  const failing = checksOver(wall.unbracedLength).filter(
    (check) =>
      !passes(check) &&
      (check.name === 'Pile lateral buckling'
        ? buckles && pileCodeOf(wall) !== 'AISC 9th'
        : ratioOf(check) > bracedRatio(check.name)),
  );
  if (failing.length === 0) return;
  report.warn(
    `Pile code ${pileCodeOf(wall)} takes ${section.name} as braced sideways. Unbraced over ${report.show(Lb / 12, 'length')}, its ratio by AISC 360 ASD is ${Math.max(...failing.map(ratioOf)).toFixed(2)}: make sure the lagging braces it, or use Pile code AISC ASD.`,
  );
}

function warnOfLimits(section: Section, demand: PileDemand, wall: PileWall, report: Report): void {
  if (section.family === 'Twin channel') {
    report.leaveUnchecked('The plates that join the channels', 'a design of their own');
    if (wall.holeDiameter && section.gap === undefined)
      report.warn(
        `${section.name} is fitted to its hole with the webs touching. Give the Channel gap.`,
      );
  }
  const compactness = compactnessOf(section, steelOf(wall));
  if (pileCodeOf(wall) === 'Allowable Zx' && compactness !== 'Compact') {
    report.advise(
      `${section.name} is ${compactness.toLowerCase()} at this yield stress, so its bending capacity is reduced below Fb·Zx for local buckling.`,
    );
  }
  const { Lb, Lx } = lengthsOf(demand, wall);
  const slenderness = Math.max(Lx / section.rx, Lb / section.ry);
  if (demand.axial > 0 && slenderness > ADVISED_SLENDERNESS) {
    report.warn(
      `${section.name} is in compression with L/r = ${Math.round(slenderness)}; AISC advises at most ${ADVISED_SLENDERNESS}.`,
    );
  }
  if (!usesAisc360(wall)) warnOfBracing(section, demand, wall, report);
}

/** Results, steps and warnings for a pile. The caller adds `pileChecks`. */
export function reportPile(
  section: Section,
  demand: PileDemand,
  wall: PileWall,
  report: Report,
): void {
  if (section.family === 'Continuous') return reportContinuous(section, demand, wall, report);
  const add = (step: Step) => {
    report.result(step.name, step.value, step.dimension);
    report.explain(() => step);
  };
  const checks = pileChecks(section, demand, wall);
  const bending = checks.find(({ name }) => name === 'Pile bending');
  reportSection(section, report);
  report.result('Pile code', pileCodeOf(wall));
  if (!bending) return;

  const given = (input: unknown, otherwise: string) => (input === undefined ? otherwise : 'Input');
  add({
    name: 'Yield stress',
    symbol: 'Fy',
    equation: wall.yieldStress === undefined ? 'the default' : 'as given',
    isRestatement: true,
    value: yieldStressOf(wall),
    dimension: 'stress',
    source: given(wall.yieldStress, 'Default'),
  });
  if (!usesAisc360(wall)) add(allowableStressStep(wall, bending.source));
  const moment = Math.max(demand.moment, demand.exposedMoment);
  add(
    requiredModulusStep(moment, wall, usesAisc360(wall) ? 'AISC 360-22 Eq. F2-1' : bending.source),
  );
  report.result('Modulus basis', modulusOf(wall));
  report.result('Compactness', compactnessOf(section, steelOf(wall)));
  add({
    name: 'Unbraced length',
    symbol: 'Lb',
    equation: wall.unbracedLength === undefined ? 'the longest span not held by soil' : 'as given',
    value: lengthsOf(demand, wall).Lb / 12,
    dimension: 'length',
    source: given(wall.unbracedLength, 'Caltrans Trenching and Shoring Manual, Problem 10-2'),
  });
  report.explain(() => new PileWorking(section, demand, wall, checks).steps());
  warnOfLimits(section, demand, wall, report);
}
