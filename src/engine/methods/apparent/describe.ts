/** What the method reports of its envelope, and of how the supports share it. */
import { endlessSlope } from '../../soil/ground-line';
import { PartReport, type Working } from '../../model/part-report';
import type { Report } from '../../model/report';
import { caltrans, gec4 } from '../../model/sources';
import type { Wall } from '../../model/wall';
import { isForce } from '../../soil/applied-loads';
import { stabilityNumber, totalLoad } from './envelopes';
import type { GroundEnvelope } from './ground-envelope';
import { hasTypedRamps } from './reported-envelope';
import type { Shares } from './shares';
import type { Toe } from './toe';

const ENVELOPE_SOURCES = {
  'GEC 4': gec4('§5.2.4 to §5.2.7'),
  Caltrans: caltrans('§8-2 and §8-3'),
  Peck: `Terzaghi and Peck, in ${gec4('Figure 23')}`,
};

function pressureWorking(
  wall: Wall,
  { envelope, thrust, slopeThrust, clay }: GroundEnvelope,
): Working {
  const H = [wall.height, 'length'] as const;
  if (wall.apparentPressure !== undefined) return { symbol: 'pe', equation: 'as typed' };
  if (hasTypedRamps(wall)) {
    return {
      symbol: 'pe',
      equation: "PT / (H − h1/2 − h2/2), with PT the load of the soil's own envelope",
      terms: {
        PT: [totalLoad(envelope), 'lineLoad'],
        H,
        h1: [envelope.upperRamp, 'length'],
        h2: [envelope.lowerRamp, 'length'],
      },
    };
  }
  if (envelope.isBetween || (clay && slopeThrust > 0)) {
    const level = envelope.isBetween
      ? 'and the ramps between those of the two envelopes that this ground calls for'
      : "the load of the clay's envelope";
    return {
      symbol: 'pe',
      equation: `PT / (H − h1/2 − h2/2), with PT ${level}${slopeThrust > 0 ? ', plus f times the Slope thrust' : ''}`,
      terms: {
        PT: [totalLoad(envelope), 'lineLoad'],
        H,
        h1: [envelope.upperRamp, 'length'],
        h2: [envelope.lowerRamp, 'length'],
      },
    };
  }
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
      ? '1 − m·4·Su/(γ·H), or k if that is more'
      : '1 − 4·Su/(γ·H) + 2√2·(d/H)·max(0, 1 − 5.14·Sub/(γ·H)), or its floor';
  return {
    symbol: 'pe',
    equation: `KA·γ·H, with KA = ${coefficient}`,
    terms: {
      KA: [envelope.pressure / (clay.unitWeight * wall.height), 'none'],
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
  const source =
    hasTypedRamps(wall) || envelope.drawn ? 'Soils report' : ENVELOPE_SOURCES[wall.envelope];
  if (envelope.drawn) {
    report.result('Envelope', 'As drawn');
    part.value('Apparent pressure', envelope.pressure, 'pressure', source, () => ({
      symbol: 'pe',
      equation: 'the greatest ordinate of the Envelope points',
    }));
    part.value('Apparent thrust', totalLoad(envelope), 'lineLoad', source, () => ({
      symbol: 'PT',
      equation: 'the area of the Envelope points',
    }));
    return;
  }
  report.result(
    'Envelope',
    hasTypedRamps(wall)
      ? 'Ramps as typed'
      : `${wall.envelope}, ${envelope.soil.toLowerCase()}${envelope.isBetween ? ' in part' : ''}`,
  );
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
    if (endlessSlope(wall) > 0) {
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

export function describeSharing(
  wall: Wall,
  { loads, tributary }: Shares,
  toe: Toe,
  report: Report,
): void {
  const part = new PartReport(report);
  const statics = caltrans('§8-4');
  const source = tributary ? gec4('Figures 34 and 39') : statics;
  const inWords = (symbol: string, equation: string) => () => ({ symbol, equation });
  report.result('Load method', wall.supports.length > 1 ? wall.loadMethod : 'Statics');
  report.result('Toe method', wall.toeMethod);
  const andForces = wall.loads.some(isForce) ? ', plus what the forces add by hinges' : '';
  const bounds = [0, ...wall.supports.map((support) => support.depth), wall.height];
  loads.forEach((load, i) => {
    const hangs = toe.overhangs && i === loads.length - 1;
    part.value(`Support ${i + 1} final load`, load, 'force', source, () =>
      tributary
        ? {
            symbol: 'Tf',
            equation: `S·∫p dz from z1 to z2${andForces}`,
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
      equation: `w·L²/10, with w the greatest load in the span${andForces}`,
      terms: { w: [span.pressure, 'lineLoad'], L: [span.length, 'length'] },
    }));
    part.value(
      'Hinge method moment',
      Math.abs(toe.pile.maxMoment.value),
      'moment',
      statics,
      inWords('Mh', 'the peak of the moment diagram, which is that of the hinged pile'),
    );
  }
}
