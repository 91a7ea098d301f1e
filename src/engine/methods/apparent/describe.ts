/** What the method reports of its envelope and its stages. */
import { PartReport, type Working } from '../../members/supports/part-report';
import type { Report } from '../../model/report';
import type { Wall } from '../../model/wall';
import { softClayKa, stabilityNumber, totalLoad } from './envelopes';
import type { GroundEnvelope } from './ground-envelope';
import { caltrans, gec4 } from './sources';
import type { FinalStage, Stage } from './stages';

/** Past this, a force of the hinged pile is more than the 10/8 that parts the two methods. */
const TRIBUTARY_DOUBT = 1.3;

const ENVELOPE_SOURCES = {
  'GEC 4': gec4('§5.2.4 to §5.2.7'),
  Caltrans: caltrans('§8-2 and §8-3'),
  Peck: `Terzaghi and Peck, in ${gec4('Figure 23')}`,
};

/** The stage with the greatest of something; of equals, the later. */
export function governing(stages: readonly Stage[], of: (stage: Stage) => number): Stage {
  return stages.reduce((most, stage) => (of(stage) >= of(most) ? stage : most));
}

function pressureWorking(wall: Wall, { envelope, thrust, clay }: GroundEnvelope): Working {
  const H = [wall.height, 'length'] as const;
  if (wall.apparentPressure !== undefined) return { symbol: 'pe', equation: 'as typed' };
  if (!clay) {
    return {
      symbol: 'pe',
      equation: 'f·Pa / (H − h1/2 − h2/2)',
      terms: {
        f: [wall.envelopeFactor, 'none'],
        Pa: [thrust, 'lineLoad'],
        H,
        h1: [envelope.upperRamp, 'length'],
        h2: [envelope.lowerRamp, 'length'],
      },
    };
  }
  const γ = [clay.unitWeight, 'unitWeight'] as const;
  if (envelope.soil === 'Stiff clay') {
    return { symbol: 'pe', equation: 'k·γ·H', terms: { k: [wall.stiffClayFactor, 'none'], γ, H } };
  }
  const coefficient =
    wall.envelope === 'Peck'
      ? '1 − m·4·Su/(γ·H)'
      : '1 − 4·Su/(γ·H) + 2√2·(d/H)·max(0, 1 − 5.14·Sub/(γ·H)), or its floor';
  return {
    symbol: 'pe',
    equation: `KA·γ·H, with KA = ${coefficient}`,
    terms: {
      KA: [softClayKa(wall.envelope, wall.height, clay), 'none'],
      γ,
      H,
      Su: [clay.strength, 'pressure'],
      Sub: [clay.strengthBelow, 'pressure'],
      d: [clay.depthBelow, 'length'],
    },
  };
}

export function describeEnvelope(wall: Wall, pressure: GroundEnvelope, report: Report): void {
  const { envelope, clay } = pressure;
  const part = new PartReport(report);
  const source = ENVELOPE_SOURCES[wall.envelope];
  report.result('Envelope', `${wall.envelope}, ${envelope.soil.toLowerCase()}`);
  if (clay) {
    const number = stabilityNumber(wall.height, clay);
    part.value('Envelope stability number', number, 'none', gec4('Eq. 9'), () => ({
      symbol: 'Ns',
      equation: 'γ·H / min(Su, Sub)',
      terms: {
        γ: [clay.unitWeight, 'unitWeight'],
        H: [wall.height, 'length'],
        Su: [clay.strength, 'pressure'],
        Sub: [clay.strengthBelow, 'pressure'],
      },
    }));
    if (wall.backSlope > 0) {
      report.warn('The clay envelopes are for level ground: add the slope behind as a surcharge.');
    }
  }
  part.value('Apparent pressure', envelope.pressure, 'pressure', source, () =>
    pressureWorking(wall, pressure),
  );
  const ramp = (symbol: string, equation: string) => () => ({ symbol, equation });
  part.value(
    'Envelope upper ramp',
    envelope.upperRamp,
    'length',
    source,
    ramp('h1', 'the depth over which pe builds up'),
  );
  part.value(
    'Envelope lower ramp',
    envelope.lowerRamp,
    'length',
    source,
    ramp('h2', 'the height over which pe falls off'),
  );
  part.value('Apparent thrust', totalLoad(envelope), 'lineLoad', source, () => ({
    symbol: 'PT',
    equation: 'pe·(H − h1/2 − h2/2)',
    terms: { pe: [envelope.pressure, 'pressure'], H: [wall.height, 'length'] },
  }));
}

