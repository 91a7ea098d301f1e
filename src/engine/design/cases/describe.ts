/** What a design with several load cases reports of its code, and of the ground in each case. */
import type { BuiltPile } from '../../checks/limit-state';
import { aashtoLrfd, factorOf, isAashtoLrfd } from '../../model/design-code';
import type { Report } from '../../model/report';
import type { Wall } from '../../model/wall';
import { describeGround } from '../describe-ground';
import { equivalentHeight, isBlankTraffic, trafficSoilWeight } from './code';
import { draftOf, passOnFindings } from './worst-case';

/** The built pile in the ground of one load case, with no load factors. */
export interface CasePile {
  name: string;
  built: BuiltPile;
}

/** @param typed Before `underCode` fills its blanks. */
export function describeCode(typed: Wall, wall: Wall, report: Report): void {
  if (wall.deflectionLimit !== typed.deflectionLimit) {
    report.explain(() => ({
      name: 'Deflection limit',
      symbol: 'Δa',
      equation:
        'the least of the limits given for this wall, and for the distance to a track or structure',
      value: wall.deflectionLimit!,
      dimension: 'size',
      source: 'Input',
    }));
  }
  if (!isAashtoLrfd(wall)) return;
  report.result('Design code', 'AASHTO LRFD');
  typed.loads.forEach((load, row) => {
    if (!isBlankTraffic(load)) return;
    const [name, { value }] = [`Load ${row + 1} traffic surcharge`, wall.loads[row]!];
    report.result(name, value, 'pressure');
    report.explain(() => ({
      name,
      symbol: 'q',
      equation: 'γ·heq, for traffic parallel to the wall',
      terms: {
        γ: [trafficSoilWeight(wall), 'unitWeight'],
        heq: [equivalentHeight(wall.height, load.from), 'length'],
      },
      value,
      dimension: 'pressure',
      source: aashtoLrfd('Table 3.11.6.4-2'),
    }));
  });
  const shown = (key: Parameters<typeof factorOf>[1]) => [factorOf(wall, key), 'none'] as const;
  report.explain(() => ({
    name: 'Strength I',
    symbol: '',
    equation:
      'γEH·active (γAEP on an envelope) + γLS·live + γES·permanent + γWA·water, against φp·passive',
    terms: {
      γEH: shown('earthLoadFactor'),
      γAEP: shown('apparentLoadFactor'),
      γLS: shown('liveLoadFactor'),
      γES: shown('surchargeLoadFactor'),
      γWA: shown('waterLoadFactor'),
      φp: shown('passiveResistance'),
    },
    value: 'Factored',
    dimension: 'none',
    source: aashtoLrfd('Tables 3.4.1-1, 3.4.1-2 and 11.5.7-1'),
  }));
  const clay = wall.layers.findIndex(
    ({ phi, cohesion, drainedPhi }) => !phi && cohesion && !drainedPhi,
  );
  if (clay >= 0) {
    report.leaveUnchecked(
      'The long term',
      `the Drained phi of layer ${clay + 1}, unless the wall is temporary`,
    );
  }
}

/** The ground of the first case in full, then under each other case's name what differs in it. */
export function describeGrounds([first, ...others]: readonly CasePile[], report: Report): void {
  const describe = ({ wall, ground, embedment }: BuiltPile, into: Report) =>
    describeGround(wall, ground, wall.height + embedment, into);
  describe(first!.built, report);
  if (others.length === 0) return;
  const usual = draftOf(report, (draft) => describe(first!.built, draft));
  for (const { name: caseName, built } of others) {
    const draft = draftOf(report, (into) => describe(built, into));
    passOnFindings(draft, report);
    for (const { label, value, dimension } of draft.results) {
      if (!usual.results.some((other) => other.label === label && other.value === value))
        report.result(`${label}, ${caseName}`, value, dimension);
    }
    report.explain(() => {
      const known = usual.steps();
      return draft
        .steps()
        .filter(({ name, value }) => !known.some((s) => s.name === name && s.value === value))
        .map((step) => ({ ...step, name: `${step.name}, ${caseName}` }));
    });
  }
}
