/**
 * A pile with one support stands as a cantilever until that support is in (FHWA GEC 4, §5.4.1).
 * Caltrans chapter 10 leaves this stage out, so its methods design for it only when asked.
 */
import { gec4 } from '../methods/apparent/sources';
import { cutBefore } from '../methods/apparent/stages';
import { type Analysis, requiredTip } from '../methods/equilibrium/analysis';
import { atStage } from '../methods/equilibrium/failures';
import { conventional } from '../methods/equilibrium/caltrans';
import type { Section } from '../members/sections';
import { pileChecks } from '../members/steel/pile';
import { lengthsOf } from '../members/steel/pile-checks';
import { PartReport } from '../members/supports/part-report';
import type { Check, Report } from '../model/report';
import { buildGround, type Ground } from '../soil/ground';
import type { Wall } from '../model/wall';

const STAGE = 'First cantilever';
/** The pile's checks that the stage repeats, with their names in it. */
const CHECKS: Partial<Record<string, string>> = {
  'Pile bending': `${STAGE} bending`,
  'Pile lateral buckling': `${STAGE} buckling`,
  'Pile shear': `${STAGE} shear`,
};

/** Feet of cut before the support goes in; 0 where the method has no such stage, or checks its own. */
export function firstCut(wall: Wall): number {
  const [support] = wall.supports;
  return support && wall.method !== 'Apparent pressure' ? cutBefore(wall, support) : 0;
}

/** Solves the stage for a pile width in feet. The wall's `firstCut` is above 0. */
export function firstCantilever(wall: Wall): (pileWidth: number) => Analysis {
  const [unsupported, excavation] = [{ ...wall, supports: [] }, firstCut(wall)];
  let ground: Ground | undefined;
  return (pileWidth) =>
    atStage(unsupported, excavation, () =>
      conventional(unsupported, (ground ??= buildGround(unsupported, excavation)), pileWidth),
    );
}

export function cantileverChecks(section: Section, { demand }: Analysis, wall: Wall): Check[] {
  return pileChecks(section, demand, wall).flatMap((check) => {
    const name = CHECKS[check.name];
    return name ? { ...check, name } : [];
  });
}

/** Results and steps. The caller adds `cantileverChecks`. */
export function describeCantilever(
  wall: Wall,
  section: Section,
  stage: Analysis,
  report: Report,
): void {
  const { pile, demand, maxMoment, maxShear } = stage;
  const part = new PartReport(report, STAGE);
  const source = gec4('§5.4.1');
  part.value('height', pile.excavation, 'length', source, () => ({
    symbol: 'Hc',
    equation: 'min(H, a + he)',
    terms: {
      H: [wall.height, 'length'],
      a: [wall.supports[0]!.depth, 'length'],
      he: [wall.overExcavation, 'length'],
    },
  }));
  part.value('length', requiredTip(stage), 'length', source, () => ({
    symbol: 'Lc',
    equation: "Hc + Dd, where Dd is D by Method Conventional with the wall's safety",
    terms: {
      Hc: [pile.excavation, 'length'],
      D: [stage.theoreticalEmbedment, 'length'],
      Dd: [stage.requiredEmbedment, 'length'],
    },
  }));
  part.value('moment', demand.moment, 'moment', 'Statics', () => ({
    symbol: 'Mc',
    equation: '|ΣM| of the forces above depth z, where the shear changes sign',
    terms: { z: [maxMoment.depth, 'length'] },
  }));
  part.value('shear force', demand.shear, 'force', 'Statics', () => ({
    symbol: 'Vc',
    equation: '|ΣF| of the forces above depth z',
    terms: { z: [maxShear.depth, 'length'] },
  }));
  report.explain(() =>
    cantileverChecks(section, stage, wall).map(({ name, capacity, dimension, source }) => ({
      name,
      symbol: 'Rc',
      equation: 'the capacity, found as for the finished wall',
      terms: name.endsWith('buckling') ? { Lb: [lengthsOf(demand, wall).Lb, 'size'] } : undefined,
      value: capacity,
      dimension,
      source,
      isRestatement: !name.endsWith('buckling'),
    })),
  );
}