export function describeFinalStage(wall: Wall, final: FinalStage, report: Report): void {
  const { tributary, toe } = final;
  const part = new PartReport(report);
  const statics = caltrans('§8-4');
  const source = tributary ? gec4('Figures 34 and 39') : statics;
  const inWords = (symbol: string, equation: string) => () => ({ symbol, equation });
  report.result('Load method', wall.supports.length > 1 ? wall.loadMethod : 'Statics');
  report.result('Toe method', wall.toeMethod);
  const bounds = [0, ...wall.supports.map((support) => support.depth), wall.height];
  final.loads.forEach((load, i) => {
    const hangs = toe.overhangs && i === final.loads.length - 1;
    part.value(`Support ${i + 1} final load`, load, 'force', source, () =>
      tributary
        ? {
            symbol: 'Tf',
            equation: 'S·∫p dz from z1 to z2',
            terms: {
              S: [wall.spacing, 'length'],
              z1: [i === 0 ? 0 : (bounds[i]! + bounds[i + 1]!) / 2, 'length'],
              z2: [hangs ? toe.pile.tip : (bounds[i + 1]! + bounds[i + 2]!) / 2, 'length'],
            },
          }
        : { symbol: 'Tf', equation: 'ΣM = 0 at each hinge below the first support, and ΣF = 0' },
    );
  });
  if (tributary) {
    const { cantileverMoment, span, reaction } = tributary;
    if (!toe.overhangs) {
      part.value(
        'Subgrade reaction',
        reaction,
        'force',
        source,
        inWords('R', 'S·∫p dz over the lower half of the last span'),
      );
    }
    part.value(
      'Cantilever moment',
      cantileverMoment,
      'moment',
      source,
      inWords('M1', 'the moment of the load above the first support'),
    );
    part.value('Span moment', span.moment, 'moment', source, () => ({
      symbol: 'M2',
      equation: 'w·L²/10, with w the greatest load in the span',
      terms: { w: [span.pressure, 'lineLoad'], L: [span.length, 'length'] },
    }));
    part.value(
      'Hinge method moment',
      final.hingeMoment,
      'moment',
      statics,
      inWords('Mh', 'the peak of the moment diagram, which is that of the hinged pile'),
    );
  }
  const basis = tributary
    ? 'the greater of M1, M2 and any overhang'
    : 'the peak of the moment diagram';
  part.value('Final stage moment', final.demand.moment, 'moment', source, inWords('Mf', basis));
  part.value(
    'Final stage shear',
    final.demand.shear,
    'force',
    source,
    inWords('Vf', 'the greatest share of load on one side of a support'),
  );
}

/** Names the stage that governs each design force, and explains the force as their greatest. */
export function describeStages(wall: Wall, stages: readonly Stage[], report: Report): void {
  const envelope = (
    label: string,
    stageLabel: string,
    symbol: string,
    dimension: 'force' | 'moment',
    of: (stage: Stage) => number | undefined,
  ) => {
    const stage = governing(stages, (each) => of(each) ?? -Infinity);
    report.result(stageLabel, stages.indexOf(stage) + 1);
    report.explain(() => ({
      name: label,
      symbol,
      equation: 'the greatest of the stages',
      terms: Object.fromEntries(
        stages.flatMap((each, i) =>
          of(each) === undefined ? [] : [[`stage ${i + 1}`, [of(each)!, dimension] as const]],
        ),
      ),
      value: of(stage)!,
      dimension,
      source: gec4('§5.4.1'),
    }));
    return of(stage)!;
  };
  report.result('Stages', stages.length);
  const moment = envelope(
    'Max moment',
    'Max moment stage',
    'Mmax',
    'moment',
    (s) => s.demand.moment,
  );
  envelope('Max shear', 'Max shear stage', 'Vmax', 'force', (s) => s.demand.shear);
  wall.supports.forEach((_, i) => {
    const name = `Support ${i + 1}`;
    const load = envelope(
      `${name} horizontal load`,
      `${name} governing stage`,
      'T',
      'force',
      (s) => s.loads[i],
    );
    const hinged = Math.max(...stages.map((stage) => stage.hingeLoads[i] ?? 0));
    if (load > 0 && hinged > TRIBUTARY_DOUBT * load) {
      report.warn(
        `By statics, support ${i + 1} takes ${report.show(hinged, 'force')}, against ${report.show(load, 'force')} by tributary area. Compare Load method Hinge.`,
      );
    }
  });

  const { hingeMoment } = governing(stages, (stage) => stage.hingeMoment);
  if (hingeMoment > TRIBUTARY_DOUBT * moment) {
    report.warn(
      `The hinged pile carries ${report.show(hingeMoment, 'moment')}, against ${report.show(moment, 'moment')} by tributary area, which assumes firm ground at the excavation. Set Load method to Hinge.`,
    );
  }
}
