import { cosDeg, sinDeg } from '../../model/angles';
import type { PartReport } from '../../model/part-report';
import { CALTRANS_RAKER } from '../../model/sources';
import type { Support, Wall } from '../../model/wall';
import type { Retained } from '../../soil/retained';
import { designFooting } from './design-footing';
import { designColumn } from './design-steel';
import type { SupportMembers } from './result';
import { readTimber, type Timber, timberColumn } from './timber';

/** A raker of no given length runs to the middle of a pad whose top edge is at the excavation. */
function lengthOf(wall: Wall, support: Support, part: PartReport): number | undefined {
  const { length, type, angle, depth } = support;
  if (length !== undefined || type !== 'Raker' || angle === 0) return length;
  const width = wall.padWidth ?? 0;
  const toPad = (wall.height - depth + (width / 2) * cosDeg(angle)) / sinDeg(angle);
  part.value('length', toPad, 'length', CALTRANS_RAKER, () => ({
    symbol: 'L',
    equation: '(H − a + B·cos μ / 2) / sin μ',
    terms: {
      H: [wall.height, 'length'],
      a: [depth, 'length'],
      B: [width, 'length'],
      μ: [angle, 'angle'],
    },
  }));
  return toPad;
}

function checkTimber(wall: Wall, load: number, length: number, post: Timber, part: PartReport) {
  const { checks, compression } = timberColumn(load, length, post, wall);
  const size = { L: [length, 'length'], d: [post.least, 'size'] } as const;
  for (const check of checks) {
    part.check(check, () =>
      check === compression
        ? {
            symbol: 'fc',
            equation: 'F / (b·d), against min(Fc, 0.3·E / (L/d)²)',
            terms: {
              F: [load, 'force'],
              b: [post.greatest, 'size'],
              ...size,
              Fc: [wall.postFc, 'stress'],
              E: [wall.postModulus, 'stress'],
            },
          }
        : { symbol: 'L/d', equation: 'L / d', terms: size },
    );
  }
}

/** The strut or raker in row `row`: a pinned column of timber or steel, and a raker's footing. */
export function designBrace(
  wall: Wall,
  retained: Retained,
  row: number,
  load: number,
  part: PartReport,
): SupportMembers {
  const support = wall.supports[row]!;
  const length = lengthOf(wall, support, part);
  const members = { length, section: support.section };
  let end = readTimber(support.section ?? '');
  if (length === undefined) {
    part.unchecked('member', `The ${support.type.toLowerCase()} itself`, 'its Length');
  } else if (end) {
    checkTimber(wall, load, length, end, part);
  } else {
    const section = designColumn(wall, row, { load, length, angle: support.angle }, part);
    members.section = section?.name;
    // A steel raker bears on the corbel through an end plate as large as its outline.
    end = section && {
      least: Math.min(section.d, section.bf),
      greatest: Math.max(section.d, section.bf),
    };
  }
  if (support.type !== 'Raker') return members;
  if (support.angle === 0) {
    part.report.warn(
      `${part.name} is a raker with no Angle, so it is taken as level: its load is too low and it has no uplift. Give its Angle.`,
    );
  }
  designFooting(wall, retained, load, end, part);
  return members;
}
