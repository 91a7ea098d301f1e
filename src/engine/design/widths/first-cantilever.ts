/**
 * A pile with one support stands as a cantilever until that support is in (FHWA GEC 4, §5.4.1).
 * Caltrans chapter 10 leaves this stage out, so its methods list it apart from the finished wall.
 */
import type { Section } from '../../members/sections/section';
import { lengthsOf, pileChecks } from '../../members/steel/pile-checks';
import { type Forces, requiredTip } from '../../methods/forces';
import { PartReport } from '../../model/part-report';
import type { Check, Report } from '../../model/report';
import { gec4 } from '../../model/sources';
import type { Wall } from '../../model/wall';

const STAGE = 'First cantilever';
/** The pile's checks that the stage repeats, with their names in it. */
const CHECKS: Partial<Record<string, string>> = {
  'Pile bending': `${STAGE} bending`,
  'Pile lateral buckling': `${STAGE} buckling`,
  'Pile shear': `${STAGE} shear`,
};

export function cantileverChecks(section: Section, { demand }: Forces, wall: Wall): Check[] {
  return pileChecks(section, { ...demand, axial: 0 }, wall).flatMap((check) => {
    const name = CHECKS[check.name];
    return name
      ? { ...check, name, isMinor: !wall.checkStages && check.dimension === 'force' }
      : [];
  });
}

/** Results and steps. The caller adds `cantileverChecks`. */
export function describeCantilever(
  wall: Wall,
  section: Section,
  stage: Forces,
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
