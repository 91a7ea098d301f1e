/** What a design by limit equilibrium reports of its load cases. */
import { aashtoLrfd, factorOf, isAashtoLrfd } from '../../model/design-code';
import type { Forces } from '../../methods/forces';
import { PartReport } from '../../model/part-report';
import type { Report, Step } from '../../model/report';
import type { Wall } from '../../model/wall';
import { workingShare } from '../cases/code';
import { draftOf, nameSituation, passOnFindings, passOnWorking } from '../cases/worst-case';
import { type ForceEnvelope, governing, type Solved, supportLoadsOf } from '../envelope';
import type { Length } from './length';

const APPARENT = 'Apparent pressure';

/** The working of a method takes the code's ordinate and widths for typed ones, so it is put right. */
function lrfdSteps(wall: Wall, { situation }: Solved, service: () => Step | undefined) {
  const widths = aashtoLrfd('3.11.5.6');
  return (step: Step): Step => {
    if (step.name === 'Active width' && wall.activeWidth === undefined)
      return { ...step, equation: "b, the pile's own width", source: widths };
    if (step.name.startsWith('Passive width') && wall.passiveWidth === undefined)
      return { ...step, source: `${widths}; in clay, Caltrans Table 10-1` };
    const [factor, own] = [
      situation.loadCase!.factors?.apparent,
      step.name === APPARENT && service(),
    ];
    if (!own || !factor || factor === 1) return step;
    return {
      ...step,
      equation: `γAEP·(${own.equation})`,
      terms: { γAEP: [factor, 'none'], ...own.terms },
      source: aashtoLrfd('3.11.5.7'),
    };
  };
}

/** The load and the toe, as their method describes them. */
export function describeMethod(
  wall: Wall,
  { finished, cases }: ForceEnvelope,
  { toe, embedment }: Length,
  report: Report,
): void {
  const whole = finished.filter(({ situation }) => situation.absent.length === 0);
  const loaded = governing(whole, ({ demand }) => demand.moment);
  const describe = (into: Report) => {
    loaded.forces.describeLoad?.(into);
    toe.forces.describeToe(into, embedment);
  };
  if (cases.length === 1) return describe(report);
  const draft = draftOf(report, describe);
  report.check(...draft.checks);
  const isLrfd = isAashtoLrfd(wall);
  // Extreme Event I has no factors by design.
  const keeps = (warning: string) => !isLrfd || !warning.includes('no factor of safety');
  passOnFindings(draft, report, keeps);
  for (const { forces, situation } of whole) {
    if (isLrfd && !situation.nominal) continue;
    const other = draftOf(report, (into) => {
      forces.describeLoad?.(into);
      forces.describeToe(into, embedment);
    });
    passOnFindings(other, report, keeps);
  }
  const { nominal } = loaded.situation;
  const service = () =>
    draftOf(report, (into) =>
      whole
        .find(({ situation }) => situation.ground === nominal?.ground)
        ?.forces.describeLoad?.(into),
    )
      .steps()
      .find(({ name }) => name === APPARENT);
  passOnWorking(draft, report, isLrfd ? lrfdSteps(wall, loaded, service) : undefined);
}

function describeWorkingLoads(wall: Wall, envelope: ForceEnvelope, report: Report): void {
  const service = supportLoadsOf(envelope.service);
  wall.supports.forEach((_, i) => {
    const part = new PartReport(report, `Support ${i + 1}`);
    report.result(`${part.name} service load`, service[i]!, 'force');
    part.value(
      'working load',
      envelope.workingLoads[i]!,
      'force',
      aashtoLrfd('11.9.4.2 and Table 11.5.7-1'),
      () => ({
        symbol: 'T',
        equation:
          'max(Ts, k·Tu), horizontal. With k = max(0.6/φt, 2/3) and FS = 1/(k·φb), the tendon holds Tu/φt and the bond Tu/φb',
        terms: {
          Ts: [service[i]!, 'force'],
          Tu: [envelope.supportLoads[i]!, 'force'],
          k: [workingShare(wall), 'none'],
          φt: [factorOf(wall, 'tendonResistance'), 'none'],
          φb: [factorOf(wall, 'pulloutResistance'), 'none'],
        },
      }),
    );
  });
}

/** The forces of each case, and the case that governs each. Nothing for a wall with one. */
export function describeCases(
  wall: Wall,
  envelope: ForceEnvelope,
  { deepest }: Length,
  report: Report,
): void {
  const { cases, counted, service } = envelope;
  if (cases.length === 1) return;
  report.result('Load cases', cases.map(({ loadCase }) => loadCase!.name).join('; '));
  const name = (label: string, of: (forces: Forces) => number) =>
    report.result(`${label} case`, nameSituation(governing(counted, of).situation));
  report.result('Embedment case', nameSituation(deepest.situation));
  name('Max moment', ({ demand }) => demand.moment);
  name('Max shear', ({ demand }) => demand.shear);
  wall.supports.forEach((_, i) =>
    name(`Support ${i + 1}`, ({ supportLoads }) => supportLoads[i] ?? -Infinity),
  );
  for (const { loadCase, demand, all } of cases) {
    const { requiredEmbedment } = governing(
      all.filter(({ situation }) => situation.isFinished),
      (forces) => forces.requiredEmbedment,
    ).forces;
    report.result(`Embedment, ${loadCase!.name}`, requiredEmbedment, 'length');
    report.result(`Max moment, ${loadCase!.name}`, demand.moment, 'moment');
  }
  if (!isAashtoLrfd(wall)) return;
  const { moment } = governing(service, ({ demand }) => demand.moment).forces.demand;
  new PartReport(report).value('Service max moment', moment, 'moment', 'Statics', () => ({
    symbol: 'Ms',
    equation: 'the greatest moment of Service I, with no factors',
  }));
  describeWorkingLoads(wall, envelope, report);
}
