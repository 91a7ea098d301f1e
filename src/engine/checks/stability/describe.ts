/** The results, checks and steps of overall stability. */
import { PartReport } from '../../model/part-report';
import type { Report, Step } from '../../model/report';
import type { Wall } from '../../model/wall';
import type { KranzBlock } from '../../soil/stability/kranz';
import type { Slip } from '../../soil/stability/slip';
import type { SlipCase, Stability } from './analyse';
import { requiredFactors } from './required';

const SOURCES = { Bishop: 'Bishop (1955)', Spencer: 'Spencer (1967)' };
/** In heights of the pile. A surface wider than this owes its factor to ground far from the wall. */
const WIDE = 20;

/** Such as "Bishop circle, in an earthquake". */
export function nameOfSlip({ method, circle }: Slip, { stage, isShaken }: SlipCase): string {
  const when = isShaken ? ', in an earthquake' : stage ? `, at stage ${stage}` : '';
  return `${method} ${circle ? 'circle' : 'block'}${when}`;
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

function workingOf(slip: Slip, of: SlipCase): Pick<Step, 'symbol' | 'equation' | 'terms'> {
  const { slices, anchors, circle } = slip;
  const hold = sum(anchors.map((anchor) => anchor.hold));
  return {
    symbol: 'FS',
    equation: `ΣR / ${hold ? '(ΣD − ΣT)' : 'ΣD'}, over ${slices.length} slices of the lowest ${nameOfSlip(slip, of)}`,
    terms: {
      ΣR: [sum(slices.map(({ resisting }) => resisting)), 'lineLoad'],
      ΣD: [sum(slices.map(({ driving }) => driving)), 'lineLoad'],
      ...(hold !== 0 && { ΣT: [hold, 'lineLoad'] }),
      ...(circle && { radius: [circle.radius, 'length'] }),
      ...(slip.method === 'Spencer' && { θ: [slip.intersliceAngle, 'angle'] }),
    },
  };
}

function lowestOf(cases: readonly SlipCase[], kind: 'slip' | 'block') {
  return cases
    .flatMap((of) => (of[kind] && !of.isUnbounded ? { slip: of[kind], of } : []))
    .sort((a, b) => a.slip.factor - b.slip.factor)[0];
}

function addCheck(
  name: string,
  cases: readonly SlipCase[],
  kind: 'slip' | 'block',
  report: Report,
): void {
  const lowest = lowestOf(cases, kind);
  if (!lowest) return;
  const { slip, of } = lowest;
  const { factor: demand, source } = of.required;
  report.check({ name, demand, capacity: slip.factor, dimension: 'none', source });
  report.explain(() => ({
    name,
    ...workingOf(slip, of),
    value: slip.factor,
    dimension: 'none',
    source: SOURCES[slip.method],
  }));
}

function describeKranz(wall: Wall, block: KranzBlock, report: Report): void {
  const { factor: demand, source } = requiredFactors(wall).kranz;
  const { factor, wallThrust, backThrust, baseHold, pull, anchor } = block;
  const row =
    wall.supports.indexOf(wall.supports.filter(({ type }) => type === 'Tieback')[anchor]!) + 1;
  new PartReport(report).value('Kranz factor', Math.max(0, factor), 'none', source, () => ({
    symbol: 'FSk',
    equation: `(Ea − E1 + Rh) / ΣAh·(1 + tan μ·tan(φ − α)), to the middle of the bond of support ${row}`,
    terms: {
      Ea: [wallThrust, 'lineLoad'],
      E1: [backThrust, 'lineLoad'],
      Rh: [baseHold, 'lineLoad'],
      'ΣAh·(…)': [pull, 'lineLoad'],
    },
  }));
  if (factor > 0)
    report.check({ name: 'Kranz block', demand, capacity: factor, dimension: 'none', source });
  else
    report.fail(`Kranz block (the soil in front of the bond of support ${row} can take no pull)`);
}

/** The input that would end the ground which a surface runs far into. */
function endOf(wall: Wall): string {
  if (wall.backSlope > 0 && wall.backSlopeHeight === undefined) return 'a Back slope height';
  return wall.frontSlope > 0 ? 'ground points in place of the Front slope' : 'a Firm depth';
}

export function describeStability(
  wall: Wall,
  { cases, critical, kranz }: Stability,
  report: Report,
): void {
  const lowest = lowestOf(cases, 'slip');
  const unbounded = cases.filter(({ isUnbounded }) => isUnbounded);
  if (unbounded.some(({ slip, required }) => slip!.factor < required.factor))
    report.fail(
      `Overall stability (its factor falls for as long as the slip surface grows; give ${endOf(wall)})`,
    );
  else if (unbounded.length > 0)
    report.leaveUnchecked(
      'Overall stability',
      `${endOf(wall)}, since its factor falls as the slip surface grows`,
    );
  else if (!cases[0]!.slip)
    report.leaveUnchecked(
      'Overall stability',
      'an analysis of its own, since no slip surface under the tip has a factor',
    );
  else if (lowest) {
    const { slip, of } = lowest;
    new PartReport(report).value(
      'Overall stability factor',
      slip.factor,
      'none',
      SOURCES[slip.method],
      () => ({
        ...workingOf(slip, of),
        isRestatement: true,
      }),
    );
    if (of.stage) report.result('Overall stability stage', of.stage);
  }

  const [still, shaken] = [false, true].map((is) =>
    cases.filter(({ isShaken }) => isShaken === is),
  );
  addCheck('Overall stability', still!, 'slip', report);
  addCheck('Seismic overall stability', shaken!, 'slip', report);
  addCheck('Sliding block', still!, 'block', report);
  addCheck('Seismic sliding block', shaken!, 'block', report);
  if (kranz) describeKranz(wall, kranz, report);

  const { anchors, tip } = cases[0]!.slope;
  if (anchors.some(({ bondLength }) => bondLength === 0))
    report.leaveUnchecked(
      'Kranz block',
      'the Bond length of each tieback; until then overall stability counts no bond',
    );
  const width = critical ? critical.outline.at(-1)!.x - critical.outline[0]!.x : 0;
  if (width > WIDE * -tip.y && unbounded.length === 0) {
    report.advise(
      `The critical slip surface is ${report.show(width, 'length')} wide. If the ground does not run on so far, give ${endOf(wall)}.`,
    );
  }
}
